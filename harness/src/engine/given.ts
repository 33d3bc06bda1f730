import { isAwkwardName } from "../draw/names.js";
import { drawScenarios } from "../draw/scenarios.js";
import { whyInexpressible } from "../model/features.js";
import type { Interface } from "../model/interface.js";
import { isNeutral, neutralised } from "../model/neutral-names.js";
import { sliceFor } from "../model/reach.js";
import { namesOf } from "../model/rewrite.js";
import type { Awkward, Input, NamePosition, Trial } from "../model/trial.js";
import type { Dialect } from "../subjects/subject.js";
import { folded } from "./batch.js";

type Name = { readonly name: string; readonly position: NamePosition };

const isPositional = ({ position }: Name): boolean => position === "parameter" || position === "callback-parameter";
const unspellableInRust = new Set(["_", "self", "Self", "super", "crate"]);

function awkwardOf(names: readonly Name[]): Awkward | undefined {
  return names[0] && { position: names[0].position, words: [...new Set(names.map(({ name }) => name))] };
}

function inputFor(names: readonly Name[], dialect: Dialect): Input {
  if (dialect.idl === undefined || names.length === 0) return "rust";
  const hashed = names.filter((each) => !isPositional(each) && each.position !== "field");
  if (hashed.some(({ name }) => unspellableInRust.has(name))) return "idl-alone";
  return "idl";
}

/** The names of the library's namespace that differ only by case or underscores. */
function colliding(api: Interface): Name[] {
  const shared = namesOf(api).filter(({ position }) => ["function", "type", "error-code"].includes(position));
  const spellings = new Map<string, Set<string>>();
  const key = ({ name, position }: Name): string => `${position === "function"} ${folded(name)}`;
  for (const each of shared) spellings.set(key(each), (spellings.get(key(each)) ?? new Set()).add(each.name));
  return shared.filter((each) => (spellings.get(key(each))?.size ?? 0) > 1);
}

export interface Drawing {
  readonly dialect: Dialect;
  readonly seed: number;
  readonly values: number;
  /** Whether the interface is bindcheck's own, whose names every consumer can spell. */
  readonly isReference: boolean;
}

/**
 * The trials of an interface from a file: one for each signature, with drawn values. Where a consumer might not be
 * able to spell a name, the signature is called under a neutral one, and a second trial compiles and loads the real one.
 */
export function trialsOf(whole: Interface, { dialect, seed, values, isReference }: Drawing): Trial[] {
  const { capabilities } = dialect;
  const reserved = new Set(Object.values(dialect.lanes).flatMap(({ consumer }) => consumer.reserved.map(folded)));
  const isOdd = ({ name }: Name): boolean =>
    !isReference && !isNeutral(name) && (isAwkwardName(name) || reserved.has(folded(name)));
  const slices = whole.signatures.map((signature) => sliceFor(whole, [signature]));
  const fitting = slices.filter((api) => whyInexpressible(api, capabilities) === undefined);

  const trials = slices.flatMap((api, place): Trial[] => {
    if (!fitting.includes(api)) return [{ api, scenarios: [], input: "rust" }];
    const isInitialiser = (each: Name): boolean =>
      each.name === "new" && api.signatures[0]?.owner?.role === "constructor";
    const odd = namesOf(api).filter((each) => isOdd(each) && !isInitialiser(each));
    const [params, spelled] = [odd.filter(isPositional), odd.filter((each) => !isPositional(each))];
    const isReplaced = (name: string, position: NamePosition): boolean =>
      spelled.some((each) => each.name === name && each.position === position);
    const called: Trial = {
      api: spelled.length > 0 ? neutralised(api, isReplaced) : api,
      scenarios: drawScenarios({ api, capabilities, seed: seed + place, values }),
      input: params.some(({ name }) => unspellableInRust.has(name)) ? inputFor(params, dialect) : "rust",
      ...(params.length > 0 && { awkward: awkwardOf(params) }),
    };
    if (spelled.length === 0) return [called];
    return [called, { api, scenarios: [], input: inputFor(odd, dialect), awkward: awkwardOf(odd), group: "own names" }];
  });

  // What no single signature shows: declarations that none uses, and names that collide with one another.
  const used = new Set(slices.flatMap((api) => namesOf(api).map(({ name }) => name)));
  const together = sliceFor(
    whole,
    fitting.flatMap(({ signatures }) => signatures),
  );
  const collisions = colliding(together);
  const pairs =
    collisions.length > 0
      ? [
          sliceFor(
            whole,
            together.signatures.filter((each) =>
              namesOf(sliceFor(whole, [each])).some(({ name }) => collisions.some((one) => one.name === name)),
            ),
          ),
        ]
      : [];
  const unused = carriers(whole, used);
  return [
    ...trials,
    ...pairs.map((api): Trial => ({
      api,
      scenarios: [],
      input: inputFor(collisions, dialect),
      awkward: awkwardOf(collisions),
      group: "collisions",
    })),
    ...(unused.length > 0 ? trialsOf({ ...sliceFor(whole, unused) }, { dialect, seed, values, isReference }) : []),
  ];
}

/** A function for each declaration that no signature uses, so that it is checked too. */
function carriers(api: Interface, used: ReadonlySet<string>): Interface["signatures"] {
  const unused = <T extends { name: string }>(all: readonly T[]): T[] => all.filter(({ name }) => !used.has(name));
  const values = [
    ...unused(api.records).map(({ name }) => ({ kind: "record", name }) as const),
    ...unused(api.enums).map(({ name }) => ({ kind: "enum", name }) as const),
    ...unused(api.objects).map(({ name }) => ({ kind: "object", name }) as const),
  ];
  return [
    ...values.map((type) => ({ params: [{ name: "p0", type }], returns: type })),
    ...unused(api.callbacks).map(({ name }) => ({
      params: [{ name: "p0", type: { kind: "callback", name } as const }],
    })),
    ...unused(api.errors).map(({ name }) => ({ params: [], throws: { kind: "domain", name } as const })),
  ].map((carrier, place) => ({ ...carrier, name: `fn${place}` }));
}
