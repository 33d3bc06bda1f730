import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type SharedExecutor, troublesOf } from "../planted/shared-executor.js";
import { defaults } from "../src/commands/settings.js";
import { roll } from "../src/draw/dice.js";
import type { RunOptions } from "../src/engine/options.js";
import { checksOf } from "../src/engine/selection.js";
import { withFindings } from "../src/model/results/known.js";
import type { CheckName, Report } from "../src/model/results/report.js";
import { loadKnown } from "../src/report/known.js";
import { HarnessError, Interrupted } from "../src/support/errors.js";
import { textFiles } from "../src/support/read-files.js";
import { quote } from "../src/support/shell.js";
import { type Mutant, changeOf, idOf, mutantsOf } from "./mutant.js";

/**
 * `stillborn` does not compile, so no pull request with it would get as far as the gate. `unclear` ended in a harness
 * error. `open` has passed the first step, and has not had the others.
 */
export const fates = ["run", "audit", "stillborn", "unclear", "open", "survived"] as const;
export type Fate = (typeof fates)[number];

export interface Setting extends Pick<RunOptions, "seed" | "signatures" | "idl"> {
  readonly subject: string;
  readonly language: string;
  /** `false` leaves the audit out. */
  readonly audit: boolean;
}

export interface Tried {
  readonly mutant: Mutant;
  readonly fate: Fate;
  /** The title of the finding that caught it, or the harness error. */
  readonly by?: string;
}

interface Step {
  /** Of a mutant that it catches. */
  readonly fate: Fate;
  readonly checks: readonly CheckName[];
}

/** The quick checks of a run, which catch most. */
const firstStep: Step = { fate: "run", checks: ["value", "layout"] };
/** A mutant is the same change to every output, so it cannot make two of them differ. */
const wholeRun: Step = { fate: "run", checks: checksOf({}).filter((check) => check !== "determinism") };
const audit: Step = { fate: "audit", checks: ["value", "ownership", "safety"] };

/** Those that count: the first so many that compiled, and the stillborn among them. */
export function firstOf(tried: readonly Tried[], count: number): { taken: Tried[]; lacking: number } {
  let lacking = count;
  const taken = tried.filter(({ fate }) => lacking > 0 && (fate === "stillborn" || lacking-- > 0));
  return { taken, lacking };
}

/** One lane's runs, as a user would start them, with and without mutants. */
export class Trials {
  /** The catalogue, and whatever else the lane finds with no mutant. */
  private known = loadKnown(undefined);
  private readonly controlled = new Set<Step>();

  constructor(
    private readonly executor: SharedExecutor,
    private readonly setting: Setting,
  ) {}

  private perform(more: Partial<RunOptions>): Promise<Report> {
    const { subject, language, seed, signatures, idl } = this.setting;
    const work = { subjects: [subject], languages: [language], idl, values: defaults.values, seed, signatures };
    return this.executor.perform({ ...work, known: this.known, ...more });
  }

  /** Takes mutants through the first step in the seed's order, until so many have compiled, with those of before. */
  async *sample(count: number, before: readonly Tried[] = []): AsyncIterable<{ tried: Tried; change: string }> {
    const { seed, subject, language } = this.setting;
    let { lacking } = firstOf(before, count);
    if (lacking === 0) return;
    const output = await this.output();
    const done = new Set(before.map(({ mutant }) => idOf(mutant)));
    for (const mutant of roll([seed, subject, language], (dice) => dice.shuffled(mutantsOf(output)))) {
      if (done.has(idOf(mutant))) continue;
      const tried = (await this.caught(mutant, firstStep)) ?? { mutant, fate: "open" };
      yield { tried, change: changeOf(output, mutant) };
      if (tried.fate !== "stillborn" && --lacking === 0) return;
    }
  }

  /** For a mutant that is `open`. */
  async pursue(mutant: Mutant): Promise<Tried> {
    let tried: Tried = { mutant, fate: "survived" };
    for (const step of this.setting.audit ? [wholeRun, audit] : [wholeRun]) {
      tried = (await this.caught(mutant, step)) ?? tried;
      if (tried.fate !== "survived" && tried.fate !== "unclear") break;
    }
    return tried;
  }

  /** Runs a step with no mutant. Returns whether it found something, which now counts as known. */
  private async control(step: Step, postGenerate?: string): Promise<boolean> {
    const report = await this.perform({ checks: step.checks, postGenerate });
    const [error] = troublesOf(report);
    if (error !== undefined) throw new HarnessError(`With no mutant: ${error}`);
    const fresh = report.findings.filter(({ known }) => !known);
    this.known = withFindings(this.known, fresh);
    this.controlled.add(step);
    return fresh.length > 0;
  }

  /** What the generator writes for the drawn signatures. */
  private async output(): Promise<ReadonlyMap<string, string>> {
    const copies = await this.executor.folder("output");
    await this.control(firstStep, `cp -R . "$(mktemp -d ${quote(copies)}/XXXXXX)"`);
    // The largest output is that of the drawn signatures. The others are of known cases.
    const outputs = new Map<string, Map<string, string>>();
    for (const [path, text] of await textFiles(copies)) {
      const [copy = "", ...rest] = path.split("/");
      outputs.set(copy, (outputs.get(copy) ?? new Map<string, string>()).set(rest.join("/"), text));
    }
    const size = (files: ReadonlyMap<string, string>): number => [...files.values()].join("").length;
    return [...outputs.values()].sort((a, b) => size(b) - size(a))[0] ?? new Map();
  }

  private async applying(mutant: Mutant): Promise<string> {
    const file = join(await this.executor.folder("mutant"), "mutant.json");
    await writeFile(file, JSON.stringify(mutant));
    const script = fileURLToPath(new URL("apply.ts", import.meta.url));
    return [process.execPath, "--import", import.meta.resolve("tsx"), script, file].map(quote).join(" ");
  }

  /** Nothing is returned if the step is silent. It is stopped at its first finding, which settles its verdict. */
  private async caught(mutant: Mutant, step: Step): Promise<Tried | undefined> {
    const { findings, errors } = await this.perform({
      checks: step.checks,
      postGenerate: await this.applying(mutant),
      onProgress(event) {
        if (event.kind === "lane" && event.findings > 0 && !event.done) throw new Interrupted();
      },
    });
    const fresh = findings.find(({ known }) => !known);
    if (fresh === undefined && errors.length === 0) return undefined;
    // A silent step needs no control, so the slow ones have theirs only now.
    if (!this.controlled.has(step) && (await this.control(step))) return this.caught(mutant, step);
    if (fresh === undefined) return { mutant, fate: "unclear", by: errors[0]?.message };
    const isStillborn = fresh.reproduction.symptom.startsWith("does not compile");
    return { mutant, fate: isStillborn ? "stillborn" : step.fate, by: fresh.title };
  }
}
