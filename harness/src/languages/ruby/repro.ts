import { probesOf } from "../../model/probes.js";
import { type Code, sourceText } from "../../support/code.js";
import type { CheckSyntax } from "../comparisons.js";
import { type ErrorSyntax, type ReproPlan, type WrittenCall, helpersOf, writtenCall } from "../repro.js";
import { literalSyntax } from "./literals.js";
import type { RubyStyle } from "./style.js";
import { callExpression, clause, ended } from "./values.js";

function syntaxOf(style: RubyStyle): CheckSyntax & ErrorSyntax {
  return {
    ...literalSyntax(style),
    float: (width, decimal, bits) => decimal ?? `["${bits}"].pack("H*").unpack1("${width === "f32" ? "g" : "G"}")`,
    handle: (kind, name, serial) =>
      kind === "callback" ? `My${name}.new` : callExpression(probesOf(name).make, [String(serial)], style),
    check: (what, expected, got) => `check(${what}, ${expected}, ${got})`,
    bits: (of) => `[${of}].pack("G").unpack1("H*")`,
    numbers: (of) => `${of}.bytes`,
    size: (of) => `${of}.size`,
    item: (of, at) => `${of}[${at}]`,
    entry: (of, key) => `${of}[${key}]`,
    has: (of, item) => `${of}.include?(${item})`,
    field: (of, { fields }, at) => `${of}.${style.field(fields[at]?.name ?? "", "record")}`,
    isPresent: (of) => `!${of}.nil?`,
    unwrapped: (of) => of,
    isVariant: (of, declaration, variant) => `${style.variant(declaration, variant)} === ${of}`,
    variantField: (of, _, { fields }, at) => `${of}.${style.field(fields[at]?.name ?? "", "variant")}`,
    message: `((${style.message}) || error.message)`,
    isCode: (domain, code) => `error.is_a?(${style.errorClass(domain, code)})`,
  };
}

function callbackClasses({ callbacks }: WrittenCall, style: RubyStyle): Code[] {
  return callbacks.map(({ callback, methods }) => {
    const { superclass, body } = style.implement(callback.name);
    const bodies = methods.map(({ method, checks, result = "nil" }) =>
      ended(`def ${style.callbackMethod(method.name)}(${method.params.map((_, at) => `arg${at}`).join(", ")})`, [
        checks,
        result,
      ]),
    );
    return ended(`class My${callback.name}${superclass ? ` < ${superclass}` : ""}`, [body, bodies]);
  });
}

function callLines({ signature, args, checks, errorChecks }: WrittenCall, style: RubyStyle): Code {
  const lines = [`result = ${callExpression(signature, args, style)}`, checks];
  return errorChecks ? [clause("begin", lines), ended("rescue => error", errorChecks)] : lines;
}

const check = ended("def check(what, expected, got)", [
  "expected, got = [expected, got].map { |value| value.is_a?(String) ? value.b.dump : value.inspect }",
  "return if expected == got",
  '$stderr.puts "#{what}: expected #{expected}, got #{got}"',
  "exit!(1)",
]);

export function reproSource(plan: ReproPlan, style: RubyStyle): string {
  const written = writtenCall(plan, syntaxOf(style));
  const body = written ? [...callbackClasses(written, style), callLines(written, style)] : [];
  return sourceText([`require "${style.feature}"`, ...helpersOf(body, { "check(": check }), ...body]);
}
