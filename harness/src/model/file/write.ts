import type { Declared, EnumDecl, Field, Interface, Param, RecordDecl, Signature, Variant } from "../interface.js";
import { customsOf } from "../rewrite.js";
import { type Type, typeText, withoutRustSpelling } from "../type.js";
import { defaultData } from "./defaults.js";
import { formatVersion, memberKeys, roles } from "./schema.js";
import { spellType } from "./type-syntax.js";
import { type Data, type Mapping, yamlText } from "./yaml-text.js";

/** `function`, or `Object.member`. */
export function qualifiedName({ owner, name }: Signature): string {
  return owner ? `${owner.object}.${name}` : name;
}

function membersOf(api: Interface, object: string, role: string): Signature[] {
  return api.signatures.filter(({ owner }) => owner?.object === object && owner.role === role);
}

function unlessEmpty(items: readonly Data[]): readonly Data[] | undefined {
  return items.length > 0 ? items : undefined;
}

/** The sections of a file. Unless they are `extended`, they leave out how Rust spells and lays out a type. */
export function sectionsOf(api: Interface, extended: boolean): Mapping {
  const extra = <T>(value: T): T | undefined => (extended ? value : undefined);
  const type = (each: Type): string => (extended ? spellType(each) : typeText(withoutRustSpelling(each)));
  const head = ({ name, doc, deprecated }: Declared): Mapping => ({ name, doc, deprecated });
  const plainField = (each: Field): Mapping => ({ name: each.name, type: type(each.type), doc: each.doc });
  const fallback = (each: Field): Data | undefined =>
    extended && each.default ? defaultData(api, each.type, each.default) : undefined;
  const field = (each: Field): Mapping => ({ ...plainField(each), default: fallback(each) });
  const param = (each: Param): Mapping => ({
    ...plainField(each),
    borrowed: extra(each.borrowed),
    default: fallback(each),
    constant: extra(each.constant),
  });
  const body = (each: Variant): Mapping => ({ doc: each.doc, fields: unlessEmpty(each.fields.map(field)) });
  const domain = (name: string): string => (extended && name === "any" ? "`any`" : name);
  const callable = (each: Signature): Mapping => ({
    ...head(each),
    implements: each.standard,
    params: each.standard ? undefined : unlessEmpty(each.params.map(param)),
    return: each.returns && each.owner?.role !== "constructor" && !each.standard ? type(each.returns) : undefined,
    throws: each.throws && (each.throws.kind === "any" ? "any" : domain(each.throws.name)),
    async: each.async,
    cancellable: each.cancellable,
    module: extra(each.module),
    udl: extra(each.udl),
  });
  const variants = (all: readonly Variant[]): Mapping[] => {
    const counted = all.every(({ value }, at) => value === at);
    return all.map((each) => ({ name: each.name, value: counted ? undefined : each.value, ...body(each) }));
  };
  const methods = ({ name }: Declared): Mapping => ({
    methods: unlessEmpty(membersOf(api, name, "method").map(callable)),
  });
  const record = (each: RecordDecl): Mapping => ({
    ...head(each),
    ...extra({ packed: each.packed, align: each.align, generic: each.generic, form: each.form }),
    fields: each.fields.map(field),
    ...methods(each),
  });
  const enumeration = (each: EnumDecl): Mapping => ({
    ...head(each),
    ...extra({ tag: each.tag, layout: each.layout, error: each.error }),
    variants: variants(each.variants),
    ...methods(each),
  });
  const members = (object: string): Mapping =>
    Object.fromEntries(
      roles.map((role) => [memberKeys[role], unlessEmpty(membersOf(api, object, role).map(callable))]),
    );
  return {
    doc: api.doc,
    options: extra(api.options),
    customs: extra(unlessEmpty(customsOf(api).map(({ name, repr }) => ({ name, repr: type(repr) })))),
    records: unlessEmpty(api.records.map(record)),
    enums: unlessEmpty(api.enums.map(enumeration)),
    errors: unlessEmpty(
      api.errors.map((each) => ({
        ...head(each),
        deprecated: extra(each.deprecated),
        plain: extra(each.plain),
        codes: each.codes.map((code) => ({ name: code.name, code: code.value, message: code.message, ...body(code) })),
      })),
    ),
    interfaces: unlessEmpty(
      api.objects.map((each) => ({
        ...head(each),
        ...extra({ align: each.align, trait: each.trait }),
        ...members(each.name),
      })),
    ),
    callbacks: unlessEmpty(
      api.callbacks.map((each) => ({ ...head(each), methods: each.methods.map(callable), form: each.form })),
    ),
    functions: unlessEmpty(api.signatures.filter(({ owner }) => !owner).map(callable)),
  };
}

/** The interface in bindcheck's format. `parseInterface` reads back an equal model, with the signatures in order. */
export function interfaceText(api: Interface): string {
  const owners = [...api.objects, ...api.records, ...api.enums];
  const members = owners.flatMap(({ name }) => roles.flatMap((role) => membersOf(api, name, role)));
  const inFileOrder = members.every((member, at) => member === api.signatures[at]);
  const order = inFileOrder ? undefined : api.signatures.map(qualifiedName);
  return yamlText({ format: formatVersion, ...sectionsOf(api, true), order });
}
