import type { Consumer } from "../../languages/consumer.js";
import type { UsePattern } from "../../model/audit-patterns.js";
import type { Fault } from "../../model/fault.js";
import { callsOf } from "../../model/scenario.js";
import { append } from "../../support/append.js";
import { distinct } from "../../support/distinct.js";
import { usesOf } from "../safety/uses.js";
import { type LeakKind, kinds, showGrowth } from "./leak-kinds.js";
import { type Exercise, type Growth, type Measurement, type RunScript, measure, sizeOf } from "./measure.js";
import { worksInBackground } from "./settled.js";

export const ofSoak = "leak of a slow kind: ";

/** The runs in each of two windows: to find a suspect, and then to prove it. */
const windows = { screen: 400, proof: 2000 };
/** Beyond so many proofs, the other suspects of a batch are believed. */
const mostProofs = 3;
const largestScenario = 80;

/** What grows too seldom for a short measurement, or too unevenly. `least` is here a mean. */
function slowKinds(ownHeap: Consumer["ownHeap"]): LeakKind[] {
  // A runtime takes blocks of the C heap for itself now and then, so there a leak must be commoner.
  const rare = kinds
    .filter(({ key }) => key !== "bytes")
    .map((kind) => ({ ...kind, least: kind.key === "heap" ? 1 / 20 : 1 / 250, title: `in some calls, ${kind.title}` }));
  if (ownHeap === undefined) return rare;
  const [title, unit] = ["the language's own heap grows with every call", `${ownHeap} of the language's heap`];
  return [...rare, { key: "own", least: ownHeap === "objects" ? 0.5 : 24, title, unit, column: 4 }];
}

/** The machinery that a scenario goes through, as far as that has memory of its own. */
const families: readonly (readonly UsePattern[])[] = [
  ["async call", "cancelled call"],
  ["callback"],
  ["iterator"],
  ["passed object", "returned object"],
  ["error"],
  ["passed string", "returned string", "passed container", "returned container"],
];

function isQuick({ scenario }: Exercise): boolean {
  const waits = callsOf(scenario).some(({ pace, invocations }) => pace === "never" || invocations.length > 3);
  return scenario.steps.length === 1 && scenario.steps[0]?.kind === "call" && !waits;
}

/** For each signature and family, the fullest of its small scenarios. An empty string may need no memory. */
function byFamily(exercises: readonly Exercise[]): Exercise[][] {
  const found = new Map<number, Exercise[]>();
  const small = exercises.filter((each) => isQuick(each) && sizeOf(each) <= largestScenario);
  for (const exercise of small.sort((a, b) => sizeOf(a) - sizeOf(b))) {
    const uses = usesOf(exercise.api, exercise.scenario);
    const family = families.findIndex((patterns) => patterns.some((pattern) => uses.includes(pattern)));
    if (family >= 0) append(found, family, exercise);
  }
  return [...found.values()].map((own) => distinct(own, ({ member }) => String(member)));
}

function soaking(exercises: readonly Exercise[], runs: number): Measurement {
  const rounds = Math.ceil(runs / exercises.length);
  const settling = exercises.some(({ api }) => worksInBackground(api)) ? [Math.ceil(rounds / 10)] : [];
  return {
    exercises,
    collect: true,
    warmUp: Math.ceil(rounds / 2),
    windows: [rounds, rounds, ...settling],
    isSteady: true,
  };
}

/**
 * Makes many small calls, for a leak in one call of a hundred, and for one in the language's own heap. Signatures that
 * share machinery are soaked together, and apart only if that grows, or if each must have its answer.
 */
export async function findSlowLeaks(
  exercises: readonly Exercise[],
  { ownHeap, isOwnHeapExact }: Pick<Consumer, "ownHeap" | "isOwnHeapExact">,
  run: RunScript,
  isEachAsked: boolean,
): Promise<Fault[]> {
  const slow = slowKinds(ownHeap);
  const growing = async (
    groups: readonly (readonly Exercise[])[],
    runs: number,
    share = 1,
  ): Promise<[LeakKind, Growth[]][][]> =>
    (
      await measure(
        groups.map((group) => soaking(group, runs)),
        run,
      )
    ).map((measured = [], at) => {
      const judged = measured.slice(0, 2);
      const grows = ({ key, least }: LeakKind): boolean => {
        const calls = key === "own" && isOwnHeapExact ? runs / (groups[at]?.length ?? 1) : runs;
        return judged.length === 2 && judged.every((window) => window[key] >= share * least * calls);
      };
      return slow.filter(grows).map((kind) => [kind, judged]);
    });
  const groups = isEachAsked ? exercises.map((each) => [each]) : byFamily(exercises);
  // One signature's leak is thinned by the others.
  const together = isEachAsked ? undefined : await growing(groups, windows.screen, 0.5);
  const singles = groups.filter((_, at) => together?.[at]?.length !== 0).flat();
  const apart = await growing(
    singles.map((each) => [each]),
    windows.screen,
  );
  const suspects = singles.flatMap((exercise, at) =>
    (apart[at] ?? []).slice(0, 1).map(([kind, grown]) => ({ exercise, kind, grown })),
  );
  const tried = suspects.slice(0, mostProofs);
  const proofs = await growing(
    tried.map(({ exercise }) => [exercise]),
    windows.proof,
  );
  const isProved = (at: number): boolean => proofs[at]?.some(([kind]) => kind === tried[at]?.kind) === true;
  return suspects
    .filter(({ kind }, at) =>
      at < mostProofs ? isProved(at) : tried.some((each, place) => each.kind === kind && isProved(place)),
    )
    .map(({ exercise, kind, grown }) => ({
      ...{ blame: "subject", check: "ownership", stage: "inspect", symptom: ofSoak + kind.key, title: kind.title },
      detail: `After warm-up and forced collection, two rounds of ${windows.screen} runs left ${grown.map((each) => each[kind.key]).join(" and ")} more ${kind.unit}.`,
      ...{ member: exercise.member, scenario: exercise.index },
      show: showGrowth(soaking([exercise], windows.proof), kind, kind.least * windows.proof),
    }));
}
