import { configured } from "../draw/configuration.js";
import { isAwkwardName } from "../draw/names.js";
import { drawScenarios } from "../draw/scenarios.js";
import { whyInexpressible } from "../model/features.js";
import { type Interface, unnamed } from "../model/interface.js";
import { folded, neutralised, ownNames } from "../model/neutral-names.js";
import { sliceFor } from "../model/reach.js";
import { namesOf } from "../model/rewrite.js";
import { type Awkward, type Input, type NamePosition, type Trial, isPositional } from "../model/trial.js";
import type { Dialect } from "../subjects/subject.js";

type Name = { readonly name: string; readonly position: NamePosition };

const unspellableInRust = new Set(["_", "self", "Self", "super", "crate"]);

function awkwardOf(names: readonly Name[]): Awkward | undefined {
  return names[0] && { position: names[0].position, words: [...new Set(names.map(({ name }) => name))] };
}

function inputFor(names: readonly Name[], dialect: Dialect): Input {
  if (dialect.idl === undefined || names.length === 0) return "rust";
  const hashed = names.filter((each) => !isPositional(each.position) && each.position !== "field");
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

/** The names that a consumer might spell wrongly, since it would have to guess how the generator escapes them. */
function oddNames(api: Interface, reserved: ReadonlySet<string>): Name[] {
  return ownNames(api).filter(({ name }) => isAwkwardName(name) || reserved.has(folded(name)));
}

/** The trial with all its names taken as awkward, so that their spelling is looked up in the generator's output. */
export function speltFromOutput(trial: Trial): Trial {
  const awkward = awkwardOf(ownNames(trial.api).filter(({ position }) => !isPositional(position)));
  return { ...trial, awkward, group: "own names", hasNeutralTwin: true, ...(!awkward && { scenarios: [] }) };
}

/** With odd names, the signature is called under neutral ones, which nothing refuses, and a second trial has the real ones. */
function withOddNames(trial: Trial, odd: readonly Name[], dialect: Dialect): Trial[] {
  const isUnread = ({ name }: Name): boolean =>
    name === unnamed && dialect.capabilities.features.includes("unnamed-parameters");
  const params = odd.filter((each) => isPositional(each.position) && !isUnread(each));
  const spelled = odd.filter((each) => !params.includes(each));
  const isReplaced = (name: string, position: NamePosition): boolean =>
    spelled.some((each) => each.name === name && each.position === position);
  const called: Trial = {
    ...trial,
    api: spelled.length > 0 ? neutralised(trial.api, isReplaced) : trial.api,
    input: params.some(({ name }) => unspellableInRust.has(name)) ? inputFor(params, dialect) : "rust",
    ...(params.length > 0 && { awkward: awkwardOf(params) }),
  };
  if (spelled.length === 0) return [called];
  const input = inputFor(odd, dialect);
  const scenarios = input === "idl-alone" || odd.some(isUnread) ? [] : trial.scenarios;
  return [called, { ...trial, scenarios, input, awkward: awkwardOf(odd), group: "own names", hasNeutralTwin: true }];
}

/** Names that collide with one another, which no single signature shows. */
function collisionTrials(whole: Interface, slices: readonly Interface[], dialect: Dialect): Trial[] {
  const signaturesOf = (apis: readonly Interface[]): Interface =>
    sliceFor(
      whole,
      apis.flatMap((api) => api.signatures),
    );
  const collisions = colliding(signaturesOf(slices));
  const involved = slices.filter((api) => namesOf(api).some(({ name }) => collisions.some((one) => one.name === name)));
  if (involved.length === 0) return [];
  const [api, input] = [signaturesOf(involved), inputFor(collisions, dialect)];
  return [{ api, scenarios: [], input, awkward: awkwardOf(collisions), group: "collisions" }];
}

/** The trials of an interface from a file: one for each signature, with drawn values, and another under the file's options. */
export function trialsOf({ options, ...whole }: Interface, drawing: Drawing): Trial[] {
  const trials = defaultTrials(whole, drawing);
  if (options === undefined) return trials;
  return [...trials, ...trials.map((trial) => configured(trial, options, drawing.dialect.capabilities.options ?? []))];
}

function defaultTrials(whole: Interface, { dialect, seed, values, isReference }: Drawing): Trial[] {
  const { capabilities } = dialect;
  const lanes = Object.entries(dialect.lanes).map(([language, { consumer }]) => ({
    language,
    reserved: new Set(consumer.reserved.map(folded)),
  }));
  const own = whole.signatures.map((signature) => sliceFor(whole, [signature]));
  const used = new Set(own.flatMap((api) => namesOf(api).map(({ name }) => name)));
  const slices = [...own, ...carriers(whole, used).map((signature) => sliceFor(whole, [signature]))];
  const fitting = new Set(slices.filter((api) => whyInexpressible(api, capabilities) === undefined));

  const trials = slices.flatMap((api, place): Trial[] => {
    if (!fitting.has(api)) return [{ api, scenarios: [], input: "rust" }];
    const scenarios = drawScenarios({ api, capabilities, seed: seed + place, values });
    if (isReference) return [{ api, scenarios, input: "rust" }];
    // A name is odd only in some languages, and the others call the signature under its own names.
    const groups = new Map<string, { odd: Name[]; languages: string[] }>();
    for (const { language, reserved } of lanes) {
      const odd = oddNames(api, reserved);
      const key = JSON.stringify(odd);
      groups.set(key, { odd, languages: [...(groups.get(key)?.languages ?? []), language] });
    }
    return [...groups.values()].flatMap(({ odd, languages }) =>
      withOddNames({ api, scenarios, input: "rust", ...(groups.size > 1 && { languages }) }, odd, dialect),
    );
  });
  return [...trials, ...collisionTrials(whole, [...fitting], dialect)];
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
