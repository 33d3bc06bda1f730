import { allMisuse, because } from "../../../../languages/auditing.js";
import type { Consumer } from "../../../../languages/consumer.js";
import { widenedFloats } from "../../../../languages/limits.js";
import type { Plan } from "../../../../languages/plan.js";
import { auditing } from "../../../../languages/python/auditing.js";
import { callerName } from "../../../../languages/python/calls.js";
import { python } from "../../../../languages/python/consumer.js";
import { suite } from "../../../../languages/python/values.js";
import { misuseKinds } from "../../../../model/audit-patterns.js";
import {
  type CallbackDecl,
  type Interface,
  type Signature,
  declared,
  domainOf,
  inputsOf,
  keyOf,
} from "../../../../model/interface.js";
import { recordsInPlace } from "../../../../model/layout/rules.js";
import { type Code, indent, sourceText } from "../../../../support/code.js";
import { subjectFiles } from "../../../../support/project-files.js";
import { constantsOf, symbolOf } from "../../../plain/names.js";
import { declaredTypes, withOwnProgram } from "../../../plain/own-program.js";
import { plainSource } from "./repro.js";
import { read, reader, style, write, writer, written } from "./values.js";

function callbackClass({ name, methods }: CallbackDecl): Code {
  return suite(`class Scripted${name}`, [
    suite("def __init__(self, place: int) -> None", "self.place = place"),
    methods.map(({ params, returns }, index) => [
      "",
      suite(`def m${index}(self${params.map((_, place) => `, arg${place}: Any`).join("")}) -> Any`, [
        `out = session.invoked(self.place, ${index})`,
        params.map(({ type }, place) => write(type, `arg${place}`)),
        "_, script = session.reply(out)",
        returns && `return ${read(returns)}`,
      ]),
    ]),
  ]);
}

/** Every code is one exception, whose message ends in the number. */
function catching(call: string, api: Interface, signature: Signature): Code {
  const domain = domainOf(api, signature);
  if (domain === undefined) return call;
  const codes = domain.codes.map((code, index) =>
    suite(`if str(error) == f"Function returned error: {api.${domain.name}.${code.name}}"`, [
      `return out.word("err ${index} -")`,
    ]),
  );
  return [suite("try", call), suite("except Exception as error", [codes, "raise"])];
}

function caller(plan: Plan, signature: Signature): Code {
  const { api, writtenOut } = plan;
  const { owner, name, returns } = signature;
  const inputs = inputsOf(signature);
  const locals = inputs.map(({ type }, place) => {
    const value = writtenOut.get(keyOf(signature))?.[place];
    if (type.kind === "callback") return `arg${place} = session.watch(Scripted${type.name}(script.integer()))`;
    return `arg${place} = ${value ? written(api, type, value) : read(type, true)}`;
  });
  const args = inputs.flatMap(({ type }, place) =>
    type.kind === "callback"
      ? declared(api.callbacks, type.name).methods.map((_, index) => `arg${place}.m${index}`)
      : `arg${place}`,
  );
  const holder = owner?.role === "method" ? args.shift() : owner && style.type(owner.object);
  const constants = constantsOf(plan, signature).map((constant) => `api.${constant}`);
  const call = `${holder ? `${holder}.${name}` : `api.${symbolOf(signature)}`}(${[...args, ...constants].join(", ")})`;
  return suite(`def ${callerName(signature)}(script: Reader, out: Writer) -> None`, [
    locals,
    // What a function with no result returns is for the check `layout`, since it changes from call to call.
    catching(returns ? `value = ${call}` : call, api, signature),
    'out.word("ok")',
    returns && write(returns, "value"),
  ]);
}

function mainSource(plan: Plan): string {
  const { api } = plan;
  return sourceText([
    "from typing import Any",
    [
      "import probe as api",
      "from bindcheck_patterns import array, is_present, pointer, sliced, write_text",
      "from bindcheck_session import Session",
      "from bindcheck_tokens import Reader, Writer, f32, f64",
    ],
    `session = Session(release=lambda value: None, message=lambda error: ${style.message})`,
    ...declaredTypes(plan, "to-rust").map((type) => reader(type, api)),
    ...declaredTypes(plan, "from-rust").map((type) => writer(type, api)),
    ...api.callbacks.map(callbackClass),
    ...api.signatures.map((signature) => caller(plan, signature)),
    ["session.run({", indent(api.signatures.map((each) => `"${keyOf(each)}": ${callerName(each)},`)), "})"],
  ]);
}

export const pythonConsumer: Consumer = {
  ...withOwnProgram(
    python(style),
    (plan) => ({
      ...subjectFiles("interoptopus/files/python"),
      "main.py": mainSource(plan),
    }),
    (plan) => ({
      "main.py": plainSource(plan),
      "probe.py": subjectFiles("interoptopus/files/python")["probe.py"] ?? "",
    }),
  ),
  limits: [widenedFloats],
  auditing: {
    ...auditing(style),
    ...allMisuse(
      misuseKinds,
      style.release,
      because("A string is passed as bytes, which Rust checks when it reads them.", ["ill-formed string"]),
    ),
  },
};

/** For `Lane.refuses`. The backend is documented to use ctypes. */
export function beyondCtypes(signature: Signature, api: Interface): string | undefined {
  const methods = api.callbacks.flatMap((callback) => callback.methods);
  if (methods.some(({ returns }) => returns?.kind === "record" || returns?.kind === "optional"))
    return "A callback of ctypes cannot return a struct.";
  const byValue = [signature, ...methods].flatMap(({ params, returns }) => [
    ...params.flatMap(({ type, borrowed }) => (borrowed && type.kind === "record" ? [] : [type])),
    ...(returns ? [returns] : []),
  ]);
  return recordsInPlace(api, byValue).some(({ packed }) => packed)
    ? "ctypes cannot describe a packed struct to libffi, and so cannot pass one by value."
    : undefined;
}
