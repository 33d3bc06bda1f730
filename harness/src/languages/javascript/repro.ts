import { probesOf } from "../../model/probes.js";
import { type Code, block, indent, sourceText } from "../../support/code.js";
import type { CheckSyntax } from "../comparisons.js";
import { type ErrorSyntax, type ReproPlan, type WrittenCall, helpersOf, writtenCall } from "../repro.js";
import { callExpression, isError } from "./calls.js";
import { literalSyntax } from "./literals.js";
import type { JavaScriptStyle } from "./style.js";
import { type Context, freeFunction } from "./values.js";

function syntaxOf(context: Context): CheckSyntax & ErrorSyntax {
  const { style } = context;
  const isMap = style.maps === "Map";
  return {
    ...literalSyntax(style),
    float: (width, decimal, bits) =>
      decimal ?? `Buffer.from("${bits}", "hex").read${width === "f32" ? "Float" : "Double"}BE()`,
    handle: (kind, name, serial) =>
      kind === "callback" ? `my${name}` : `${freeFunction(probesOf(name).make, style)}(${serial})`,
    check: (what, expected, got) => `check(${what}, ${expected}, ${got});`,
    // JavaScript has one NaN.
    bits: (of) => of,
    numbers: (of) => `[...${of}]`,
    size: (of, { kind }) => (kind === "list" ? `${of}.length` : isMap ? `${of}.size` : `Object.keys(${of}).length`),
    item: (of, at) => `${of}[${at}]`,
    entry: (of, key) => (isMap ? `${of}.get(${key})` : `${of}[${key}]`),
    field: (of, { fields }, at) => `${of}.${style.field(fields[at]?.name ?? "")}`,
    isPresent: (of) => `${of} !== null`,
    unwrapped: (of) => of,
    isVariant: (of, declaration, variant) => style.isVariant(declaration, variant).replace(/\bvalue\b/g, () => of),
    variantField: (of, _, { fields }, at) => `${of}.${style.field(fields[at]?.name ?? "")}`,
    message: style.message,
    isCode: (domain, code) => isError(domain, code, context),
  };
}

function callbackObjects({ callbacks }: WrittenCall, style: JavaScriptStyle): Code[] {
  return callbacks.map(({ callback, methods }) => {
    const bodies = methods.map(({ method, checks, result }) => {
      const reply = style.wrappedReplies && method.throws ? `${style.wrappedReplies.ok}(${result})` : result;
      const params = method.params.map((_, at) => `arg${at}`).join(", ");
      return block(`${style.callable(method.name)}(${params})`, [checks, reply && `return ${reply};`], ",");
    });
    return block(`const my${callback.name} =`, bodies, ";");
  });
}

function callLines({ signature, args, checks, errorChecks }: WrittenCall, context: Context): Code {
  const call = callExpression({ ...signature, cancellable: undefined }, args, context);
  const lines = [`const result = ${signature.async ? "await " : ""}${call};`, checks];
  return errorChecks ? ["try {", indent(lines), block("} catch (error)", errorChecks)] : lines;
}

const helpers = {
  "check(": block("function check(what, expected, got)", [
    String.raw`const show = (value) => inspect(value).replace(/[^ -~]/gu, (c) => "\\u{" + c.codePointAt(0).toString(16) + "}");`,
    "if (show(expected) === show(got)) return;",
    "console.log(`${what}: expected ${show(expected)}, got ${show(got)}`);",
    "process.exit(1);",
  ]),
  "typed(": "const typed = (Holder, items) => Holder.from(items);",
};

export function reproSource(plan: ReproPlan, style: JavaScriptStyle): string {
  const context = { api: plan.api, style };
  const written = writtenCall(plan, syntaxOf(context));
  const body = written ? [...callbackObjects(written, style), callLines(written, context)] : [];
  return sourceText([
    [
      helpersOf(body, { "check(": 'import { inspect } from "node:util";' }),
      `import * as api from "../${style.entry}";`,
    ],
    ...helpersOf(body, helpers),
    style.initialise,
    ...body,
  ]);
}
