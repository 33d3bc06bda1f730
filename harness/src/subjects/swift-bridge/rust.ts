import type { Interface, Signature, Variant } from "../../model/interface.js";
import { type Type, isNamed, partsOf } from "../../model/type.js";
import { type Code, block, sourceText } from "../../support/code.js";
import { fieldLines, objectItem, recordMacro, variantLines, variantsMacro } from "../rust/declarations.js";
import { functionItem, resultType } from "../rust/functions.js";
import { type RustStyle, bareStyle } from "../rust/style.js";
import { RustTypes, identifier } from "../rust/syntax.js";
import { isInitialiser } from "./capabilities.js";

/** Nothing outside the bridge module has an attribute. */
const style: RustStyle = {
  ...bareStyle,
  objects: "owned",
  untypedError: { type: "String", from: "::std::convert::identity" },
};

/** A struct or an enum, which the bridge module itself defines. */
interface Shared {
  readonly name: string;
  readonly fieldTypes: readonly Type[];
  readonly definition: Code;
  readonly macro: string;
}

function sharedTypes(api: Interface, types: RustTypes): Shared[] {
  const choice = (name: string, variants: readonly Variant[]): Shared => ({
    name,
    fieldTypes: variants.flatMap(({ fields }) => fields.map(({ type }) => type)),
    definition: block(
      `enum ${identifier(name)}`,
      variants.map((variant) => variantLines(variant, types, false)),
    ),
    macro: variantsMacro(identifier(name), variants),
  });
  return [
    ...api.records.map((record) => ({
      name: record.name,
      fieldTypes: record.fields.map(({ type }) => type),
      definition: [
        '#[swift_bridge(swift_repr = "struct")]',
        block(`struct ${identifier(record.name)}`, fieldLines(record.fields, types, "")),
      ],
      macro: recordMacro(record),
    })),
    ...api.enums.map(({ name, variants }) => choice(name, variants)),
    ...api.errors.map(({ name, codes }) => choice(name, codes)),
  ];
}

/** The C header keeps the module's order, and an interface has none, so each type follows those that it holds. */
function partsFirst(shared: readonly Shared[]): Shared[] {
  const byName = new Map(shared.map((each) => [each.name, each]));
  const ordered: Shared[] = [];
  const visitType = (type: Type): void => (isNamed(type) ? visit(type.name) : partsOf(type).forEach(visitType));
  const visit = (name: string): void => {
    const each = byName.get(name);
    if (each === undefined) return;
    byName.delete(name);
    each.fieldTypes.forEach(visitType);
    ordered.push(each);
  };
  for (const { name } of shared) visit(name);
  return ordered;
}

function declaration(signature: Signature, types: RustTypes): Code {
  const { owner } = signature;
  const object = owner && identifier(owner.object);
  const params = [
    ...(owner?.role === "method" ? [`self: &${object}`] : []),
    ...signature.params.map((param) => `${identifier(param.name)}: ${types.param(param)}`),
  ];
  // Without its owner, a constructor returns the type by its name. The module has no `Self`.
  const result = resultType({ ...signature, owner: undefined }, types);
  const attribute = isInitialiser(signature) ? "init" : `associated_to = ${object}`;
  return [
    owner && owner.role !== "method" && `#[swift_bridge(${attribute})]`,
    `${signature.async ? "async " : ""}fn ${identifier(signature.name)}(${params.join(", ")})${result ? ` -> ${result}` : ""};`,
  ];
}

/** The reference crate's `lib.rs`: one bridge module, and then what it declares. */
export function bridgeSource(api: Interface): string {
  const types = new RustTypes(api, style);
  const shared = partsFirst(sharedTypes(api, types));
  const itemsOf = (object: string | undefined): Code[] =>
    api.signatures.filter(({ owner }) => owner?.object === object).map((each) => functionItem(each, types));
  const opaque = block('extern "Rust"', [
    api.objects.map(({ name }) => `type ${identifier(name)};`),
    api.signatures.map((signature) => declaration(signature, types)),
  ]);
  return sourceText([
    "#![allow(warnings)]",
    "::bindcheck::install!();",
    ["#[swift_bridge::bridge]", block("mod ffi", [shared.map(({ definition }) => [definition, ""]), opaque])],
    ...shared.map(({ name, macro }) => [`use ffi::${identifier(name)};`, macro]),
    ...api.objects.map((object) => [
      objectItem(object, types),
      block(`impl ${identifier(object.name)}`, itemsOf(object.name)),
    ]),
    ...itemsOf(undefined),
  ]);
}
