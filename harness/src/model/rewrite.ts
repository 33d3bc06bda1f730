import type { Callable, Field, Interface, Signature, Variant } from "./interface.js";
import { writtenTypes } from "./reach.js";
import type { NamePosition } from "./trial.js";
import { type Type, mapType, reprOf } from "./type.js";

/** Changes every type that is written in the interface, at its outermost. A result's owner is its callable. */
export function rewriteTypes(api: Interface, change: (type: Type, owner: Field | Callable) => Type): Interface {
  const field = <T extends Field>(old: T): T => ({ ...old, type: change(old.type, old) });
  const body = <T extends { fields: readonly Field[] }>(old: T): T => ({ ...old, fields: old.fields.map(field) });
  const callable = <T extends Callable>(old: T): T => ({
    ...old,
    params: old.params.map(field),
    ...(old.returns && { returns: change(old.returns, old) }),
  });
  return {
    ...api,
    records: api.records.map(body),
    enums: api.enums.map((old) => ({ ...old, variants: old.variants.map(body) })),
    errors: api.errors.map((old) => ({ ...old, codes: old.codes.map(body) })),
    callbacks: api.callbacks.map((old) => ({ ...old, methods: old.methods.map(callable) })),
    signatures: api.signatures.map(callable),
  };
}

/** `place` counts a parameter, field, variant or callback method among its siblings, and is 0 for the rest. */
export type Renaming = (name: string, position: NamePosition, place: number) => string;

/** Renames everything. A type is asked about wherever it is used, and must get one answer. */
export function rewriteNames(api: Interface, rename: Renaming): Interface {
  const typeName = (name: string): string => rename(name, "type", 0);
  const each = <T extends { name: string }>(olds: readonly T[], position: NamePosition): T[] =>
    olds.map((old, place) => ({ ...old, name: rename(old.name, position, place) }));
  const types = <T extends { name: string }>(olds: readonly T[]): T[] =>
    olds.map((old) => ({ ...old, name: typeName(old.name) }));
  const body = <T extends Pick<Variant, "fields">>(old: T): T => ({ ...old, fields: each(old.fields, "field") });
  const callable = <T extends Callable>(old: T, params: NamePosition): T => ({
    ...old,
    params: each(old.params, params),
    ...(old.throws?.kind === "domain" && { throws: { kind: "domain", name: typeName(old.throws.name) } }),
  });
  const signature = (old: Signature): Signature => ({
    ...callable(old, "parameter"),
    name: rename(old.name, old.owner ? "method" : "function", 0),
    ...(old.owner && { owner: { ...old.owner, object: typeName(old.owner.object) } }),
  });
  const renamed: Interface = {
    ...api,
    signatures: api.signatures.map(signature),
    records: types(api.records).map(body),
    enums: types(api.enums).map((old) => ({ ...old, variants: each(old.variants, "variant").map(body) })),
    errors: types(api.errors).map((old) => ({ ...old, codes: each(old.codes, "error-code").map(body) })),
    objects: types(api.objects),
    callbacks: types(api.callbacks).map((old) => ({
      ...old,
      methods: each(old.methods, "callback-method").map((method) => callable(method, "callback-parameter")),
    })),
  };
  return rewriteTypes(renamed, (outer) =>
    mapType(outer, (type) => ({
      ...type,
      ...("name" in type && { name: typeName(type.name) }),
      ...(type.custom !== undefined && { custom: typeName(type.custom) }),
      ...(type.innerCustoms && { innerCustoms: type.innerCustoms.map(typeName) }),
      ...(type.customItem !== undefined && { customItem: typeName(type.customItem) }),
    })),
  );
}

/** Every name in the interface, with its position. A type is listed wherever it is used. */
export function namesOf(api: Interface): { readonly name: string; readonly position: NamePosition }[] {
  const names: { name: string; position: NamePosition }[] = [];
  rewriteNames(api, (name, position) => {
    names.push({ name, position });
    return name;
  });
  return names;
}

/** The custom types that the interface uses, each with the type that it crosses as. */
export function customsOf(api: Interface): { readonly name: string; readonly repr: Type }[] {
  const customs = new Map<string, Type>();
  const add = (type: Type): void => {
    if (type.custom === undefined) return;
    add(reprOf(type));
    customs.set(type.custom, reprOf(type));
  };
  for (const outer of writtenTypes(api)) {
    mapType(outer, (type) => {
      if (type.customItem !== undefined) customs.set(type.customItem, { kind: "u8" });
      add(type);
      return type;
    });
  }
  return [...customs].map(([name, repr]) => ({ name, repr }));
}
