import { type EnumDecl, type Variant, isPlainEnum } from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type Code, block, sourceText } from "../../support/code.js";
import { present } from "../../support/errors.js";
import type { CheckSyntax } from "../comparisons.js";
import { type ErrorSyntax, type ReproPlan, type WrittenCall, helpersOf, writtenCall } from "../repro.js";
import { callExpression } from "./calls.js";
import { guarded } from "./errors.js";
import { literalSyntax } from "./literals.js";
import type { CppStyle } from "./style.js";
import { typeName } from "./types.js";
import { type Context, functionName, variantValue } from "./values.js";

function syntaxOf(style: CppStyle): CheckSyntax & ErrorSyntax {
  const literals = literalSyntax(style);
  const fieldsOf = (of: string, declaration: EnumDecl, variant: Variant): string =>
    present(style.variants, "the style's variants")
      .pointer(declaration, variant)
      .replace(/(?<!\.)\bvalue\b/, () => of);
  return {
    ...literals,
    float: (width, decimal, bits) =>
      decimal === undefined
        ? `__builtin_bit_cast(${width === "f32" ? `float, 0x${bits}u` : `double, 0x${bits}ull`})`
        : literals.float(width, decimal, bits),
    // A shared pointer is its own optional.
    some: (inner, type) => (type.inner.kind === "callback" ? inner : literals.some(inner, type)),
    handle: (kind, name, serial) =>
      kind === "callback" ? `std::make_shared<My${name}>()` : `${functionName(probesOf(name).make, style)}(${serial})`,
    check: (what, expected, got) => `check(${what}, ${expected}, ${got});`,
    bits: (of, width) => `__builtin_bit_cast(std::uint${width.slice(1)}_t, ${of})`,
    numbers: (of) => `text(${of})`,
    size: (of) => `${of}.size()`,
    item: (of, at, { item }) => (item.kind === "bool" ? `bool(${of}[${at}])` : `${of}[${at}]`),
    entry: (of, key) => `${of}.at(${key})`,
    field: (of, { fields }, at) => style.field(of, fields[at]?.name ?? ""),
    isPresent: (of) => `${of}.has_value()`,
    unwrapped: (of) => `${of}.value()`,
    isVariant: (of, declaration, variant) =>
      isPlainEnum(declaration)
        ? `${of} == ${variantValue(declaration, variant, [], style)}`
        : `${fieldsOf(of, declaration, variant)} != nullptr`,
    variantField: (of, declaration, variant, at) =>
      style.field(`(*${fieldsOf(of, declaration, variant)})`, variant.fields[at]?.name ?? ""),
    message: "std::string(error.what())",
    isCode: (_, code) => `dynamic_cast<const ${style.errors.code(code)}*>(&error) != nullptr`,
  };
}

function callbackClasses({ callbacks }: WrittenCall, { api, style }: Context): Code[] {
  return callbacks.map(({ callback, methods }) => {
    const bodies = methods.map(({ method, checks = ["std::abort();"], result }) => {
      const params = method.params.map(
        ({ type }, at) =>
          `${style.callbackParameter?.(type, typeName(type, style), api) ?? typeName(type, style)} arg${at}`,
      );
      const head = `${typeName(method.returns, style)} ${style.callable(method.name)}(${params.join(", ")}) override`;
      return block(head, [checks, result && `return ${result};`]);
    });
    return block(`struct My${callback.name} : ${style.qualified(callback.name)}`, bodies, ";");
  });
}

function callLines({ signature, args, checks, errorChecks }: WrittenCall, style: CppStyle): Code {
  const call = callExpression(signature, args, style) + (signature.async ? ".get()" : "");
  const lines = [signature.returns ? `auto result = ${call};` : `${call};`, checks];
  return guarded(lines, errorChecks ? [{ catches: "const std::exception& error", body: errorChecks }] : []);
}

const helpers = {
  "text(": "std::string text(const std::vector<std::uint8_t>& bytes) { return {bytes.begin(), bytes.end()}; }",
  "check(": [
    block("template <class T> std::string show(const T& value)", [
      "std::ostringstream out;",
      "if constexpr (std::is_arithmetic_v<T>) out << std::setprecision(17) << +value;",
      String.raw`else for (unsigned char c : value) c < 32 || c > 126 ? out << "\\x" << std::hex << +c : out << c;`,
      "return out.str();",
    ]),
    block("template <class A, class B> void check(const char* what, const A& expected, const B& got)", [
      "if (show(expected) == show(got)) return;",
      `std::cerr << what << ": expected \\"" << show(expected) << "\\", got \\"" << show(got) << "\\"\\n";`,
      "std::_Exit(1);",
    ]),
  ],
};

export function reproSource(plan: ReproPlan, style: CppStyle): string {
  const written = writtenCall(plan, syntaxOf(style));
  const main = block("int main()", written ? callLines(written, style) : style.load);
  const body = [...(written ? callbackClasses(written, { api: plan.api, style }) : []), main];
  const includes = helpersOf(body, {
    "check(": ["iomanip", "iostream", "sstream"].map((name) => `#include <${name}>`),
  });
  return sourceText([[`#include "${style.header}"`, includes], ...helpersOf(body, helpers), ...body]);
}
