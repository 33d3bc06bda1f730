import { qualifiedId } from "../model/cause.js";
import { generalised } from "../model/fault.js";
import { isFamily, typeTrait, withImplied, withoutImplied } from "../shrink/families.js";
import { interfaceTraits, isBare, matches } from "../shrink/traits.js";
import { digest } from "../support/digest.js";
import type { ConfirmedFinding } from "./confirmed-finding.js";
import type { FindingStore } from "./findings.js";
import { spellingKind } from "./identity.js";
import { particularsOf, shapeOf } from "./widen.js";

/** Of the signatures that have what two findings share, so many must fail for that to be their common trigger. */
const leastShare = 0.7;

function patternOf({ patterns: [first = []] }: ConfirmedFinding): readonly string[] {
  return first;
}

/** Whether the second's case has the first's trigger. Being as small as it gets, it passes without. */
function goesWith(one: ConfirmedFinding, other: ConfirmedFinding): boolean {
  const traits = withImplied(patternOf(other));
  return one.patterns.some((pattern) => matches(pattern, traits));
}

/** Where the generated code fails, as far as it says: an exception's text, or a compiler's error and the line that it quotes. */
function placeOf({ fault: { stage, detail, hint } }: ConfirmedFinding): string | undefined {
  if (stage === "inspect") return hint;
  const lines = detail.split("\n");
  const at = stage === "load" ? lines.length - 1 : lines.findIndex((line) => /\berror\b|Error\b|panicked/.test(line));
  const told = lines.slice(at, at + 2).map((line) => line.replace(/^\S*:\d+(:\d+)?:? */, ""));
  return at < 0 ? undefined : told.map((line) => generalised(line.replace(/['"`‘’]/g, " "))).join();
}

function haveOneWord(one: ConfirmedFinding, other: ConfirmedFinding): boolean {
  const [kind, otherKind] = [one, other].map(({ trial: { awkward } }) => awkward && spellingKind(awkward));
  return [...one.names].some((name) => other.names.has(name)) || (kind !== undefined && kind === otherKind);
}

/** Whether what two findings of a lane share is enough to fail, as the lane's other signatures show. */
function shareTrigger(one: ConfirmedFinding, other: ConfirmedFinding, findings: FindingStore): boolean {
  const [first, second] = [withImplied(patternOf(one)), withImplied(patternOf(other))];
  const [odd, otherOdd] = [particularsOf([...first]), particularsOf([...second])];
  if (!matches(odd, second) || !matches(otherOdd, first)) return false;
  const shared = [...first].filter((trait) => second.has(trait));
  const common = shapeOf(shared);
  const isConcrete = common.some((trait) => !isFamily(typeTrait(trait)?.what ?? "") && !/^uses |\bi32\b/.test(trait));
  // One odd value of one type, that goes wrong in one way, is more than chance.
  if (isConcrete && odd.length > 0 && one.fault.symptom === other.fault.symptom) return true;
  const { language, check } = one.base;
  const kin = findings
    .of(language)
    .filter((each) => each.cause.id === undefined && each.base.check === check)
    .filter((each) => matches(common, withImplied(patternOf(each))));
  const failing = new Set(
    kin.flatMap(({ signatures }) => [...signatures].filter((api) => matches(common, interfaceTraits(api)))),
  );
  const passing = findings.passesIn(language).having(withoutImplied(shared), check);
  const isBorneOut = common.length > 0 && failing.size >= leastShare * (failing.size + passing.length);
  // Two findings alone share a family, such as `buffer`, too easily.
  return isBorneOut && (isConcrete || kin.length > 2);
}

function haveOneCause(one: ConfirmedFinding, other: ConfirmedFinding, findings: FindingStore): boolean {
  if (one.base.check !== other.base.check) return false;
  if (one.trial.awkward || other.trial.awkward) return haveOneWord(one, other);
  const [forth, back] = [goesWith(one, other), goesWith(other, one)];
  const isSameWay = one.base.reproduction.symptom === other.base.reproduction.symptom;
  if (one.base.language !== other.base.language) {
    // A case with nothing in it has every trigger, and so says nothing of another lane's.
    const isTelling = patternOf(one).length > 0 && patternOf(other).length > 0;
    return isTelling ? (forth && back) || ((forth || back) && isSameWay) : forth && back && isSameWay;
  }
  if (isSameWay && isBare(patternOf(one)) && isBare(patternOf(other))) return true;
  const place = placeOf(one);
  if (place !== undefined && place === placeOf(other)) return true;
  // The other checks state the whole fault in their symptom.
  const variesInSymptom = /^(generate|build|value|ownership)$/.test(one.base.check);
  if (!isSameWay && !variesInSymptom) return false;
  const isWithin = (forth && patternOf(one).length > 0) || (back && patternOf(other).length > 0);
  return isWithin || shareTrigger(one, other, findings);
}

/** The id of each finding's cause. The new findings that the experiments cannot tell apart share one. */
export function causeIds(findings: FindingStore): Map<ConfirmedFinding, string> {
  const all = [...findings.entries.values()];
  let groups: ConfirmedFinding[][] = [];
  for (const finding of all.filter(({ cause }) => cause.id === undefined)) {
    const joined = groups.filter((group) => group.some((other) => haveOneCause(other, finding, findings)));
    groups = [...groups.filter((group) => !joined.includes(group)), [...joined.flat(), finding]];
  }
  const ids = new Map(
    all.flatMap((finding) => (finding.cause.id === undefined ? [] : [[finding, finding.cause.id] as const])),
  );
  for (const group of groups) {
    // It comes from the plainest trigger and not from a lane, so that the shards of a run agree.
    const [plainest = ""] = group
      .map((each) => JSON.stringify([each.base.check, each.base.reproduction.symptom, patternOf(each)]))
      .sort((a, b) => a.length - b.length || a.localeCompare(b));
    const taken = new Set([...ids.values(), ...findings.causes.map((cause) => cause.id)]);
    let id = plainest;
    do id = qualifiedId(group[0]?.base.subject ?? "", { id: digest(id).slice(0, 8) });
    while (taken.has(id));
    for (const finding of group) ids.set(finding, id);
  }
  return ids;
}
