import { pascalCase, snakeCase } from "change-case";
import {
  type Callable,
  type CallbackDecl,
  type Interface,
  type RecordDecl,
  type Signature,
  declared,
} from "../../../model/interface.js";
import { placedTypes } from "../../../model/reach.js";
import { type Type, scalarKinds } from "../../../model/type.js";

/** The module that holds every type. */
export const moduleName = "root";

/** The modules round a function, the outermost first. */
export function modulePath({ module }: Pick<Signature, "module">): string[] {
  if (module === undefined) return [moduleName];
  return module === "nested" ? [moduleName, "inner"] : ["other"];
}

/** What most targets call a function. */
export function prefixedName(signature: Pick<Signature, "name" | "module">): string {
  return [...modulePath(signature), signature.name].join("_");
}

/** The C name of a function or a type. */
export function symbolOf(name: string, module?: Signature["module"]): string {
  return `weaveffi_${prefixedName({ name, module })}`;
}

export const pascal = (name: string): string => pascalCase(name, { mergeAmbiguousCharacters: true });

export function iteratorOf({ name, module }: Signature): string {
  return symbolOf(`${pascal(name)}Iterator`, module);
}

/** Each method of a callback is a callback of the interface file, with a listener of its own. */
export function listenersOf({ name, methods }: CallbackDecl): { method: Callable; event: string; listener: string }[] {
  return methods.map((method) => ({
    method,
    event: `${name}_${method.name}`,
    listener: `${snakeCase(name)}_${method.name}`,
  }));
}

/** A function that takes a callback is given the ids under which its methods were registered. */
export const listenerIds: Type = { kind: "list", item: { kind: "u64" } };

/** Builders are meant for complex structs. Where the bindings have one, the consumer makes the struct with it. */
export function hasBuilder({ fields }: RecordDecl): boolean {
  return fields.length >= 5;
}

/** Most targets leave out a struct's `_create`, so that their users get every struct from a function like this. */
export function makerOf({ name, fields }: RecordDecl): Signature {
  return {
    name: `bindcheck_new_${snakeCase(name)}`,
    params: fields.map(({ type }, place) => ({ name: `p${place}`, type })),
    returns: { kind: "record", name },
  };
}

/** The records that a consumer must be able to make. */
export function passedRecords(api: Interface): RecordDecl[] {
  const names = placedTypes(api).flatMap(({ type, direction }) =>
    type.kind === "record" && direction === "to-rust" ? [type.name] : [],
  );
  return [...new Set(names)].map((name) => declared(api.records, name));
}

/** How the header spreads a parameter or a result over slots. A null pointer stands for an absent value. */
export type Crossing =
  | { readonly kind: "element" }
  | { readonly kind: "boxed"; readonly inner: Type }
  | { readonly kind: "bytes" }
  | { readonly kind: "list"; readonly item: Type }
  | { readonly kind: "map"; readonly key: Type; readonly value: Type };

export function isByValue({ kind }: Type): boolean {
  return kind === "enum" || (scalarKinds as readonly string[]).includes(kind);
}

export function crossingOf(type: Type): Crossing {
  if (type.kind === "optional") {
    const { inner } = type;
    return isByValue(inner) || inner.kind === "optional" ? { kind: "boxed", inner } : crossingOf(inner);
  }
  if (type.kind === "list" || type.kind === "map") return type;
  return { kind: type.kind === "bytes" ? "bytes" : "element" };
}

/** The type that gives an item of an array its C type. The header looks through optionals and lists. */
export function coreOf(type: Type): Type {
  if (type.kind === "optional") return coreOf(type.inner);
  return type.kind === "list" ? coreOf(type.item) : type;
}

function fitsOneSlot(type: Type): boolean {
  const isPointer = ({ kind }: Type): boolean => kind === "string" || kind === "record" || kind === "object";
  return isByValue(type) || isPointer(type.kind === "optional" ? type.inner : type);
}

function losesParts(type: Type): boolean {
  const crossing = crossingOf(type);
  if (crossing.kind === "map") return !fitsOneSlot(crossing.key) || !fitsOneSlot(crossing.value);
  if (crossing.kind === "list") return !fitsOneSlot(crossing.item);
  return crossing.kind === "boxed" && !fitsOneSlot(crossing.inner);
}

/** Whether the header leaves out a length or an absence that this signature needs, which no wrapper can make up for. */
export function outgrowsHeader({ async, returns }: Signature, api: Interface): boolean {
  const isOptional = (type: Type | undefined, ...kinds: string[]): boolean =>
    type?.kind === "optional" && kinds.includes(type.inner.kind);
  return (
    (async === true && isOptional(returns, "bytes", "list")) ||
    placedTypes(api).some(
      ({ type, direction }) => losesParts(type) || (direction === "from-rust" && isOptional(type, "map")),
    )
  );
}
