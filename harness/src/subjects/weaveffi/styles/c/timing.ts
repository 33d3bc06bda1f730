import { flatName } from "../../../../languages/c/calls.js";
import { laps } from "../../../../languages/c/timing.js";
import { declare } from "../../../../languages/c/values.js";
import { type Interface, type Signature, inputsOf } from "../../../../model/interface.js";
import type { Type } from "../../../../model/type.js";
import { type Code, block } from "../../../../support/code.js";
import { lend } from "./slots.js";
import { read } from "./stored.js";
import { codec, crossingOf, slotType, slug, storedType } from "./types.js";

/** Every call of a lap passes the same context, so the library's release of it must do nothing. */
export const keepContext = "static void keep_context(void *context) { (void)context; }";

/** Decodes and frees `result`, as a caller must who wants its value. */
function release(api: Interface, type: Type | undefined): Code {
  if (type === undefined) return [];
  const crossing = crossingOf(api, type);
  if (crossing.kind === "object") return `probe_${crossing.name}_destroy(result);`;
  if (crossing.kind === "text" || crossing.kind === "array") return "probe_run_free(result);";
  if (crossing.kind !== "buffer") return "(void)result;";
  return [
    `${declare(storedType(type), "value")};`,
    block(`if (${codec(type)}_take(result, &value))`, [
      '__asm__ volatile("" : : "r"(&value) : "memory");',
      `${codec(type)}_free(&value);`,
    ]),
  ];
}

export function lapCompletion(api: Interface, signature: Signature): Code {
  const result = signature.returns ? `, ${declare(slotType(api, signature.returns), "result")}` : "";
  return block(`static void lap_${flatName(signature)}(void *done, probe_error *err${result})`, [
    block("if (!err || err->code == 0)", release(api, signature.returns)),
    "probe_error_free(err);",
    "bc_lock();",
    "*(bool *)done = true;",
    "bc_wake();",
    "bc_unlock();",
  ]);
}

function call(api: Interface, signature: Signature, args: readonly string[]): Code {
  const name = flatName(signature);
  if (signature.async) {
    return [
      "bool done = false;",
      `probe_${name}(${[...args, ...(signature.cancellable ? ["token"] : []), `lap_${name}`, "&done"].join(", ")});`,
      "bc_lock();",
      "while (!done) bc_wait();",
      "bc_unlock();",
    ];
  }
  return [
    "probe_error err = {0};",
    `${signature.returns ? "__auto_type result = " : ""}probe_${name}(${[...args, "&err"].join(", ")});`,
    block("if (err.code != 0)", ["probe_error_clear(&err);", 'bc_broken("a timed call fails");']),
    release(api, signature.returns),
  ];
}

/** Reads the arguments into `arg0` and so on, and runs the laps. Encoding a buffer is a part of each call's cost. */
export function readAndRunLaps(api: Interface, signature: Signature): Code {
  const inputs = inputsOf(signature).map(({ type }, place) => {
    const [arg, value, writer] = [`arg${place}`, `value${place}`, `writer${place}`];
    const slot = declare(slotType(api, type), arg);
    if (crossingOf(api, type).kind !== "buffer") return { read: `${slot} = ${lend(api, type)};`, arg };
    return {
      read: [`${declare(storedType(type), value)} = ${read(type)};`, `${slot} = encode_${slug(type)}(in, ${value});`],
      before: [
        `probe_writer ${writer} = {0};`,
        `${codec(type)}_write(&${writer}, ${type.kind === "optional" ? "" : "&"}${value});`,
      ],
      arg: `probe_writer_run(&${writer})`,
      after: `probe_writer_free(&${writer});`,
    };
  });
  const body = [
    inputs.map(({ before }) => before),
    call(
      api,
      signature,
      inputs.map(({ arg }) => arg),
    ),
    inputs.map(({ after }) => after),
  ];
  return [
    inputs.map((input) => input.read),
    signature.cancellable && "void *token = probe_cancel_token_create();",
    laps(signature, body, ["arg0.ptr", "arg0.len"]),
    signature.cancellable && "probe_cancel_token_destroy(token);",
  ];
}
