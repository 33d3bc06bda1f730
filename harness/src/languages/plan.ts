import { type Interface, type Param, type RecordDecl, type Signature, keyOf } from "../model/interface.js";
import { type Direction, placedTypes, sliceFor } from "../model/reach.js";
import { type Type, isLeaf, typeSlug } from "../model/type.js";
import type { Value } from "../model/value.js";

/** What a consumer must be able to do. */
export interface Plan {
  /**
   * The signatures that it calls, and their declarations. Every name that it must spell is plain: parameters may have
   * awkward names, so arguments go by position. Parameters with a default are left out, and so are the probes: get
   * those from `probesOf`. With no signatures the consumer only loads the bindings.
   */
  readonly api: Interface;
  /** All that the generator was given, with the probes. */
  readonly whole: Interface;
  /** Every type but the leaves that the consumer reads from its script and hands to Rust, once for each `typeSlug`. */
  readonly reads: readonly Type[];
  /** Every type but the leaves and iterators that it gets from Rust and writes to its trace. */
  readonly writes: readonly Type[];
  /**
   * For a case folder: by `keyOf`, arguments that are to stand in the source as literals, in place of being read from
   * the script. They are short, and hold no object or callback.
   */
  readonly writtenOut: ReadonlyMap<string, readonly Value[]>;
  /** Set for the check `performance`: each caller runs the library's laps before its call. See `Timing`. */
  readonly timed?: true;
}

export function planFor(whole: Interface, called: ReadonlySet<string>, writtenOut: Plan["writtenOut"]): Plan {
  const signatures = whole.signatures
    .filter((signature) => called.has(keyOf(signature)))
    .map((signature): Signature => ({ ...signature, params: signature.params.filter((p) => p.default === undefined) }));
  const api = sliceFor(whole, signatures);
  const placed = placedTypes(api).filter(({ type }) => !isLeaf(type) && type.kind !== "iterator");
  const travelling = (direction: Direction): Type[] => [
    ...new Map(
      placed.filter((each) => each.direction === direction).map(({ type }) => [typeSlug(type), type]),
    ).values(),
  ];
  return { api, whole, reads: travelling("to-rust"), writes: travelling("from-rust"), writtenOut };
}

/** The same calls with every parameter and field given. Nothing if they leave none to its default. */
export function passingDefaults({ api, whole }: Plan): Plan | undefined {
  const isLeftOut = ({ default: value, constant }: Param): boolean => value !== undefined && !constant;
  const given = (all: readonly Param[]): Param[] =>
    all.map((each) => (isLeftOut(each) ? { ...each, default: undefined } : each));
  const used = [
    ...api.signatures.flatMap((signature) => declaredIn(whole, signature)?.params ?? []),
    ...api.records.flatMap(({ fields }) => fields),
  ];
  if (!used.some(isLeftOut)) return undefined;
  const signatures = whole.signatures.map((each) => ({ ...each, params: given(each.params) }));
  const records = whole.records.map((each) => ({ ...each, fields: given(each.fields) }));
  return planFor({ ...whole, signatures, records }, new Set(api.signatures.map(keyOf)), new Map());
}

const indexes = new WeakMap<Interface, ReadonlyMap<string, Signature>>();

/** The signature with all its parameters, of which a plan leaves out those that have a default. */
export function declaredIn(whole: Interface, signature: Signature): Signature | undefined {
  const index = indexes.get(whole) ?? new Map(whole.signatures.map((each) => [keyOf(each), each]));
  indexes.set(whole, index);
  return index.get(keyOf(signature));
}

export function constantParams(whole: Interface, signature: Signature): { param: Param; place: number }[] {
  return (declaredIn(whole, signature) ?? signature).params.flatMap((param, place) =>
    param.constant ? { param, place } : [],
  );
}

/** For a style whose subject exports constants. */
export interface PassesConstants {
  /** The arguments that follow those from the script: each constant, by its name in the bindings. */
  constantArguments?(signature: Signature): readonly string[];
}

export function withConstants(args: readonly string[], signature: Signature, style: PassesConstants): string[] {
  return [...args, ...(style.constantArguments?.(signature) ?? [])];
}

/** The script has a value for every field. Those with a default come last, and are read only to pass over them. */
export function skippedFields({ fields }: RecordDecl): Type[] {
  return fields.flatMap((field) => (field.default ? [field.type] : []));
}
