import type { Declared, Field, Interface, Param, RecordDecl, Signature, Variant } from "../interface.js";
import { optionLines } from "../options.js";
import { customsOf } from "../rewrite.js";
import { typeText } from "../type.js";
import { defaultData } from "./defaults.js";
import { quoted } from "./wording.js";
import { qualifiedName } from "./write.js";
import { flowText } from "./yaml-text.js";

function paramText(api: Interface, param: Param): string {
  const text = `${param.name}: ${param.borrowed ? "&" : ""}${typeText(param.type)}`;
  if (param.default === undefined) return text;
  const value =
    param.default.kind === "string"
      ? quoted(param.default.value)
      : flowText(defaultData(api, param.type, param.default));
  return `${text} = ${param.constant ? "const " : ""}${value}`;
}

/** One line, such as `async fn Obj0.fn0(self, p0: &[i32]) -> Rec0 throws Fault0`. */
export function signatureText(api: Interface, signature: Signature): string {
  const { owner, returns, throws } = signature;
  const params = [
    ...(owner?.role === "method" ? ["self"] : []),
    ...signature.params.map((param) => paramText(api, param)),
  ];
  return [
    signature.cancellable && "cancellable",
    signature.async && "async",
    owner?.role === "constructor" && "constructor",
    `fn ${qualifiedName(signature)}(${params.join(", ")})`,
    returns && `-> ${typeText(returns)}`,
    throws && `throws ${throws.kind === "any" ? "any" : throws.name}`,
    signature.module && `in a ${signature.module} ${signature.module === "dependent" ? "crate" : "module"}`,
    signature.standard && `as ${signature.standard}`,
    signature.udl && "in UDL",
  ]
    .filter(Boolean)
    .join(" ");
}

function braced(parts: readonly string[], separator = ", "): string {
  return parts.length === 0 ? "{}" : `{ ${parts.join(separator)} }`;
}

function fieldsText(api: Interface, fields: readonly Field[]): string {
  return braced(fields.map((field) => paramText(api, field)));
}

function words(...parts: (string | undefined)[]): string {
  return parts.filter(Boolean).join(" ");
}

function recordText(api: Interface, { name, fields, packed, align, generic, form }: RecordDecl): string {
  const alignment = align === undefined ? undefined : `align(${align})`;
  return words(form, generic && "generic", packed && "packed", "record", name, alignment, fieldsText(api, fields));
}

function caseText(api: Interface, { name, fields, value }: Variant, withValue: boolean): string {
  return `${name}${fields.length > 0 ? ` ${fieldsText(api, fields)}` : ""}${withValue ? ` = ${value}` : ""}`;
}

/** The docs and the notice of a declaration and of its parts, since awkward text can be the whole of a finding. */
function notes(declaration: Omit<Declared, "name">, parts: readonly Declared[] = []): string[] {
  const lines = ({ doc, deprecated }: Omit<Declared, "name">, of: string): string[] => [
    ...(doc === undefined ? [] : [`  doc${of}: ${quoted(doc)}`]),
    ...(deprecated === undefined ? [] : [`  deprecated${of}: ${quoted(deprecated)}`]),
  ];
  return [...lines(declaration, ""), ...parts.flatMap((part) => lines(part, ` of ${part.name}`))];
}

/** A line for each signature and then for each declaration, with any docs indented below it. */
export function describeInterface(api: Interface): string[] {
  const withFields = (cases: readonly Variant[]): Declared[] => cases.flatMap((each) => [each, ...each.fields]);
  return [
    ...optionLines(api.options).map((line) => `option ${line}`),
    ...notes(api).map((line) => line.trimStart()),
    ...api.signatures.flatMap((each) => [signatureText(api, each), ...notes(each, each.params)]),
    ...customsOf(api).map(({ name, repr }) => `custom ${name} = ${typeText(repr)}`),
    ...api.records.flatMap((each) => [recordText(api, each), ...notes(each, each.fields)]),
    ...api.enums.flatMap((each) => {
      const chosen = each.variants.some(({ value }, at) => value !== at);
      const variants = each.variants.map((variant) => caseText(api, variant, chosen));
      return [
        words(each.layout, each.error && "error", "enum", each.name, each.tag && `tag(${each.tag})`, braced(variants)),
        ...notes(each, withFields(each.variants)),
      ];
    }),
    ...api.errors.flatMap((each) => [
      `${each.plain ? "plain " : ""}error ${each.name} ${braced(each.codes.map((code) => `${caseText(api, code, true)} ${quoted(code.message)}`))}`,
      ...notes(each, withFields(each.codes)),
    ]),
    ...api.objects.flatMap((each) => [
      `${each.trait ? "trait" : "object"} ${each.name}${each.align === undefined ? "" : ` align(${each.align})`}`,
      ...notes(each),
    ]),
    ...api.callbacks.flatMap((each) => [
      `callback ${each.name} ${braced(
        each.methods.map((method) => signatureText(api, method)),
        "; ",
      )}`,
      ...notes(
        each,
        each.methods.flatMap((method) => [method, ...method.params]),
      ),
    ]),
  ];
}
