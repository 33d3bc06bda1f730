import { type Cause, wordSet } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";
import { snake } from "../../heck-names.js";

const slots = "uniffi_handle uniffi_obj uniffi_out_return";

/** In snake case, by lane and role. The macros, which come before any lane, have one too. */
const locals: Readonly<Record<string, ReadonlySet<string>>> = {
  "kotlin callback-parameter": wordSet(slots),
  "python callback-parameter": wordSet(
    `${slots} make_call uniffi_args uniffi_call_status_ptr uniffi_method write_return_value`,
  ),
  "ruby callback-parameter": wordSet(`${slots} make_call write_return_value`),
  "swift callback-parameter": wordSet(`${slots} make_call write_return`),
  "swift parameter": wordSet("out_status uniffi_call_status"),
  "swift variant-field": wordSet("write_int"),
  "swift error-field": wordSet("write_int"),
};

const inLanes = declaredNames(({ name, role }, language) => locals[`${language} ${role}`]?.has(snake(name)) === true);
const inMacros = declaredNames(
  ({ name, role }) => role === "callback-parameter" && /^(uniffi_call_status|uniffi_return_value|vtable)$/.test(name),
);

export const nameHidesLocal: Cause = {
  id: "name-hides-local",
  title:
    "A parameter or a field named like a local of the generated code, such as a callback's `make_call`, is replaced by it",
  severity: "wrong-value",
  explanation:
    "The code that calls a callback's method declares its locals beside the method's parameters. Where that " +
    "compiles, as in Python, a parameter `make_call` arrives as the generated function of that name. In Swift a " +
    "function's parameter `out_status` is declared twice in the header, and a variant's field `write_int` hides " +
    "the function that writes it.",
  versions: ["0.33.0"],
  proof: [
    { kind: "removal", lanes: ["all"], trigger: inMacros },
    {
      kind: "removal",
      lanes: ["kotlin", "python", "ruby", "swift"],
      trigger: inLanes,
      fails: ({ check }) => check === "build" || check === "value",
    },
  ],
  witnesses: { all: ["e74ea90d"], kotlin: ["4b6f3ebd"], python: ["3ae71a0e"], ruby: ["c8317809"], swift: ["ecda1e96"] },
};
