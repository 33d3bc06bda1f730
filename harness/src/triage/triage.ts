import type { Batch } from "../build/batch.js";
import { caseDetail } from "../checks/case/case-files.js";
import type { Confirmed } from "../checks/case/confirmed.js";
import type { Testbed } from "../checks/world.js";
import type { Case, Fault } from "../model/fault.js";
import type { KnownFinding } from "../model/results/known.js";
import type { Remark } from "../model/results/report.js";
import { scenariosToJson } from "../model/scenario-json.js";
import type { Trial } from "../model/trial.js";
import { compareSizes, sizeOf } from "../shrink/size.js";
import { lastingSymptom, patternOf, sitePattern, traitsOf } from "../shrink/traits.js";
import { fit } from "../subjects/fit.js";
import { confirm, confirmAny } from "./confirm.js";
import { ConfirmedFinding, type FindingStore, blocksTrials } from "./findings.js";
import { caseText, idOf, languageOf, titleOf } from "./identity.js";
import { bisect, joined } from "./isolate.js";
import { type Reduced, Reducer, isSame, probeFor } from "./reduce.js";

/** How many cases with one symptom are shrunk at once, and how often, before the rest are taken to be like them. */
const casesInWave = 4;
const waves = 4;

/** The batch in which faults were seen, and the one whose library served it. */
interface Origin {
  readonly batch: Batch;
  readonly within: Batch;
}

/** The trial cut down to what its fault can depend on. */
function focused({ trial, fault }: Case): Case {
  const scenario = trial.scenarios[fault.scenario ?? -1];
  if (scenario) return { trial: { ...trial, scenarios: [scenario] }, fault: { ...fault, scenario: 0 } };
  if (fault.fatal) return { trial, fault };
  // A scenario makes the consumer call the signature, and brings the probes for its objects.
  const isCalled = fault.stage === "inspect" || fault.stage === "load" || trial.api.objects.length > 0;
  return { trial: { ...trial, scenarios: isCalled ? trial.scenarios.slice(0, 1) : [] }, fault };
}

/** A shape that cannot be called explains lesser faults too, so it is settled before them. */
function gravity({ fatal, derails }: Fault): number {
  return fatal ? 2 : derails ? 1 : 0;
}

/** Turns the faults of one testbed into findings: grouped, shrunk and confirmed. */
export class Triage {
  private readonly reducer: Reducer;
  private readonly unrepeated: Case[] = [];
  private readonly borrowed = new Set<string>();

  constructor(
    readonly testbed: Testbed,
    readonly findings: FindingStore,
    readonly onActivity: (activity: string) => void,
    shrinks = true,
  ) {
    const { language, lane, subject } = testbed;
    this.reducer = new Reducer(
      testbed,
      (candidate) => {
        const trial = fit(candidate, subject.dialect.capabilities, lane);
        return typeof trial === "string" || findings.obstacle(language, trial) ? undefined : trial;
      },
      shrinks,
    );
  }

  remark(list: "notes" | "errors", message: string, detail?: string): void {
    const { language, subject } = this.testbed;
    const { name, version } = subject;
    const remark: Remark = { subject: name, version, language, message, ...(detail ? { detail } : {}) };
    this.findings.remark(list, remark);
  }

  /** The finding that accounts for a case, without shrinking it. */
  private attribute({ trial, fault }: Case): ConfirmedFinding | undefined {
    const { testbed } = this;
    let entry = this.findings.explaining(testbed.language, fault, trial);
    if (entry === undefined && trial.awkward && fault.stage !== "inspect") {
      entry = this.findings.entries.get(idOf(testbed, trial, fault));
      entry?.addWords(trial);
    }
    entry?.sighted(testbed.language, trial);
    return entry;
  }

  /**
   * Lanes often share a fault. Another lane's shrunk case is tried here when a failure has its traits, which costs
   * one build in place of a search. Returns whether that gave a finding.
   */
  private async borrow(cases: readonly Case[]): Promise<boolean> {
    const { language, lane, subject } = this.testbed;
    const own = this.findings.of(language);
    for (const other of [...this.findings.entries.values()].filter((entry) => lane && !own.includes(entry))) {
      const key = `${other.fault.check} ${other.base.interface} ${JSON.stringify(other.base.reproduction.scenarios)}`;
      const like = cases.find(
        ({ trial, fault }) =>
          !this.borrowed.has(key) &&
          fault.check === other.fault.check &&
          (other.blocks ? fault.stage === other.fault.stage : isSame(fault, other.fault)) &&
          other.explains(traitsOf(trial, other.blocks ? undefined : trial.scenarios[fault.scenario ?? -1])),
      );
      const trial = like && fit(other.trial, subject.dialect.capabilities, lane);
      if (like === undefined || typeof trial !== "object") continue;
      this.borrowed.add(key);
      const confirmed = await confirmAny(this.testbed, { trial, fault: like.fault });
      if (confirmed === undefined) continue;
      // What is smallest in the other lane need not be so here, unless it is the very same wrong value.
      if (!other.blocks && isSame(confirmed.fault, other.fault)) {
        const entry = this.record(confirmed, 1);
        if (!entry.blocks && !trial.awkward) for (const pattern of other.patterns) entry.addPattern(pattern);
      } else {
        this.onActivity("shrinking");
        const [reduced] = await this.reducer.reduce([focused(confirmed)]);
        if (reduced?.smallest.trial === reduced?.first.trial) this.settled(confirmed, 1 + (reduced?.builds ?? 0));
        else if (reduced) await this.recordShrunk(reduced, confirmed, { batch: [], within: [] });
      }
      return true;
    }
    return false;
  }

  /**
   * Reports the failures that did not repeat. A signature that has a finding may well fail in other ways by chance, and is
   * no pass in any case, so there such a failure is a note.
   */
  remarkOnUnrepeated(): void {
    const { language } = this.testbed;
    for (const { trial, fault } of this.unrepeated.splice(0)) {
      const owner = this.findings.of(language).find((entry) => entry.wasSeenIn(language, trial));
      const message = `a failure did not repeat${owner ? `, in a signature with finding ${owner.base.id}` : ""}: ${fault.title}`;
      this.remark(owner ? "notes" : "errors", message, `${caseText(trial)}\n${fault.detail}`);
    }
  }

  private existing({ trial, fault }: Case): ConfirmedFinding | undefined {
    const { testbed } = this;
    return (
      this.findings.entries.get(idOf(testbed, trial, fault)) ?? this.findings.mirrored(testbed.language, trial, fault)
    );
  }

  /** For a case that is confirmed, and as small as it gets. */
  private settled(confirmed: Confirmed, builds: number): void {
    const entry = this.existing(confirmed) ?? this.record(confirmed, builds);
    entry.addPattern(patternOf(confirmed.trial, entry.fault, entry.blocks));
  }

  /** For a fault that stopped a batch, or that names no trial. Nothing is returned when it does not repeat. */
  async settleOne(found: Case): Promise<ConfirmedFinding | undefined> {
    const entry = this.attribute(found) ?? ((await this.borrow([found])) ? this.attribute(found) : undefined);
    if (entry) return entry;
    this.onActivity("shrinking");
    const [reduced] = await this.reducer.reduce([focused(found)]);
    return reduced && this.recordShrunk(reduced, found, { batch: [], within: [] });
  }

  /** For the faults of one run of a batch. */
  async settleAll(cases: readonly Case[], origin: Origin): Promise<void> {
    let open = cases
      .map((each) => ({ ...each, size: sizeOf(focused(each).trial) }))
      .sort((a, b) => gravity(b.fault) - gravity(a.fault) || compareSizes(a.size, b.size));
    for (let wave = 1; (open = open.filter((each) => !this.attribute(each))).length > 0; wave++) {
      if (await this.borrow(open)) continue;
      const chosen = this.representatives(open);
      this.onActivity("shrinking");
      const reduced = await this.reducer.reduce(chosen.map(focused));
      for (const [at, first] of chosen.entries()) {
        const entry = reduced[at] && (await this.recordShrunk(reduced[at], first, origin));
        const isAlike = (each: Case): boolean => isSame(each.fault, first.fault);
        // A known finding never takes failures on trust: that could turn a new fault into a pass.
        const takesAll = entry === undefined || (wave >= waves && !entry.base.known);
        const taken = open.filter((each) => isAlike(each) && (takesAll || each.trial === first.trial));
        for (const { trial } of taken) entry?.sighted(this.testbed.language, trial);
        open = open.filter((each) => !taken.includes(each));
      }
    }
  }

  /** The smallest few for each symptom of one check, from different trials. A grave one goes alone. */
  private representatives(open: readonly Case[]): Case[] {
    const [first] = open;
    if (first === undefined || gravity(first.fault) > 0) return open.slice(0, 1);
    const chosen: Case[] = [];
    for (const each of open.filter(({ fault }) => fault.check === first.fault.check)) {
      const alike = chosen.filter(({ fault }) => isSame(fault, each.fault));
      // The first of a symptom usually explains the rest, so it goes alone.
      const room = this.findings.of(this.testbed.language).some(({ fault }) => isSame(fault, each.fault))
        ? casesInWave
        : 1;
      if (alike.length < room && chosen.length < 2 * casesInWave && !alike.some(({ trial }) => trial === each.trial))
        chosen.push(each);
    }
    return chosen;
  }

  private async recordShrunk(reduced: Reduced, original: Case, origin: Origin): Promise<ConfirmedFinding | undefined> {
    const { testbed } = this;
    const { smallest, first, closest, builds } = reduced;
    let entry = this.existing(smallest);
    if (entry === undefined) {
      this.onActivity("confirming");
      const confirmed =
        (await confirm(this.testbed, smallest)) ??
        (smallest.trial === first.trial ? undefined : await confirm(this.testbed, first));
      if (confirmed === undefined) return this.withPartner(original, origin);
      entry = this.record(confirmed, builds);
    }
    const pattern = patternOf(smallest.trial, entry.fault, entry.blocks);
    const { site } = first.fault;
    entry.addPattern(pattern);
    entry.addPattern(site ? sitePattern(first.trial, site, pattern) : patternOf(closest, entry.fault, entry.blocks));
    entry.sighted(testbed.language, original.trial);
    return entry;
  }

  /** A trial that fails only in its batch: another one may have broken it, say with a function named like a built-in. */
  private async withPartner(original: Case, { batch, within }: Origin): Promise<ConfirmedFinding | undefined> {
    const { trial, fault } = focused(original);
    const member = batch.find((each) => each.trial === original.trial);
    const victim = member ? [{ ...member, trial }] : [];
    const others = batch
      .filter((each) => each.api !== member?.api)
      .map((each) => ({ ...each, trial: { ...each.trial, scenarios: [] } }));
    const probe = probeFor(this.testbed, fault, within);
    const again = member && others.length > 0 ? await probe([...victim, ...others]) : undefined;
    if (again === undefined || !isSame(again, fault)) {
      this.unrepeated.push({ trial, fault });
      return undefined;
    }
    const partners = await bisect(others, again, probe, victim);
    return this.settleOne({ trial: joined([...victim, ...partners.members]), fault: again });
  }

  /** `replayed` is the known finding whose case this is, if it failed as it is known to. */
  record(confirmed: Confirmed, shrinkBuilds: number, replayed?: KnownFinding, salt?: string): ConfirmedFinding {
    const { testbed } = this;
    const { trial, fault, intermittent } = confirmed;
    const { name, version } = testbed.subject;
    const id = replayed?.id ?? idOf(testbed, trial, fault, salt);
    const symptom = replayed?.reproduction.symptom ?? lastingSymptom(trial, fault);
    const known = this.findings.known.find((each) => each.id === id);
    const patterns = [
      ...(replayed?.reproduction.patterns ?? []),
      patternOf(trial, fault, blocksTrials(fault, symptom)),
    ];
    const { input, awkward } = trial;
    const base = {
      ...{
        id,
        subject: name,
        version,
        language: languageOf(testbed, fault),
        check: fault.check,
        known: known !== undefined,
      },
      ...{
        title: titleOf(testbed, trial, fault),
        detail: caseDetail(confirmed, testbed.subject.dialect),
        interface: caseText(trial),
      },
      case: `cases/${id}`,
      ...(known?.explanation !== undefined && { explanation: known.explanation }),
      ...(intermittent && { intermittent }),
      shrinkBuilds,
      reproduction: {
        symptom,
        patterns,
        input,
        ...(awkward && { awkward }),
        scenarios: scenariosToJson(trial.scenarios),
        ...(fault.stage === "inspect" && !confirmed.writtenOut && { fromScript: true as const }),
      },
    };
    const entry =
      this.findings.entries.get(id) ?? new ConfirmedFinding(base, fault, trial, () => testbed.caseFiles(confirmed));
    this.findings.entries.set(id, entry);
    if (awkward) entry.names.add(awkward.words.join(" and "));
    return entry;
  }
}

export function isFinding(trial: Trial, { blame }: Fault): boolean {
  return blame === "subject" || (blame === "refusal" && trial.awkward === undefined);
}
