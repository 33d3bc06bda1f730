import type { LaneName } from "../../build/lane-setup.js";
import type { SubjectRun } from "../../engine/subject-run.js";
import type { Fault } from "../../model/fault.js";
import { asKnown } from "../../model/results/known.js";
import type { CheckName, Finding, Fixed } from "../../model/results/report.js";
import type { Trial } from "../../model/trial.js";
import { HarnessError, messageOf } from "../../support/errors.js";
import type { ConfirmedFinding } from "../../triage/confirmed-finding.js";
import { isFinding } from "../../triage/failure.js";
import { recordWitness } from "../../triage/record.js";
import { trialOf } from "../../triage/stored-case.js";
import { Triage } from "../../triage/triage.js";
import { refusalKey } from "./base-run.js";
import { type Blame, type Patience, type Rate, blame, faultsOf, isAlike, patienceFor } from "./blame.js";
import { CaseTester } from "./case-tester.js";
import type { Ruling } from "./ruling.js";

type Blamed = { readonly name: string; readonly trial: Trial; readonly fault: Fault } & Rate;

/** What is known of base. */
export interface BaseResults {
  readonly findings: readonly Finding[];
  readonly refusals: ReadonlySet<string>;
  readonly tester: CaseTester;
}

const isBuilding = (check: CheckName): boolean => check === "generate" || check === "build";
const nameOf = ({ awkward }: Trial): string => awkward?.words.join(" and ") ?? "";

/** Sorts what head's run found, while both sides can still try cases. Nothing is blamed that was not tried on base. */
export class GateJudge {
  readonly rulings = new Map<string, Ruling>();
  readonly fixed: Fixed[] = [];
  private readonly tester: CaseTester;

  constructor(
    private readonly head: SubjectRun,
    private readonly base: BaseResults,
    private readonly checks: readonly CheckName[],
  ) {
    this.tester = new CaseTester(head.builds);
  }

  async sort(): Promise<void> {
    const { entries, refusals } = this.head.findings;
    const found = [...entries.values()];
    const missed = this.base.findings.filter(({ id }) => !entries.has(id));
    const refused = refusals.filter((refusal) => !this.base.refusals.has(refusalKey(refusal)));
    const living = this.head.lanes.filter((lane) => lane.isAlive).map(({ testbed }) => testbed.language);
    const sortIn = async (language: LaneName): Promise<void> => {
      const tasks = [
        ...found
          .filter(({ base }) => base.language === language)
          .map((entry) => () => this.sortFinding(language, entry)),
        ...missed.filter((each) => each.language === language).map((each) => () => this.retry(language, each)),
        ...refused
          .filter((each) => language !== "all" && [language, "all"].includes(each.language))
          .map(
            ({ trial }) =>
              () =>
                this.sortRefusal(language, trial),
          ),
      ];
      for (const task of tasks) await task().catch((error: unknown) => this.giveUp(language, error));
    };
    await Promise.all(["all" as const, ...living].map(sortIn));
  }

  private triageIn(language: LaneName): Triage {
    return new Triage(this.tester.builds.testbed(language), this.head.findings, () => {});
  }

  private giveUp(language: LaneName, error: unknown): void {
    if (!(error instanceof HarnessError)) throw error;
    const [reason, ...rest] = messageOf(error).split("\n");
    this.triageIn(language).remark("errors", `a case could not be compared: ${reason}`, rest.join("\n"));
  }

  private compare(
    language: LaneName,
    trial: Trial,
    checks: readonly CheckName[],
    isSought: (fault: Fault) => boolean,
    patience: Patience,
    mended?: readonly string[],
  ): Promise<Blame> {
    const on = (tester: CaseTester): ReturnType<CaseTester["trier"]> =>
      tester.trier(language, trial, checks, {
        findings: this.head.findings,
        mended,
        afresh: patience === patienceFor.build,
      });
    return blame({ head: on(this.tester), base: on(this.base.tester) }, isSought, patience);
  }

  /** One finding stands for a whole list of awkward names, and each is judged by itself. */
  private async sortFinding(language: LaneName, entry: ConfirmedFinding): Promise<void> {
    const finding = entry.finding();
    const own = trialOf(asKnown(finding));
    const before = this.base.findings.filter(({ id }) => id === finding.id);
    const cases = new Map([[nameOf(own), own], ...[...entry.hosts].filter(([name]) => name !== nameOf(own))]);
    const blamed: Blamed[] = [];
    let rate: Rate | undefined;
    for (const [name, trial] of cases) {
      if (before.some(({ names = [""] }) => names.includes(name))) continue;
      const isSought = (fault: Fault): boolean =>
        trial === own ? isAlike(fault, entry.fault) : isFinding(trial, fault);
      // Once head is to blame, the other names only lengthen the list.
      const patience = blamed.length > 0 ? "once" : isBuilding(finding.check) ? "build" : "call";
      const result = await this.compare(
        language,
        trial,
        [finding.check],
        isSought,
        patienceFor[patience],
        finding.reproduction.mends,
      );
      if (result.kind === "introduced") blamed.push({ name, trial, ...result });
      if (trial === own) rate = result;
      // A name may be on the list only because it was set aside, untried, as a known one.
      if (result.kind === "rare" && (trial === own || result.failures > 0))
        return void this.rulings.set(finding.id, { kind: "undecided", rate: result });
    }
    const [first] = blamed;
    const names = blamed.map(({ name }) => name);
    if (first?.trial !== own) {
      this.rulings.set(finding.id, {
        kind: "unchanged",
        rate,
        names: finding.names?.filter((name) => !names.includes(name)),
      });
    }
    if (first === undefined) return;
    // The case folder must hold a name that head broke.
    const { id } = first.trial === own ? finding : this.record(language, first, "introduced").base;
    this.rulings.set(id, { kind: "introduced", rate: first, names: finding.names && names.sort() });
  }

  private record(
    language: LaneName,
    { trial, fault }: Pick<Blamed, "trial" | "fault">,
    salt: string,
  ): ConfirmedFinding {
    const entry = this.triageIn(language).record(
      { trial, fault, writtenOut: false },
      { builds: 0, isUnshrunk: true, salt },
    );
    entry.sighted(language, trial);
    return entry;
  }

  /** A generator may refuse an awkward name, but not one that it used to handle. */
  private async sortRefusal(language: LaneName, trial: Trial): Promise<void> {
    const calls = this.checks.filter((check) => check === "value" || check === "ownership");
    const result = await this.compare(language, trial, calls, ({ blame }) => blame === "refusal", patienceFor.once);
    if (result.kind !== "introduced") return;
    const { base, names } = this.record(language, { trial, fault: result.fault }, "refused");
    this.rulings.set(base.id, { kind: "introduced", rate: result, names: [...names].sort() });
  }

  /** A finding of base's that head's run did not meet is fixed only if its case passes on head, time after time. */
  private async retry(language: LaneName, finding: Finding): Promise<void> {
    const known = asKnown(finding);
    const trial = trialOf(known);
    const { findings } = this.head;
    // Whether a bad pointer crashes depends on where memory happens to lie.
    const isFickle = finding.intermittent !== undefined || known.reproduction.symptom.startsWith("crashes");
    const tries = isBuilding(finding.check) ? 1 : patienceFor.call[isFickle ? "tries" : "failures"];
    const tryOnce = this.tester.trier(language, trial, [finding.check], {
      findings,
      mended: known.reproduction.mends,
      afresh: false,
    });
    for (let done = 1; done <= tries; done++) {
      const showing = await tryOnce();
      const fault = faultsOf(showing).find(({ symptom }) => symptom === known.reproduction.symptom);
      if (fault) {
        const { testbed } = this.triageIn(language);
        recordWitness(testbed, findings, { trial, fault, writtenOut: false }, known).sighted(language, trial);
        return void this.rulings.set(finding.id, { kind: "unchanged", rate: { failures: 1, tries: done } });
      }
      // Another fault may hide this one.
      if (showing.kind === "beyond" || faultsOf(showing).some((other) => isFinding(trial, other))) return;
    }
    const { id, subject, check } = finding;
    const { id: cause, catalogued } = findings.causeOf(known);
    const title = catalogued?.title ?? finding.title;
    this.fixed.push({ id, subject, version: this.head.subject.version, language, check, title, cause });
  }
}
