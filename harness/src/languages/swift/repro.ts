import { type EnumDecl, type Variant, inputsOf } from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type Code, block, indent, sourceText } from "../../support/code.js";
import type { CheckSyntax } from "../comparisons.js";
import { type ErrorSyntax, type ReproPlan, type WrittenCall, helpersOf, writtenCall } from "../repro.js";
import { call, labelsOf } from "./calls.js";
import { literalSyntax } from "./literals.js";
import type { SwiftStyle } from "./style.js";
import { moduleName, paramType, qualified, typeName } from "./types.js";
import { caseName, caseWith } from "./values.js";

function syntaxOf(style: SwiftStyle): CheckSyntax & ErrorSyntax {
  const literals = literalSyntax(style);
  const matched = (of: string, pattern: string, then: string, otherwise: string): string =>
    `{ if case ${pattern} = ${of} { return ${then} } else { ${otherwise} } }()`;
  const pattern = (declaration: EnumDecl, variant: Variant, bound?: number): string =>
    caseWith(
      `.${caseName(declaration, variant, style)}`,
      variant.fields.map((_, at) => (at === bound ? "let field" : "_")),
    );
  return {
    ...literals,
    handle(kind, name, serial) {
      if (kind === "callback") return style.delegate ? `${qualified(style.type(name))}(My${name}())` : `My${name}()`;
      return `${qualified(style.member(probesOf(name).make.name))}(${style.unlabelled ? "" : "p0: "}${serial})`;
    },
    check(what, expected, got, type) {
      if (type?.kind !== "string")
        return `check(${what}, ${type ? `${expected} as ${typeName(type, style)}` : expected}, ${got})`;
      const isOwn = style.ownTypes !== undefined && got !== "message(error)";
      return `check(${what}, String(${expected.replace(/^\.init/, "")}), ${got}${isOwn ? ".toString()" : ""})`;
    },
    bits: (of) => `String(${of}.bitPattern, radix: 16)`,
    numbers: (of) => `[UInt8](${of})`,
    size: (of) => `Array(${of}).count`,
    item: (of, at) => `Array(${of})[${at}]`,
    entry: (of, key) => `${of}[${key}]!`,
    has: (of, item) => `${of}.contains(${item})`,
    field: (of, record, at) => `${of}.${style.field?.(record, at) ?? style.member(record.fields[at]?.name ?? "")}`,
    isPresent: (of) => `${of} != nil`,
    unwrapped: (of) => `${of}!`,
    isVariant: (of, declaration, variant) => matched(of, pattern(declaration, variant), "true", "return false"),
    variantField: (of, declaration, variant, at) =>
      matched(of, pattern(declaration, variant, at), "field", "fatalError()"),
    message: "message(error)",
    isCode: (domain, code) =>
      matched("error", `${style.errors.type(domain)}.${style.errors.code(code.name)}`, "true", "return false"),
  };
}

function callbackClasses({ callbacks }: WrittenCall, style: SwiftStyle): Code[] {
  return callbacks.map(({ callback, methods }) => {
    const protocol = (style.delegate ?? style.type)(callback.name);
    const bodies = methods.map(({ method, checks = ["fatalError()"], result }) => {
      const name = style.member(method.name);
      const labels = labelsOf(protocol, name, method.params, style);
      const params = method.params.map(({ type }, at) => `${labels[at]} arg${at}: ${typeName(type, style)}`).join(", ");
      return block(`func ${name}(${params}) ${method.async ? "async " : ""}-> ${typeName(method.returns, style)}`, [
        checks,
        result && `return ${result}`,
      ]);
    });
    return block(`final class My${callback.name}: ${qualified(protocol)}`, bodies);
  });
}

function callLines({ signature, args, checks, errorChecks }: WrittenCall, { api }: ReproPlan, style: SwiftStyle): Code {
  const lines = [
    inputsOf(signature).map((input, at) => `let arg${at}: ${paramType(input, style)} = ${args[at]}`),
    call(signature, { literals: args, omitsArguments: true, whole: api }, style, "result"),
    checks,
  ];
  return errorChecks ? ["do {", indent(lines), block("} catch", errorChecks)] : lines;
}

const check = block("func check(_ what: String, _ expected: Any, _ got: Any)", [
  String.raw`let show = { (value: Any) in String(reflecting: value).unicodeScalars.map { $0.isASCII ? String($0) : $0.escaped(asASCII: true) }.joined() }`,
  "if show(expected) == show(got) { return }",
  String.raw`print("\(what): expected \(show(expected)), got \(show(got))")`,
  "exit(1)",
]);

/** A domain's message is one of its case's values, and is not compared. */
export function reproSource(plan: ReproPlan, style: SwiftStyle): string {
  const written = writtenCall({ ...plan, errorMessages: false }, syntaxOf(style));
  const body = written ? [...callbackClasses(written, style), callLines(written, plan, style)] : [style.load];
  const message = [
    block("func bareMessage(_ error: any Error) -> String?", style.errors.bareMessage(plan.api)),
    String.raw`func message(_ error: any Error) -> String { bareMessage(error) ?? "\(error)" }`,
  ];
  return sourceText([
    ["import Foundation", `import ${moduleName}`],
    ...helpersOf(body, { "check(": check, "message(error)": message }),
    ...body,
  ]);
}
