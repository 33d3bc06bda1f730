import { type EnumDecl, type Variant, isPlainEnum } from "../../model/interface.js";
import { probesOf } from "../../model/probes.js";
import { type Code, block, indent, sourceText } from "../../support/code.js";
import type { CheckSyntax } from "../comparisons.js";
import { type ErrorSyntax, type ReproPlan, type WrittenCall, helpersOf, writtenCall } from "../repro.js";
import { callExpression, methodHead } from "./calls.js";
import { asEnum } from "./errors.js";
import { literalSyntax } from "./literals.js";
import type { JavaStyle } from "./style.js";
import { isArray, isListedKey } from "./types.js";
import { type Context, variantName } from "./values.js";

function syntaxOf({ whole, style }: Context): CheckSyntax & ErrorSyntax {
  const isVariant = (of: string, declaration: EnumDecl, variant: Variant): string =>
    `${of} ${isPlainEnum(declaration) ? "==" : "instanceof"} ${variantName(declaration, variant, style)}`;
  return {
    ...literalSyntax(style),
    handle: (kind, name, serial) =>
      kind === "callback" ? `new My${name}()` : `${style.callee(probesOf(name).make, whole)}(${serial})`,
    check: (what, expected, got) => `check(${what}, ${expected}, ${got});`,
    bits: (of, width) =>
      width === "f32"
        ? `Integer.toHexString(Float.floatToRawIntBits(${of}))`
        : `Long.toHexString(Double.doubleToRawLongBits(${of}))`,
    numbers: (of) => `Arrays.toString(${of})`,
    size: (of, type) => (type.kind === "list" && isArray(type, style) ? `${of}.length` : `${of}.size()`),
    item: (of, at, type) => (isArray(type, style) ? `${of}[${at}]` : `${of}.get(${at})`),
    entry: (of, key, type) => `${of}.get(${isListedKey(type.key, style) ? `listed(${key})` : key})`,
    has: (of, item) =>
      `${of}.contains(${style.listedByteKeys && item.startsWith("new byte[]") ? `listed(${item})` : item})`,
    ...(style.customField !== undefined && {
      representation: (of, wrapper) => (wrapper === "custom" ? `${of}.${style.customField}` : of),
    }),
    field: (of, { fields }, at) => `${of}.${style.recordField(fields[at]?.name ?? "")}`,
    isPresent: (of, { inner }) => (style.isNullable(inner) ? `${of} != null` : `${of}.isPresent()`),
    unwrapped: (of, { inner }) => (style.isNullable(inner) ? of : `${of}.get()`),
    isVariant,
    variantField: (of, declaration, variant, at) =>
      `((${variantName(declaration, variant, style)}) ${of}).${style.variantField(variant.fields[at]?.name ?? "")}`,
    message: "error.getMessage()",
    isCode(domain, code) {
      const [carrier, codes] = [style.carrier(domain), asEnum(domain, style)];
      if (carrier === undefined) return isVariant("(Object) error", codes, code);
      return `error instanceof ${carrier.type} carrier && ${isVariant(`carrier.${carrier.getter}`, codes, code)}`;
    },
  };
}

function callbackClasses({ callbacks }: WrittenCall, style: JavaStyle): Code[] {
  return callbacks.map(({ callback, methods }) => {
    const bodies = methods.map(({ method, checks = ["throw new UnsupportedOperationException();"], result }) => {
      const isInvoked = !checks[0]?.startsWith("throw ");
      const reply =
        method.async && isInvoked
          ? `java.util.concurrent.CompletableFuture.completedFuture(${result ?? "null"})`
          : result;
      return block(methodHead(method, style), [checks, reply && `return ${reply};`]);
    });
    return block(`static class My${callback.name} implements ${style.type(callback.name)}`, bodies);
  });
}

function callLines({ signature, args, checks, errorChecks }: WrittenCall, context: Context): Code {
  const call = callExpression(signature, context, args) + (signature.async ? ".get()" : "");
  const lines = [signature.returns ? `var result = ${call};` : `${call};`, checks];
  if (errorChecks === undefined) return lines;
  const caught = signature.async
    ? ["} catch (Exception outer)", "Throwable error = outer.getCause();"]
    : ["} catch (Exception error)"];
  return ["try {", indent(lines), block(caught[0] ?? "", [caught[1], errorChecks])];
}

const check = block("static void check(String what, Object expected, Object got)", [
  "if (String.valueOf(expected).equals(String.valueOf(got))) return;",
  'System.out.println(what + ": expected " + expected + ", got " + got);',
  "Runtime.getRuntime().halt(1);",
]);

const helpers = {
  "check(": check,
  "listed(": block("static List<Byte> listed(byte[] bytes)", [
    "List<Byte> items = new ArrayList<>();",
    "for (byte each : bytes) items.add(each);",
    "return items;",
  ]),
  "directBuffer(": block(
    "static java.nio.ByteBuffer directBuffer(byte[] bytes)",
    "return java.nio.ByteBuffer.allocateDirect(bytes.length).put(0, bytes);",
  ),
};

export function reproSource(plan: ReproPlan, style: JavaStyle): string {
  const context = { api: plan.api, whole: plan.api, style };
  const written = writtenCall(plan, syntaxOf(context));
  const main = block(
    "public static void main(String[] arguments) throws Exception",
    written ? callLines(written, context) : style.load,
  );
  const body = [...(written ? callbackClasses(written, style) : []), main];
  const members = [...helpersOf(body, helpers), ...body].map((member, at) => [at > 0 && "", member]);
  return sourceText(["import java.util.*;", block("public class Main", members)]);
}
