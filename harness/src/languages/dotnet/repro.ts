import { inputsOf, isPlainEnum } from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type Code, block, indent, sourceText } from "../../support/code.js";
import type { CheckSyntax } from "../comparisons.js";
import { type ErrorSyntax, type OwnCalls, type ReproPlan, type WrittenCall, helpersOf, writtenCall } from "../repro.js";
import { callExpression } from "./calls.js";
import { literalSyntax } from "./literals.js";
import type { DotnetStyle } from "./style.js";
import { builtType, declaredType } from "./types.js";
import type { Context } from "./values.js";

function syntaxOf(style: DotnetStyle): CheckSyntax & ErrorSyntax {
  return {
    ...literalSyntax(style),
    handle: (kind, name, serial) =>
      kind === "callback" ? `new My${name}()` : `${style.callee(probesOf(name).make)}(${serial})`,
    check: (what, expected, got) => `Check(${what}, ${expected}, ${got});`,
    bits: (of, width) =>
      `BitConverter.${width === "f32" ? "SingleToUInt32Bits" : "DoubleToUInt64Bits"}(${of}).ToString("x")`,
    numbers: (of) => `Convert.ToHexString(${of})`,
    size: (of) => `${of}.ToArray().Length`,
    item: (of, at) => `${of}[${at}]`,
    entry: (of, key) => `${of}[${key}]`,
    field: (of, record, at) => `${of}.${style.field(record.fields[at]?.name ?? "", record.name)}`,
    isPresent: (of) => `${of} is not null`,
    unwrapped: (of, { inner }) => `((${declaredType(inner, style)}) ${of})`,
    isVariant: (of, declaration, variant) =>
      `${of} ${isPlainEnum(declaration) ? "==" : "is"} ${style.variant(declaration, variant)}`,
    variantField: (of, declaration, variant, at) =>
      `((${style.variant(declaration, variant)}) ${of}).${style.field(variant.fields[at]?.name ?? "", variant.name)}`,
    message: "error.Message",
    isCode(domain, code) {
      const { carriedErrors: carried } = style;
      const name = style.errorClass(domain, code);
      return `error is ${carried ? `${carried.carrier(domain)} { ${carried.property}: ${name} }` : name}`;
    },
  };
}

function callbackClasses({ callbacks }: WrittenCall, style: DotnetStyle): Code[] {
  return callbacks.map(({ callback, methods }) => {
    const bodies = methods.map(({ method, checks = ["throw new NotImplementedException();"], result }) => {
      const params = method.params.map(({ type }, at) => {
        const item = style.spanItem?.(type);
        return `${item ? `ReadOnlySpan<${declaredType(item, style)}>` : declaredType(type, style)} arg${at}`;
      });
      const { returns } = method;
      const type = returns ? (style.spanItem?.(returns) ? builtType : declaredType)(returns, style) : "void";
      return block(`public ${type} ${style.callbackMethod(method.name)}(${params.join(", ")})`, [
        checks,
        result && `return ${result};`,
      ]);
    });
    return block(`class My${callback.name} : ${style.callback(callback.name)}`, bodies);
  });
}

function callLines({ signature, args, checks, errorChecks }: WrittenCall, context: Context, own?: OwnCalls): Code {
  const call =
    own?.call(args) ?? callExpression(signature, { ...context, style: { ...context.style, cancellation: undefined } });
  const lines = [
    !own && inputsOf(signature).map(({ type }, at) => `${builtType(type, context.style)} arg${at} = ${args[at]};`),
    signature.returns ? `var result = ${call};` : `${call};`,
    checks,
  ];
  return errorChecks ? ["try {", indent(lines), block("} catch (Exception error)", errorChecks)] : lines;
}

const check = block("static void Check(string what, object expected, object got)", [
  String.raw`string Show(object value) => string.Concat($"{value}".Select(c => c is >= ' ' and <= '~' ? $"{c}" : $"\\u{(int)c:x4}"));`,
  "if (Show(expected) == Show(got)) return;",
  'Console.WriteLine($"{what}: expected {Show(expected)}, got {Show(got)}");',
  "Environment.Exit(1);",
]);

export function reproSource(plan: ReproPlan, style: DotnetStyle, own?: OwnCalls): string {
  const written = writtenCall(plan, { ...syntaxOf(style), ...own?.syntax });
  const head = written?.signature.async ? "static async System.Threading.Tasks.Task Main()" : "static void Main()";
  const main = block(head, written ? callLines(written, { api: plan.api, style }, own) : style.load);
  const body = [...(written ? callbackClasses(written, style) : []), main];
  const members = [...helpersOf(body, { ' Check("': check, ...own?.helpers }), ...body].map((member, at) => [
    at > 0 && "",
    member,
  ]);
  const aliases = Object.entries(style.aliases(plan.api)).map(([alias, name]) => `${alias} = global::${name}`);
  return sourceText([
    ["System", "System.Collections.Generic", "System.Linq", ...aliases].map((name) => `using ${name};`),
    block("static class Program", members),
  ]);
}
