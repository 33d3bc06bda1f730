import { inputsOf } from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type Code, block, indent, sourceText } from "../../support/code.js";
import type { CheckSyntax } from "../comparisons.js";
import { type ErrorSyntax, type ReproPlan, type WrittenCall, helpersOf, writtenCall } from "../repro.js";
import { callExpression } from "./calls.js";
import { literalSyntax } from "./literals.js";
import type { KotlinStyle } from "./style.js";
import { type Context, isSingleton, typeName } from "./values.js";

function syntaxOf(style: KotlinStyle): CheckSyntax & ErrorSyntax {
  return {
    ...literalSyntax(style),
    handle: (kind, name, serial) =>
      kind === "callback" ? `My${name}` : `${style.callee(probesOf(name).make)}(${serial}u)`,
    check: (what, expected, got) => `expect(${what}, ${expected}, ${got})`,
    bits: (of, width) => `${of}.toRawBits().${width === "f32" ? "toUInt" : "toULong"}().toString(16)`,
    numbers: (of) => `${of}.toList()`,
    size: (of) => `${of}.size`,
    item: (of, at) => `${of}[${at}]`,
    entry: (of, key) => `${of}.getValue(${key})`,
    has: (of, item) => `${of}.contains(${item})`,
    field: (of, { fields }, at) => `${of}.${style.member(fields[at]?.name ?? "")}`,
    isPresent: (of) => `${of} != null`,
    unwrapped: (of) => `${of}!!`,
    isVariant: (of, declaration, variant) =>
      `${of} ${isSingleton(declaration, variant) ? "==" : "is"} ${style.variant(declaration, variant)}`,
    variantField: (of, declaration, variant, at) =>
      `(${of} as ${style.variant(declaration, variant)}).${style.member(variant.fields[at]?.name ?? "")}`,
    message: "error.message",
    isCode: (domain, code) => `error is ${style.errorClass(domain, code)}`,
  };
}

function callbackObjects({ callbacks }: WrittenCall, style: KotlinStyle): Code[] {
  return callbacks.map(({ callback, methods }) => {
    const bodies = methods.map(({ method, checks = ["TODO()"], result }) => {
      const params = method.params.map(({ type }, at) => `arg${at}: ${typeName(type, style)}`).join(", ");
      const returns = method.returns ? `: ${typeName(method.returns, style)}` : "";
      return block(`override ${method.async ? "suspend " : ""}fun ${style.member(method.name)}(${params})${returns}`, [
        checks,
        result && `return ${result}`,
      ]);
    });
    return block(`object My${callback.name} : ${style.type(callback.name)}`, bodies);
  });
}

function callLines({ signature, args, checks, errorChecks }: WrittenCall, context: Context): Code {
  const passed = inputsOf(signature).map(
    (input, at) => context.style.argument?.(input, `${args[at]}`) ?? `${args[at]}`,
  );
  const call = callExpression(signature, passed, context);
  const lines = [`val result = ${signature.async ? `kotlinx.coroutines.runBlocking { ${call} }` : call}`, checks];
  return errorChecks ? ["try {", indent(lines), block("} catch (error: Exception)", errorChecks)] : lines;
}

const helpers = {
  "expect(": block("fun expect(what: String, expected: Any?, got: Any?)", [
    String.raw`fun show(value: Any?) = "$value".replace(Regex("[^ -~]")) { "\\u%04x".format(it.value[0].code) }`,
    'if ("$expected" == "$got") return',
    'println("$what: expected ${show(expected)}, got ${show(got)}")',
    "Runtime.getRuntime().halt(1)",
  ]),
  "directBuffer(":
    "fun directBuffer(bytes: ByteArray) = java.nio.ByteBuffer.allocateDirect(bytes.size).put(bytes).flip()",
};

export function reproSource(plan: ReproPlan, style: KotlinStyle): string {
  const written = writtenCall(plan, syntaxOf(style));
  const main = block("fun main()", written ? callLines(written, { api: plan.api, style }) : style.load);
  const body = [...(written ? callbackObjects(written, style) : []), main];
  return sourceText([...helpersOf(body, helpers), ...body]);
}
