import { type Callable, type Interface, type Param, type Signature, unnamed } from "../interface.js";
import { traitShape } from "../standard-traits.js";
import type { Type } from "../type.js";
import {
  enumOf,
  errorOf,
  fieldOf,
  headOf,
  objectOf,
  recordOf,
  requireFiniteTypes,
  requireNoIterator,
  withFieldDefaults,
} from "./build-types.js";
import { fieldUses, namesIn, usersOf } from "./containment.js";
import { readDefault } from "./defaults.js";
import { limits } from "./limits.js";
import { type Refuse, refuse, refuser } from "./place.js";
import {
  type CallableEntry,
  type Declarations,
  type Document,
  type FieldEntry,
  memberKeys,
  roles,
  sections,
} from "./schema.js";
import { Scope, requireUniqueNames } from "./scope.js";
import { didYouMean, shown } from "./wording.js";
import { qualifiedName } from "./write.js";

interface Context {
  readonly scope: Scope;
  readonly types: Pick<Interface, "records" | "enums">;
  /** The callbacks, and the records and enums that hold one. */
  readonly holdsCallback: ReadonlySet<string>;
}

function requireNoCallback(type: Type, context: Context, refuseHere: Refuse): void {
  const name = namesIn(type).find((each) => context.holdsCallback.has(each));
  if (name !== undefined)
    refuseHere(`${shown(name)} would carry a callback out of Rust, but callbacks only go in. Use an object here.`);
}

function requireNoCallbackFields(entries: readonly FieldEntry[], context: Context): void {
  for (const entry of entries) requireNoCallback(fieldOf(entry, context.scope).type, context, refuser(entry, "type"));
}

function paramsOf(callable: CallableEntry, context: Context): Param[] {
  const entries = callable.params ?? [];
  const named = entries.filter(({ name }) => name !== unnamed);
  requireUniqueNames(named, "parameter");
  return entries.map((entry, at) => {
    const param = { ...fieldOf(entry, context.scope), ...(entry.borrowed === true && { borrowed: true as const }) };
    if (entry.default !== undefined) {
      const value = readDefault(context.types, param.type, entry.default, refuser(entry, "default"));
      return { ...param, default: value, ...(entry.constant && { constant: true }) };
    }
    if (entry.constant) refuse(entry, "constant", `a constant needs a value. Add "default".`);
    if (entries[at - 1]?.default !== undefined) {
      refuse(
        entry,
        "name",
        `${shown(entry.name)} follows a parameter with a default. Give it one too, or move it before.`,
      );
    }
    return param;
  });
}

function callableOf(entry: CallableEntry, context: Context): Callable {
  return {
    ...headOf(entry),
    params: paramsOf(entry, context),
    ...(typeof entry.return === "string" && { returns: context.scope.type(entry.return, refuser(entry, "return")) }),
    ...(typeof entry.throws === "string" && { throws: context.scope.throws(entry.throws, refuser(entry, "throws")) }),
    ...(entry.async === true && { async: true }),
  };
}

function callbackMethodOf(entry: CallableEntry, context: Context): Callable {
  for (const key of ["cancellable", "implements", "udl"] as const) {
    if (entry[key]) refuse(entry, key, `"${key}" is not for a callback's method. Remove it.`);
  }
  if (entry.module) refuse(entry, "module", `only a free function has a module of its own. Remove "module".`);
  const method = callableOf(entry, context);
  if (method.returns) requireNoIterator(method.returns, refuser(entry, "return"));
  requireNoCallbackFields(entry.params ?? [], context);
  return method;
}

function traitOf(entry: CallableEntry, owner: Signature["owner"]): Partial<Signature> {
  const { implements: standard } = entry;
  if (!standard) return {};
  if (owner?.role !== "method")
    return refuse(entry, "implements", `only a method stands for a trait. Move it to "methods".`);
  for (const key of ["params", "return", "throws", "async"] as const) {
    if (entry[key]) refuse(entry, key, `${standard} decides the method's signature. Remove "${key}".`);
  }
  return { standard, ...traitShape(standard, owner) };
}

function requireTraitsOnce(methods: readonly CallableEntry[]): void {
  const again = methods.find(
    (entry, at) => entry.implements && methods.findIndex((other) => other.implements === entry.implements) < at,
  );
  if (again) refuse(again, "implements", `another method stands for ${again.implements} already. Remove one.`);
}

function signatureOf(entry: CallableEntry, context: Context, owner?: Signature["owner"]): Signature {
  if (entry.cancellable && !entry.async)
    refuse(entry, "cancellable", `only an async function can be cancelled. Add "async: true".`);
  if (entry.module && owner) refuse(entry, "module", `only a free function has a module of its own. Remove "module".`);
  const callable = callableOf(entry, context);
  const { returns } = callable;
  if (returns) {
    const refuseHere = refuser(entry, "return");
    if (owner?.role === "constructor")
      refuseHere(`a constructor returns its object. Remove "return", or move it to "statics".`);
    requireNoIterator(returns.kind === "iterator" ? returns.item : returns, refuseHere);
    requireNoCallback(returns, context, refuseHere);
  }
  return {
    ...callable,
    ...(owner && { owner }),
    ...(owner?.role === "constructor" && { returns: { kind: "object", name: owner.object } }),
    ...(entry.cancellable === true && { cancellable: true }),
    ...(entry.module && { module: entry.module }),
    ...(entry.udl === true && { udl: true }),
    ...traitOf(entry, owner),
  };
}

function membersOf(object: Declarations["interfaces"][number]): CallableEntry[] {
  return roles.flatMap((role) => object[memberKeys[role]] ?? []);
}

function ordered(signatures: readonly Signature[], order: readonly string[]): Signature[] {
  const byName = new Map(signatures.map((signature) => [qualifiedName(signature), signature]));
  const first = order.map(
    (name, at) =>
      byName.get(name) ??
      refuse(
        order,
        at,
        `"order" names no signature with ${shown(name)}. ${didYouMean(name, byName.keys(), "Remove it.")}`,
      ),
  );
  return [...new Set([...first, ...signatures])];
}

function gathered(documents: readonly Document[]): Declarations {
  const entries = sections.map((section) => [section, documents.flatMap((each): object[] => each[section] ?? [])]);
  const written = Object.fromEntries(entries) as Declarations;
  const all = [
    ...sections.flatMap((section): object[] => written[section]),
    ...written.interfaces.flatMap(membersOf),
    ...[...written.records, ...written.enums].flatMap(({ methods }) => methods ?? []),
    ...written.callbacks.flatMap(({ methods }) => methods),
  ];
  const excess = all[limits.declarations];
  if (excess)
    refuse(
      excess,
      "name",
      `there are more than ${limits.declarations} declarations. Split the interface, and check each part.`,
    );
  return written;
}

/** The model of a file and its imports. The first document gives the doc comment, the options and the order. */
export function buildInterface(documents: readonly Document[]): Interface {
  const written = gathered(documents);
  const scope = new Scope(
    written,
    documents.some(({ format }) => format !== undefined),
  );
  const types = {
    records: written.records.map((entry) => recordOf(entry, scope)),
    enums: written.enums.map((entry) => enumOf(entry, scope)),
  };
  requireFiniteTypes(types, written);
  const context = {
    scope,
    types,
    holdsCallback: usersOf(
      written.callbacks.map(({ name }) => name),
      fieldUses(types, namesIn),
    ),
  };
  requireNoCallbackFields(
    written.errors.flatMap(({ codes }) => codes.flatMap(({ fields }) => fields ?? [])),
    context,
  );

  requireUniqueNames(written.functions, "function");
  for (const object of written.interfaces) requireUniqueNames(membersOf(object), "member");
  for (const callback of written.callbacks) requireUniqueNames(callback.methods, "method");
  for (const { methods } of [...written.interfaces, ...written.records, ...written.enums])
    requireTraitsOnce(methods ?? []);
  const members = written.interfaces.flatMap((object) =>
    roles.flatMap((role) =>
      (object[memberKeys[role]] ?? []).map((entry) => signatureOf(entry, context, { object: object.name, role })),
    ),
  );
  const valueMethods = (["record", "enum"] as const).flatMap((kind) =>
    written[`${kind}s`].flatMap(({ name, methods }) => {
      requireUniqueNames(methods ?? [], "method");
      return (methods ?? []).map((entry) => signatureOf(entry, context, { object: name, role: "method", kind }));
    }),
  );
  const { doc, options } = documents[0] ?? {};
  return {
    ...(typeof doc === "string" && { doc }),
    ...(options && Object.keys(options).length > 0 && { options }),
    records: types.records.map((record, at) => withFieldDefaults(record, written.records[at], types)),
    enums: types.enums,
    errors: written.errors.map((entry) => errorOf(entry, scope)),
    objects: written.interfaces.map(objectOf),
    callbacks: written.callbacks.map((entry) => ({
      ...headOf(entry),
      methods: entry.methods.map((method) => callbackMethodOf(method, context)),
      ...(entry.form && { form: entry.form }),
    })),
    signatures: ordered(
      [...members, ...valueMethods, ...written.functions.map((entry) => signatureOf(entry, context))],
      documents[0]?.order ?? [],
    ),
  };
}
