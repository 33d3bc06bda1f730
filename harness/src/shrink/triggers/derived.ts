import type { Trigger } from "../../model/cause.js";
import type { Interface } from "../../model/interface.js";
import type { Place } from "../../model/place.js";
import { namesOf } from "../../model/rewrite.js";
import { type Scenario, mapCalls } from "../../model/scenario.js";
import { type Trial, isText } from "../../model/trial.js";
import { type Type, partsOf, reprOf, wrapperOf } from "../../model/type.js";
import { hasText } from "../candidates.js";
import { Coercion } from "../coerce.js";
import { anyContainer, isFamily, typeTrait } from "../families.js";
import { stepEdits } from "../scenario-edits.js";
import { declarationEdits, tidied, withoutText } from "../shape-edits.js";
import { sizeOf } from "../size.js";
import { heldText, interfaceTraits, plainTrait, scenarioTraits, valueTrait } from "../traits.js";
import { isWrittenTrait, withoutWritten } from "../written-text.js";
import { namesFound } from "./names.js";
import { oddValue, traitsAt } from "./odd-values.js";
import { options } from "./options.js";
import { carriedOver, shapes, types } from "./shapes.js";
import { scenarios } from "./values.js";

/** The traits that only a scenario has. */
const stepTrait =
  /^(step \w+|reply \w+|left to the collector|abandoned iterator|invocation|suspended future|shared-objects|(unchecked-)?panics|callback-(threads|reentry)|listeners|async-threads)$/;

export function isOfScenario(trait: string): boolean {
  return stepTrait.test(trait) || valueTrait.test(trait);
}

/** The very words of an awkward name, pair of names, or text. Whatever hosts them is no part of the trigger. */
export function wordsTrigger(position: string, words: readonly string[]): Trigger {
  if (isText(position))
    return shapes((api) => (words.every((word) => hasText(api, word)) ? withoutText(api) : undefined));
  return namesFound((api) => {
    const found = namesOf(api).filter(({ name }) => words.includes(name));
    const isWhole = found.length >= words.length && words.every((word) => found.some(({ name }) => name === word));
    return isWhole ? found : [];
  });
}

/** Takes a trait out of each scenario by the first small edit that does. */
function withoutStep(trait: string): Trigger {
  return scenarios((scenario, api) => {
    if (!scenarioTraits(api, scenario).has(trait)) return undefined;
    const plain = new Coercion(api, api, scenario, 0);
    const kind = trait.includes("panic") ? "panic" : trait.replace("reply ", "");
    const returning = (old: Scenario): Scenario =>
      mapCalls(old, (call) => (call.reply.kind === kind ? plain.returning(call) : call));
    const size = (each: Scenario): number => sizeOf({ api, scenarios: [each], input: "rust" })[1];
    const edited = [returning, ...stepEdits(scenario)].map((edit) => edit(scenario)).sort((a, b) => size(b) - size(a));
    return edited.find((each) => !scenarioTraits(api, each).has(trait)) ?? { ...scenario, steps: [] };
  });
}

const unrelated: readonly Type[] = [{ kind: "i32" }, { kind: "bool" }, { kind: "string" }, { kind: "u32" }];

/** A container gives way to what it holds, and anything else to a type that is unlike it. */
function withoutType(trait: string, pattern: readonly string[]): Trigger {
  const what = typeTrait(trait)?.what;
  const ways = pattern.filter((each) => each === `to-rust ${what}` || each === `from-rust ${what}`);
  const has = (place: Place): boolean => {
    const own = traitsAt(place);
    return own.has(trait) && (ways.length === 0 || ways.some((way) => own.has(way)));
  };
  return types((place) => {
    if (!has(place)) return undefined;
    const isScalar = traitsAt(place).has("has scalar");
    const others = isScalar ? [...unrelated.slice(1), ...unrelated.slice(0, 1)] : unrelated;
    const nearest = wrapperOf(place.type) === undefined ? partsOf(place.type).slice(-1) : [reprOf(place.type)];
    return [...nearest, ...others].filter((type) => !has({ ...place, type }));
  });
}

/** What stands innermost is the likeliest to be the point, unless it is the `i32` that stands for anything. */
function rank(trait: string): number {
  const { what = "", way, slot } = typeTrait(trait) ?? {};
  const holds = /^(optional|list|map|set|box|record|data-enum|array|iterator|callback|container)$/.test(what);
  const kind = what === "custom" ? 0 : what === "i32" ? 4 : isFamily(what) ? 3 : holds ? 2 : 1;
  return 10 * kind + (slot === undefined ? (way === "has" ? 3 : 2) : slot === anyContainer ? 1 : 0);
}

/** For counts, features and the like: the smallest edits of the declarations that lose a trait of the pattern. */
function* withoutDeclared(trial: Trial, pattern: readonly string[]): Iterable<Trial> {
  const { api } = trial;
  const size = (each: Interface): number => sizeOf({ ...trial, api: each, scenarios: [] })[0];
  const edited = declarationEdits(api)
    .map((edit) => tidied(edit(api)))
    .filter((each) => pattern.some((trait) => interfaceTraits(api).has(trait) && !interfaceTraits(each).has(trait)))
    .sort((a, b) => size(b) - size(a));
  for (const each of edited.slice(0, 8)) yield* carriedOver(trial, each);
}

/** The trigger of a shrunk case: all its traits together. It is taken out by the most telling one that can be. */
export function patternTrigger(pattern: readonly string[]): Trigger {
  const [, position, words] = pattern.flatMap((trait) => /^awkward (\S+) (.*)$/s.exec(trait) ?? []);
  if (position !== undefined && words !== undefined) return wordsTrigger(position, JSON.parse(words) as string[]);
  const listed = pattern.filter((trait) => heldText(trait) === undefined);
  const odd = oddValue(pattern);
  const named = pattern.filter((trait) => trait.startsWith("name ")).map((trait) => trait.slice("name ".length));
  const steps = pattern.filter((trait) => stepTrait.test(trait) && !plainTrait.test(trait) && trait !== "reply error");
  const ways = [
    options(...pattern.flatMap((trait) => /^option (\S+) = /.exec(trait)?.[1] ?? [])),
    ...named.map((name) => wordsTrigger("parameter", [name])),
    ...pattern
      .filter(isWrittenTrait)
      .map((trait) => shapes((api) => (interfaceTraits(api).has(trait) ? withoutWritten(api, [trait]) : undefined))),
    ...(odd ? [odd] : []),
    ...steps.map(withoutStep),
    ...pattern
      .filter((trait) => typeTrait(trait))
      .sort((a, b) => rank(a) - rank(b))
      .map((trait) => withoutType(trait, pattern)),
  ];
  const showsIn = (trial: Trial, scenario: Scenario, wanted: readonly string[]): boolean =>
    wanted.every((trait) => scenarioTraits(trial.api, scenario).has(trait)) &&
    (odd?.isIn({ ...trial, scenarios: [scenario] }, "") ?? true);
  return {
    isIn(trial) {
      const wanted = listed.filter((trait) => !interfaceTraits(trial.api).has(trait));
      if (wanted.length === 0 && odd === undefined) return true;
      // These two features can be those of a declaration or of a call.
      const canShow = wanted.every((trait) => isOfScenario(trait) || /^(cancellation|callback-failures)$/.test(trait));
      return canShow && trial.scenarios.some((scenario) => showsIn(trial, scenario, wanted));
    },
    *takenOut(trial, language): Iterable<Trial> {
      for (const way of ways) if (way.isIn(trial, language)) yield* way.takenOut(trial, language);
      yield* withoutDeclared(trial, pattern);
    },
  };
}
