import { flatName } from "../../../../languages/c/calls.js";
import { literal } from "../../../../languages/literals.js";
import type { Plan } from "../../../../languages/plan.js";
import { swift } from "../../../../languages/swift/consumer.js";
import {
  type Callable,
  type Interface,
  type Param,
  type Signature,
  declared,
  inputsOf,
  keyOf,
} from "../../../../model/interface.js";
import { type Direction, placedTypes } from "../../../../model/reach.js";
import { type Type, isScalar } from "../../../../model/type.js";
import { type Code, block, sourceText } from "../../../../support/code.js";
import { subjectFiles } from "../../../../support/project-files.js";
import { symbolOf } from "../../../plain/names.js";
import { withOwnProgram } from "../../../plain/own-program.js";
import type { Lane } from "../../../subject.js";
import { targets } from "../../config.js";
import { fullSlug } from "../../rust.js";
import { read, reader, style, syntaxOf, typeName, write, writer } from "./values.js";

function callbackOf({ type }: Param): string | undefined {
  const inner = type.kind === "optional" ? type.inner : type;
  return inner.kind === "callback" ? inner.name : undefined;
}

function scripted(api: Interface, holder: string, { params, returns }: Callable, index: number): Code {
  const slots = params.map(({ type }, place) => `_ arg${place}: ${typeName(api, type)}`).join(", ");
  return block(`func ${holder}_${index}(${slots})${returns ? ` -> ${typeName(api, returns)}` : ""}`, [
    `let out = ${holder}.current!.bindcheckInvoked(method: ${index})`,
    params.map(({ type }, place) => write(type, `arg${place}`)),
    "let (script, loans) = (Bindcheck.session.certainReply(out), Loans())",
    returns && `return ${read(returns)}`,
  ]);
}

function callSections({ api, writtenOut }: Plan, signature: Signature): Code[] {
  const sections: Code[] = [];
  const locals: Code[] = [];
  const args = inputsOf(signature).flatMap((param, place) => {
    const { type, borrowed } = param;
    const [arg, callback] = [`arg${place}`, callbackOf(param)];
    if (callback === undefined) {
      const value = writtenOut.get(keyOf(signature))?.[place];
      locals.push(
        `var ${arg}: ${typeName(api, type)} = ${value ? literal(api, type, value, syntaxOf(api)) : read(type)}`,
      );
      return borrowed && type.kind === "record" ? `&${arg}` : arg;
    }
    // A function pointer has no context, so the callback is in a variable that a nested call puts back.
    const holder = `scripted_${flatName(signature)}_${place}`;
    const { methods } = declared(api.callbacks, callback);
    const isOptional = type.kind === "optional";
    sections.push(
      `enum ${holder} { static var current: Bindcheck.Scripted? }`,
      ...methods.map((method, index) => scripted(api, holder, method, index)),
    );
    locals.push([
      `let outer${place} = ${holder}.current`,
      `defer { ${holder}.current = outer${place} }`,
      `${holder}.current = ${isOptional ? "!script.bool() ? nil : " : ""}Bindcheck.Scripted(script)`,
    ]);
    return methods.map((method, index) => {
      if (!isOptional) return `${holder}_${index}`;
      const params = method.params.map((each) => typeName(api, each.type)).join(", ");
      const pointer = `(@convention(c) (${params}) -> ${method.returns ? typeName(api, method.returns) : "Void"})?`;
      locals.push(
        `var ${arg}_${index}: ${pointer}`,
        `if ${holder}.current != nil { ${arg}_${index} = ${holder}_${index} }`,
      );
      return `${arg}_${index}`;
    });
  });
  const { returns } = signature;
  const body = [
    "let loans = Loans()",
    "defer { withExtendedLifetime(loans) {} }",
    locals,
    `${returns ? "let result = " : ""}${symbolOf(signature)}(${args.join(", ")})`,
    'out.word("ok")',
    returns && write(returns, "result"),
  ];
  return [
    ...sections,
    block(`func call_${flatName(signature)}(_ script: Bindcheck.Reader, _ out: Bindcheck.Writer)`, body),
  ];
}

/** Lists of different custom types are different structs, which a plan does not tell apart. */
function travelling(api: Interface, direction: Direction): Type[] {
  const types = placedTypes(api).flatMap(({ type, ...each }) => {
    const isOwn = isScalar(type) || type.kind === "string" || callbackOf({ name: "", type }) !== undefined;
    return each.direction === direction && !isOwn ? [type] : [];
  });
  return [...new Map(types.map((type) => [fullSlug(type), type])).values()];
}

function mainSource(plan: Plan): string {
  const { api } = plan;
  return sourceText([
    // Where nothing is called, an awkward type may hide a name that the consumer spells.
    ["import Bindcheck", api.signatures.length > 0 && "import Probe"],
    api.signatures.length > 0 && Object.values(subjectFiles("cbindgen/files/swift")).map((text) => text.trimEnd()),
    ...travelling(api, "to-rust").map((type) => reader(api, type)),
    ...travelling(api, "from-rust").map((type) => writer(api, type)),
    ...api.signatures.flatMap((signature) => callSections(plan, signature)),
    [
      api.signatures.map((each) => `Bindcheck.session.add("${keyOf(each)}", call_${flatName(each)})`),
      "Bindcheck.session.run()",
    ],
  ]);
}

const setUp = [
  `echo 'module CProbe { header "../generated/${targets.c.header}" export * }' >build/module.modulemap`,
  `echo '@_exported import CProbe' >${style.sources}`,
].join("\n");

const consumer = withOwnProgram(swift(style), (plan) => ({ "main.swift": mainSource(plan) }));

export const swiftLane: Lane = {
  target: "swift",
  consumer: { ...consumer, limits: [], compile: `${setUp}\n${consumer.compile}`, build: `${setUp}\n${consumer.build}` },
  without: { constants: "They are macros, of which Swift imports only some, and those with the literal's own type." },
  refuses: (_, { records }) =>
    records.some(({ align = 1 }) => align > 16)
      ? "Swift imports no struct that is aligned to more than 16 bytes."
      : undefined,
};
