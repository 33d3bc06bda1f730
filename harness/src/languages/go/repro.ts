import { inputsOf, isPlainEnum } from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type Code, sourceText } from "../../support/code.js";
import { NotPlain } from "../../support/errors.js";
import type { CheckSyntax } from "../comparisons.js";
import { type ErrorSyntax, type ReproPlan, type WrittenCall, helpersOf, writtenCall } from "../repro.js";
import { literalSyntax } from "./literals.js";
import type { GoStyle } from "./style.js";
import { type Context, braces, goType } from "./types.js";

function syntaxOf(context: Context): CheckSyntax & ErrorSyntax {
  const { api, style } = context;
  return {
    ...literalSyntax(context),
    // Go's constants have no negative zero.
    float: (width, decimal, bits) =>
      decimal === undefined || decimal === "-0.0" ? `math.Float${width.slice(1)}frombits(0x${bits})` : decimal,
    some: (value, { inner }) => (style.isNilable(inner, api) ? value : `pointer[${goType(inner, context)}](${value})`),
    handle: (kind, name, serial) =>
      kind === "callback" ? `my${name}{}` : style.call(probesOf(name).make, [String(serial)], api),
    check: (what, expected, got) => `check(${what}, ${expected}, ${got})`,
    bits: (of, width) => `math.Float${width.slice(1)}bits(${of})`,
    numbers: (of) => `fmt.Sprint(${of})`,
    size: (of) => `len(${of})`,
    item: (of, at) => `${of}[${at}]`,
    entry: (of, key) => `${of}[${key}]`,
    field: (of, { fields }, at) => `${of}.${style.field(fields[at]?.name ?? "", "value")}`,
    isPresent: (of) => `${of} != nil`,
    unwrapped: (of, { inner }) => (style.isNilable(inner, api) ? of : `(*${of})`),
    isVariant: (of, declaration, variant) =>
      isPlainEnum(declaration)
        ? `${of} == ${style.variant(declaration, variant)}`
        : `is[${style.variant(declaration, variant)}](${of})`,
    variantField: (of, declaration, variant, at) =>
      `${of}.(${style.variant(declaration, variant)}).${style.field(variant.fields[at]?.name ?? "", "value")}`,
    message: "message(err)",
    isCode(domain, code) {
      if ("message" in style.errors) throw new NotPlain("its errors have no types");
      return `is[${style.errors.type(domain, code, api)}](err)`;
    },
  };
}

function callbackTypes({ callbacks }: WrittenCall, context: Context): Code[] {
  return callbacks.flatMap(({ callback, methods }) => [
    `type my${callback.name} struct{}`,
    ...methods.map(({ method, checks, result }) => {
      const params = method.params.map(({ type }, at) => `arg${at} ${goType(type, context)}`).join(", ");
      const results = [method.returns ? goType(method.returns, context) : [], method.throws ? "error" : []].flat();
      const reply = `return ${[result ?? [], method.throws ? "nil" : []].flat().join(", ")}`;
      const head = `func (my${callback.name}) ${context.style.callbackMethod(method.name)}(${params}) (${results.join(", ")})`;
      return braces(head, checks ? [checks, reply] : 'panic("not called")');
    }),
  ]);
}

function callLines({ signature, args, checks, errorChecks }: WrittenCall, context: Context): Code {
  const { style, whole } = context;
  const inputs = inputsOf(signature);
  const isFallible = style.isFallible(signature);
  const isRead = checks.length > 0 && errorChecks === undefined;
  const results = [signature.returns ? (isRead ? "result" : "_") : [], isFallible ? "err" : []].flat().join(", ");
  const call = style.call(
    signature,
    inputs.map((_, at) => `arg${at}`),
    whole,
  );
  return [
    signature.async && "ctx := context.Background()",
    inputs.map(({ type }, at) => `var arg${at} ${goType(type, context)} = ${args[at]}`),
    isRead || isFallible ? `${results} := ${call}` : call,
    errorChecks
      ? [braces("if err == nil", checks), errorChecks]
      : [isFallible && braces("if err != nil", "panic(err)"), checks],
  ];
}

export function reproSource(plan: ReproPlan, style: GoStyle): string {
  const context = { api: plan.api, whole: plan.api, style };
  const written = writtenCall(plan, syntaxOf(context));
  const loading = style.load && braces(`if err := ${style.load}(); err != nil`, "panic(err)");
  const main = braces("func main()", written ? callLines(written, context) : loading);
  const body = [...(written ? callbackTypes(written, context) : []), main];
  const helpers = helpersOf(body, {
    "check(": braces(
      "func check[T any](what string, expected, got T)",
      braces("if fmt.Sprint(expected) != fmt.Sprint(got)", [
        String.raw`fmt.Printf("%s: expected %+q, got %+q\n", what, fmt.Sprint(expected), fmt.Sprint(got))`,
        "os.Exit(1)",
      ]),
    ),
    "pointer[": "func pointer[T any](value T) *T { return &value }",
    "is[": "func is[T any](value any) bool { _, ok := value.(T); return ok }",
    "message(": braces("func message(err error) string", [
      braces("if text, ok := func() (string, bool)", style.message, "(); ok { return text }"),
      "return err.Error()",
    ]),
  });
  const imports = helpersOf([helpers, body], {
    "context.": '"context"',
    "fmt.": '"fmt"',
    "math.": '"math"',
    "os.": '"os"',
  });
  const bindings = `${written || loading ? "api" : "_"} "${style.module}"`;
  return sourceText([
    "package main",
    [...imports, bindings].map((name) => `import ${String(name)}`),
    ...helpers,
    ...body,
  ]);
}
