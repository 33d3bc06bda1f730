import { inputsOf, isPlainEnum } from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type Code, block, indent, sourceText } from "../../support/code.js";
import type { CheckSyntax } from "../comparisons.js";
import { type ErrorSyntax, type ReproPlan, type WrittenCall, helpersOf, writtenCall } from "../repro.js";
import { callExpression, outer } from "./calls.js";
import { literalSyntax } from "./literals.js";
import type { DartStyle } from "./style.js";
import { type Context, dartType } from "./values.js";

function syntaxOf(style: DartStyle): CheckSyntax & ErrorSyntax {
  return {
    ...literalSyntax(style),
    float(width, decimal, bits) {
      const size = width.slice(1);
      return decimal ?? `(ByteData(8)..setUint${size}(0, 0x${bits})).getFloat${size}(0)`;
    },
    handle: (kind, name, serial) =>
      kind === "callback" ? `My${name}()` : `api.${style.callable(probesOf(name).make.name)}(${serial})`,
    check: (what, expected, got) => `check(${what}, ${expected}, ${got});`,
    bits: (of) => `(ByteData(8)..setFloat64(0, ${of})).getUint64(0)`,
    size: (of) => `${of}.length`,
    item: (of, at) => `${of}[${at}]`,
    entry: (of, key) => `${of}[${key}]!`,
    field: (of, { fields }, at) => `${of}.${style.field(fields[at]?.name ?? "")}`,
    isPresent: (of) => `${of} != null`,
    unwrapped: (of) => `${of}!`,
    isVariant: (of, declaration, variant) =>
      `${of} ${isPlainEnum(declaration) ? "==" : "is"} ${style.variant(declaration, variant)}`,
    variantField: (of, declaration, variant, at) =>
      `(${of} as ${style.variant(declaration, variant)}).${style.field(variant.fields[at]?.name ?? "")}`,
    message: style.message,
    isCode: (domain, code) => style.isError?.(domain, code) ?? `error is ${style.errorClass(domain, code)}`,
  };
}

function callbackClasses({ callbacks }: WrittenCall, style: DartStyle): Code[] {
  return callbacks.map(({ callback, methods }) => {
    const bodies = methods.map(({ method, checks = ["throw UnimplementedError();"], result }) => {
      const params = method.params.map(({ type }, at) => `${dartType(type, style)} arg${at}`).join(", ");
      const [returns = "void", value] = method.returns ? outer(method.returns, result ?? "", style) : [];
      return block(`${returns} ${style.callable(method.name)}(${params})`, [checks, result && `return ${value};`]);
    });
    return block(`class My${callback.name} implements ${style.type(callback.name)}`, bodies);
  });
}

function callLines({ signature, args, checks, errorChecks, callbacks }: WrittenCall, context: Context): Code {
  const passed = inputsOf(signature).map(({ type }, at) => outer(type, `${args[at]}`, context.style)[1]);
  const call = `${signature.async ? "await " : ""}${callExpression(signature, passed, context)};`;
  const lines = [
    signature.returns ? `final result = ${call}` : call,
    checks,
    // A method with no result may be run later, by the event loop.
    callbacks.length > 0 && "await Future.delayed(const Duration(milliseconds: 100));",
  ];
  return errorChecks ? ["try {", indent(lines), block("} catch (error)", errorChecks)] : lines;
}

const check = block("void check(String what, Object? expected, Object? got)", [
  String.raw`String show(Object? value) => '$value'.replaceAllMapped(RegExp('[^ -~]'), (c) => '\\u{' + c[0]!.codeUnitAt(0).toRadixString(16) + '}');`,
  "if ('$expected' == '$got') return;",
  `print('$what: expected "\${show(expected)}", got "\${show(got)}"');`,
  "exit(1);",
]);

export function reproSource(plan: ReproPlan, style: DartStyle, imports: string): string {
  const written = writtenCall(plan, syntaxOf(style));
  const main = block("void main() async", [written && callLines(written, { api: plan.api, style }), "exit(0);"]);
  const body = [...(written ? callbackClasses(written, style) : []), main];
  return sourceText([
    ["import 'dart:io';", "import 'dart:typed_data';", imports],
    ...helpersOf(body, { "check(": check }),
    ...body,
  ]);
}
