import { whyNotOfType } from "../draw/validity/values.js";
import {
  type Callable,
  type EnumDecl,
  type Field,
  type Interface,
  type RecordDecl,
  type Signature,
  type Variant,
  inputsOf,
  isPlainEnum,
} from "../model/interface.js";
import { placedTypes, sliceFor } from "../model/reach.js";
import { rewriteTypes } from "../model/rewrite.js";
import { hasTraitShape } from "../model/standard-traits.js";
import {
  type Type,
  customOf,
  isArray,
  isLeaf,
  isNamed,
  leafKinds,
  listOf,
  mapType,
  partsOf,
  reprOf,
  typeText,
  wrapperOf,
} from "../model/type.js";
import type { Value } from "../model/value.js";
import { defaultText, plainDefault, plainMessage, textCount } from "./size.js";

/** Edits find their target by name, so one that worked on a case can be applied to a smaller one. */
export type ShapeEdit = (api: Interface) => Interface;

type Named = { readonly name: string };

/** Ways to keep fewer of a list: all but one, only one, and each half. */
function fewer<T extends Named>(items: readonly T[], least: number): ((items: readonly T[]) => T[])[] {
  const names = items.map(({ name }) => name);
  const half = Math.ceil(names.length / 2);
  const drops = [
    names,
    ...names.map((name) => names.filter((other) => other !== name)),
    ...(names.length > 3 ? [names.slice(0, half), names.slice(half)] : []),
    ...names.map((name) => [name]),
  ];
  return drops.map((dropped) => (now) => {
    const kept = now.filter(({ name }) => !dropped.includes(name));
    return kept.length >= least ? kept : [...now];
  });
}

function changing<T extends Named>(items: readonly T[], name: string, change: (item: T) => T): T[] {
  return items.map((item) => (item.name === name ? change(item) : item));
}

type Change<T> = (item: T) => T;

function callableChanges<T extends Callable>(callable: T): Change<T>[] {
  return [
    ...fewer(callable.params, 0).map((keep) => (old: T) => ({ ...old, params: keep(old.params) })),
    ({ returns, ...old }) => old as T,
    ({ throws, ...old }) => old as T,
    (old) => (old.throws ? { ...old, throws: { kind: "any" } } : old),
    (old) => ({ ...old, params: old.params.map(({ borrowed, ...param }) => param) }),
    (old) => ({ ...old, params: old.params.map(({ default: _, constant, ...param }) => param) }),
  ];
}

const withoutAsync: Change<Callable> = ({ async, ...old }) => old;

function signatureChanges(signature: Signature): Change<Signature>[] {
  return [
    ...callableChanges(signature),
    ({ async, cancellable, ...old }) => old,
    ({ cancellable, ...old }) => old,
    ({ owner, ...old }) => old,
    ({ module, ...old }) => old,
    ({ standard, ...old }) => old,
    ({ udl, ...old }) => old,
  ];
}

function fieldChanges<T extends { readonly fields: readonly Field[] }>(body: T): Change<T>[] {
  return fewer(body.fields, 0).map((keep) => (old) => ({ ...old, fields: keep(old.fields) }));
}

/** `first` is the lowest discriminant that needs no explaining. */
function variantChanges<T extends Variant>(variants: readonly T[], first: number): Change<readonly T[]>[] {
  const renumbered = (old: readonly T[]): T[] => old.map((variant, at) => ({ ...variant, value: first + at }));
  const plainValues = [1, 256, 65536, ...(first === 0 ? [-1] : [])];
  return [
    renumbered,
    ...fewer(variants, 1).flatMap((keep) => [keep, (old: readonly T[]) => renumbered(keep(old))]),
    ...variants.flatMap((variant) =>
      fieldChanges(variant).map((change) => (old: readonly T[]) => changing(old, variant.name, change)),
    ),
    ...plainValues.map(
      (value) => (old: readonly T[]) => (old.length === 1 ? old.map((only) => ({ ...only, value })) : old),
    ),
  ];
}

const withoutFieldDefaults: Change<RecordDecl> = (old) => ({
  ...old,
  fields: old.fields.map(({ default: _, ...field }) => field),
});

const recordLayoutChanges: readonly Change<RecordDecl>[] = [
  ({ packed, ...old }) => old,
  ({ align, ...old }) => old,
  (old) => (old.align ? { ...old, align: 16 } : old),
  ({ generic, ...old }) => old,
  ({ form, ...old }) => old,
];

const enumLayoutChanges: readonly Change<EnumDecl>[] = [
  ({ tag, layout, ...old }) => old,
  ({ layout, ...old }) => old,
  ({ tag, ...old }) => old,
  (old) => (old.tag ? { ...old, tag: "u8" } : old),
];

/** `spared` is the place of one doc comment or deprecation that stays, among them all. */
export function withoutText(api: Interface, spared = -1): Interface {
  let met = 0;
  const strip = (part: unknown): unknown => {
    if (Array.isArray(part)) return part.map(strip);
    if (typeof part !== "object" || part === null) return part;
    if ("kind" in part) return part;
    const kept = Object.entries(part).filter(([key]) => (key !== "doc" && key !== "deprecated") || met++ === spared);
    return Object.fromEntries(kept.map(([key, value]) => [key, plain(key, value)]));
  };
  const plain = (key: string, value: unknown): unknown => {
    if (key === "default") return defaultText(value as Value) === undefined ? value : plainDefault;
    return key === "message" ? plainMessage : strip(value);
  };
  return strip(api) as Interface;
}

export function declarationEdits(api: Interface): ShapeEdit[] {
  const on = <K extends Exclude<keyof Interface, "doc" | "options">>(
    key: K,
    changes: (item: Interface[K][number]) => Change<Interface[K][number]>[],
  ): ShapeEdit[] =>
    api[key].flatMap((item) =>
      changes(item).map((change) => (now: Interface) => ({
        ...now,
        [key]: changing<Interface[K][number]>(now[key], item.name, change),
      })),
    );
  return [
    ...Array.from({ length: textCount(api) + 1 }, (_, at) => (now: Interface) => withoutText(now, at - 1)),
    ...fewer(api.signatures, 1).map((keep) => (now: Interface) => ({ ...now, signatures: keep(now.signatures) })),
    ...on("signatures", signatureChanges),
    ...on("records", fieldChanges),
    ...on("records", ({ fields }) => (fields.some((field) => field.default) ? [withoutFieldDefaults] : [])),
    ...on("records", ({ packed, align, generic, form }) =>
      packed || align || generic || form ? [...recordLayoutChanges] : [],
    ),
    ...on("enums", ({ tag, layout }) => (tag || layout ? [...enumLayoutChanges] : [])),
    ...on("enums", ({ variants }) =>
      variantChanges(variants, 0).map((change) => (old) => ({ ...old, variants: change(old.variants) })),
    ),
    ...on("errors", ({ codes }) =>
      variantChanges(codes, 1).map((change) => (old) => ({ ...old, codes: change(old.codes) })),
    ),
    ...on("enums", ({ error }) => (error ? [({ error: _, ...old }) => old] : [])),
    ...on("errors", ({ plain }) => (plain ? [({ plain: _, ...old }) => old] : [])),
    ...on("objects", () => [
      ({ align, ...old }) => old,
      (old) => (old.align ? { ...old, align: 32 } : old),
      ({ trait, ...old }) => old,
    ]),
    ...on("callbacks", ({ methods }) =>
      [
        ...fewer(methods, 1),
        ...methods.flatMap((method) =>
          [...callableChanges(method), withoutAsync].map(
            (change) => (old: readonly Callable[]) => changing(old, method.name, change),
          ),
        ),
      ].map((change) => (old) => ({ ...old, methods: change(old.methods) })),
    ),
  ];
}

const i32: Type = { kind: "i32" };
const string: Type = { kind: "string" };

/** The types that others are replaced by, so that one cause ends at one case. */
const commonTypes: readonly Type[] = [
  i32,
  string,
  { kind: "bytes" },
  listOf(i32),
  listOf(string),
  { kind: "optional", inner: i32 },
];

/** An edit may be applied again to a smaller case, which has lost the declarations that it names. */
function isDeclared(api: Interface, type: Type): boolean {
  if (!isNamed(type)) return partsOf(type).every((part) => isDeclared(api, part));
  const ofKind = { record: api.records, enum: api.enums, object: api.objects, callback: api.callbacks }[type.kind];
  return ofKind.some(({ name }) => name === type.name);
}

function wraps(type: Type, inner: Type): boolean {
  return wrapperOf(type) !== undefined && (typeText(reprOf(type)) === typeText(inner) || wraps(reprOf(type), inner));
}

function replacing(old: Type, now: Type): ShapeEdit {
  const change = (type: Type): Type => {
    if (typeText(type) === typeText(old)) return now;
    if (type.custom !== undefined && now.custom === undefined && wraps(type, old))
      return customOf(type.custom, change(reprOf(type)));
    if (wrapperOf(type) === "box" && !wrapperOf(now) && wraps(type, old)) return { ...now, boxed: true };
    return type.kind === "list" && !wrapperOf(type) && !isArray(type) ? listOf(type.item) : type;
  };
  return (api) => (isDeclared(api, now) ? rewriteTypes(api, (outer) => mapType(outer, change)) : api);
}

function distinct(types: readonly Type[]): Type[] {
  return [...new Map(types.map((type) => [typeText(type), type])).values()];
}

function typeEdits(api: Interface): ShapeEdit[] {
  return distinct(placedTypes(api).map(({ type }) => type)).flatMap((type) => {
    const inner = placedTypes(api, [{ name: "holder", params: [], returns: type }]).slice(1);
    const leaves = isLeaf(type) ? [{ kind: type.kind }, ...leafKinds.map((kind): Type => ({ kind }))] : [];
    const eager = type.kind === "iterator" ? [listOf(type.item)] : [];
    const shorter = isArray(type) ? [1, 2].map((length) => ({ ...type, length })) : [];
    // A leaf may be mishandled inside any container, and then the plainest container shows it.
    const held = inner.flatMap((each): Type[] =>
      isLeaf(each.type) ? [listOf(each.type), { kind: "optional", inner: each.type }] : [],
    );
    // Any other edit replaces a type wherever it stands, so it cannot tell a map's key from a value of the same type.
    const halves: Type[] =
      type.kind === "map"
        ? [
            type.set ? { kind: "map", key: type.key, value: type.value } : { ...type, value: i32 },
            { ...type, key: i32 },
            { ...type, key: string },
          ]
        : [];
    const simpler = [...commonTypes, ...leaves, ...eager, ...shorter, ...held, ...halves];
    return distinct([...simpler, ...inner.map((each) => each.type)]).map((now) => replacing(type, now));
  });
}

/** Straight to a plain function that only takes or only returns one of the types. Most faults end there. */
function leaps(api: Interface): ShapeEdit[] {
  return api.signatures.flatMap((signature) => {
    const { name } = signature;
    const types = distinct([string, ...placedTypes(api, [signature]).map(({ type }) => type)]);
    const carrying = types.flatMap((type): Signature[] => [
      // Under its old name, a parameter keeps its value, and a callback its invocations.
      {
        name,
        params: [
          { name: signature.params.find((each) => each.type === type)?.name ?? `p${inputsOf(signature).length}`, type },
        ],
      },
      { name, params: [], returns: type },
    ]);
    // Some faults of a type need the place where its signature has it declared.
    const { udl, module } = signature;
    const placed =
      (udl ?? module) ? carrying.map((each) => ({ ...each, ...(udl && { udl }), ...(module && { module }) })) : [];
    const bare: Signature[] = [
      { name, params: [] },
      { name, params: [], async: true },
    ];
    return [...bare, ...carrying, ...placed].map((only) => () => ({ ...api, signatures: [only] }));
  });
}

const borrowable = new Set(["string", "bytes", "list", "record", "object"]);

/** Mends what an edit has made untrue, and drops the declarations that nothing uses any more. */
export function tidied(api: Interface): Interface {
  const callable = <T extends Callable>(old: T): T => ({
    ...old,
    params: old.params.map(({ borrowed, ...param }) =>
      borrowed && borrowable.has(param.type.kind) ? { ...param, borrowed } : param,
    ),
  });
  const ordinary = ({ standard, ...rest }: Signature): Signature => rest;
  const shaped = api.signatures.map((each) => (hasTraitShape(each) ? each : ordinary(each)));
  const signatures = shaped.map(callable).map(({ owner, ...rest }): Signature => {
    const makesOwn = rest.returns?.kind === "object" && rest.returns.name === owner?.object;
    return owner && (owner.role !== "constructor" || makesOwn) ? { ...rest, owner } : rest;
  });
  const waits = signatures.some((each) => each.async);
  const method = (old: Callable): Callable => callable(waits ? old : withoutAsync(old));
  const callbacks = api.callbacks.map((old) => ({ ...old, methods: old.methods.map(method) }));
  const enums = api.enums.map(({ layout, ...rest }) => (layout && !isPlainEnum(rest) ? { ...rest, layout } : rest));
  const fits = ({ type, default: value }: Field): boolean => !value || !whyNotOfType(api, type, value, (kind) => kind);
  const records = api.records.map((old) => (old.fields.every(fits) ? old : withoutFieldDefaults(old)));
  return sliceFor({ ...api, records, enums, callbacks }, signatures);
}

/** Leaps do not combine with other edits. Not every edit gives a smaller or a valid interface. */
export function shapeEdits(api: Interface): { readonly leaps: ShapeEdit[]; readonly steps: ShapeEdit[] } {
  return { leaps: leaps(api), steps: [...declarationEdits(api), ...typeEdits(api)] };
}
