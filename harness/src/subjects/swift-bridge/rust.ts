import type { Interface, Signature, Variant } from "../../model/interface.js";
import { sliceFor } from "../../model/reach.js";
import { type Type, isNamed, partsOf } from "../../model/type.js";
import { type Code, block } from "../../support/code.js";
import { fieldLines, objectItem, recordMacro, variantLines, variantsMacro } from "../rust/declarations.js";
import { functionItem, resultType } from "../rust/functions.js";
import { withCheckFunction } from "../rust/plain-body.js";
import { bareStyle } from "../rust/style.js";
import { RustTypes, identifier } from "../rust/syntax.js";
import { isInitialiser } from "./capabilities.js";
import { conversionOf, formDeclarations, formItems, sizeOf, swiftTypeDeclarations, swiftTypeItems } from "./forms.js";

/** Nothing outside the bridge modules has an attribute. */
function typesOf(api: Interface, plain: RustTypes["plain"]): RustTypes {
  const types: RustTypes = new RustTypes(
    api,
    {
      ...bareStyle,
      objects: "owned",
      untypedError: { type: "String", from: "::std::convert::identity" },
      converted: (type) => conversionOf(api, type, types),
    },
    plain,
  );
  return types;
}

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
    ...api.records
      .filter(({ form }) => form === undefined)
      .map((record) => ({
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
    ...signature.params.map((param) => `${identifier(param.name)}: ${types.param(param).replace(/^ffi::/, "")}`),
  ];
  // Without its owner, a constructor returns the type by its name. The module has no `Self`.
  const result = resultType({ ...signature, owner: undefined }, types);
  const attribute = isInitialiser(signature) ? "init" : `associated_to = ${object}`;
  return [
    owner && owner.role !== "method" && `#[swift_bridge(${attribute})]`,
    `${signature.async ? "async " : ""}fn ${identifier(signature.name)}(${params.join(", ")})${result ? ` -> ${result}` : ""};`,
  ];
}

/** A second bridge module, for the functions that stand apart. It declares the types that they name once more. */
function siblingModule(api: Interface, types: RustTypes): Code {
  const signatures = api.signatures.filter(({ module }) => module !== undefined);
  if (signatures.length === 0) return [];
  const { records, enums, errors, objects } = sliceFor(api, signatures);
  const again = (attributes: string, item: string): Code => [`#[swift_bridge(already_declared${attributes})]`, item];
  const opaque = records.filter(({ form }) => form === "opaque");
  return [
    "#[swift_bridge::bridge]",
    block("mod sibling", [
      records.map(({ name, form }) => !form && again(', swift_repr = "struct"', `struct ${identifier(name)};`)),
      [...enums, ...errors].map(({ name }) => again("", `enum ${identifier(name)} {}`)),
      block('extern "Rust"', [
        objects.map(({ name }) => again("", `type ${identifier(name)};`)),
        opaque.map((record) => again(`, Copy(${sizeOf(record)})`, `type ${identifier(record.name)};`)),
        signatures.map((signature) => declaration(signature, types)),
      ]),
    ]),
  ];
}

/** The reference crate's `lib.rs`: the bridge modules, and then what they declare. */
export function bridgeSource(api: Interface, plain?: RustTypes["plain"]): string {
  const types = typesOf(api, plain);
  const shared = partsFirst(sharedTypes(api, types));
  const itemsOf = (object: string | undefined): Code[] =>
    api.signatures.filter(({ owner }) => owner?.object === object).map((each) => functionItem(each, types));
  const opaque = block('extern "Rust"', [
    api.objects.map(({ name }) => `type ${identifier(name)};`),
    api.records.map((record) => formDeclarations(record, types)),
    api.signatures.map((signature) => !signature.module && declaration(signature, types)),
  ]);
  const sections = [
    "#![allow(warnings)]",
    types.imports(),
    types.wired("::bindcheck::install!();"),
    [
      "#[swift_bridge::bridge]",
      block("mod ffi", [
        shared.map(({ definition }) => [definition, ""]),
        opaque,
        api.callbacks.map((callback) => swiftTypeDeclarations(callback, types)),
      ]),
    ],
    siblingModule(api, types),
    ...shared.map(({ name, macro }) => [`use ffi::${identifier(name)};`, types.wired(macro)]),
    ...api.records.map((record) => formItems(record, types)),
    ...api.callbacks.map((callback) => types.wired(swiftTypeItems(callback, types))),
    ...api.objects.map((object) => [
      objectItem(object, types),
      block(`impl ${identifier(object.name)}`, itemsOf(object.name)),
    ]),
    ...itemsOf(undefined),
  ];
  return withCheckFunction(sections, types);
}
