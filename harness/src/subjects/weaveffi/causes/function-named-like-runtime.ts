import type { Interface } from "../../../model/interface.js";
import type { Name } from "../../../shrink/triggers/names.js";
import { type Cause, namesFound } from "../../cause-kit.js";

/** What `export_runtime!` exports, without the prefix. */
const runtime =
  `abi_version alloc cancel_token_cancel cancel_token_create cancel_token_destroy cancel_token_is_cancelled
  debug_live error_clear error_free error_set error_set_payload run_free`.split(/\s+/);

function takenNames({ signatures, objects }: Interface): Name[] {
  const taken = [...runtime, ...objects.flatMap(({ name }) => [`${name}_clone`, `${name}_destroy`])];
  return [
    ...signatures
      .filter(({ name, owner }) => taken.includes(owner ? `${owner.object}_${name}` : name))
      .map(({ name, owner }): Name => ({ name, position: owner ? "method" : "function" })),
    ...objects
      .filter(({ name }) => runtime.includes(`${name}_destroy`))
      .map(({ name }): Name => ({ name, position: "type" })),
  ];
}

export const functionNamedLikeRuntime: Cause = {
  id: "function-named-like-runtime",
  title: "A function named like one that the macros export, such as `alloc`, is defined twice",
  severity: "build",
  explanation:
    "A function's symbol is the prefix and its name, so one named like a function of the runtime, such as " +
    "`cancel_token_destroy`, is defined twice. So is a method named `clone` or `destroy`, which every object " +
    "exports. Nothing refuses the name first.",
  versions: ["0.26.0"],
  proof: {
    kind: "removal",
    trigger: namesFound(takenNames),
    fails: ({ stage, detail }) => stage === "library" && /symbol `\w+` is already defined/.test(detail),
  },
  witnesses: { all: ["83b55a19"] },
};
