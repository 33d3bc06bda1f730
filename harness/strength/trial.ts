import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type SharedExecutor, troublesOf } from "../planted/shared-executor.js";
import { defaults } from "../src/commands/settings.js";
import { roll } from "../src/draw/dice.js";
import type { RunOptions } from "../src/engine/options.js";
import { checksOf } from "../src/engine/selection.js";
import { withFindings } from "../src/model/results/known.js";
import type { Report } from "../src/model/results/report.js";
import { loadKnown } from "../src/report/known.js";
import { HarnessError, Interrupted } from "../src/support/errors.js";
import { textFiles } from "../src/support/read-files.js";
import { quote } from "../src/support/shell.js";
import { type Mutant, changeOf, idOf, mutantsOf } from "./mutant.js";

/** `stillborn` does not compile, so no pull request with it would get as far as the gate. `unclear` ended in a harness error. */
export const fates = ["run", "audit", "stillborn", "unclear", "survived"] as const;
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
  /** The title of the finding that caught it. */
  readonly by?: string;
}

/** A mutant is the same change to every output, so it cannot make two of them differ. */
const checksOfFate = {
  run: checksOf({}).filter((check) => check !== "determinism"),
  audit: ["value", "ownership", "safety"],
} as const;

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

  constructor(
    private readonly executor: SharedExecutor,
    private readonly setting: Setting,
  ) {}

  private perform(more: Partial<RunOptions>): Promise<Report> {
    const { subject, language, seed, signatures, idl } = this.setting;
    const work = { subjects: [subject], languages: [language], idl, values: defaults.values, seed, signatures };
    return this.executor.perform({ ...work, known: this.known, ...more });
  }

  /** Tries mutants in the seed's order, until so many of them have compiled, counting those that were tried before. */
  async *sample(count: number, before: readonly Tried[] = []): AsyncIterable<{ tried: Tried; change: string }> {
    const { seed, subject, language } = this.setting;
    let { lacking } = firstOf(before, count);
    if (lacking === 0) return;
    const output = await this.control();
    const done = new Set(before.map(({ mutant }) => idOf(mutant)));
    for (const mutant of roll([seed, subject, language], (dice) => dice.shuffled(mutantsOf(output)))) {
      if (done.has(idOf(mutant))) continue;
      const tried = { mutant, ...(await this.fateOf(mutant)) };
      yield { tried, change: changeOf(output, mutant) };
      if (tried.fate !== "stillborn" && --lacking === 0) return;
    }
  }

  /** Runs the lane as it is, and gives what its generator wrote for the drawn signatures. */
  private async control(): Promise<ReadonlyMap<string, string>> {
    const copies = await this.executor.folder("output");
    const postGenerate = `cp -R . "$(mktemp -d ${quote(copies)}/XXXXXX)"`;
    const reports = [
      await this.perform({ postGenerate, checks: checksOfFate.run }),
      ...(this.setting.audit ? [await this.perform({ checks: checksOfFate.audit })] : []),
    ];
    const [error] = reports.flatMap(troublesOf);
    if (error !== undefined) throw new HarnessError(`With no mutant: ${error}`);
    const fresh = reports.flatMap(({ findings }) => findings.filter(({ known }) => !known));
    this.known = withFindings(this.known, fresh);
    // The largest output is that of the drawn signatures. The others are of names and of known cases.
    const outputs = new Map<string, Map<string, string>>();
    for (const [path, text] of await textFiles(copies)) {
      const [copy = "", ...rest] = path.split("/");
      outputs.set(copy, (outputs.get(copy) ?? new Map<string, string>()).set(rest.join("/"), text));
    }
    const size = (files: ReadonlyMap<string, string>): number => [...files.values()].join("").length;
    return [...outputs.values()].sort((a, b) => size(b) - size(a))[0] ?? new Map();
  }

  /** It is stopped at its first finding, since the rest cannot change its verdict. */
  private untilFound(more: Partial<RunOptions>): Promise<Report> {
    const onProgress: RunOptions["onProgress"] = (event) => {
      if (event.kind === "lane" && event.findings > 0 && !event.done) throw new Interrupted();
    };
    return this.perform({ ...more, onProgress });
  }

  private async fateOf(mutant: Mutant): Promise<Omit<Tried, "mutant">> {
    const file = join(await this.executor.folder("mutant"), "mutant.json");
    await writeFile(file, JSON.stringify(mutant));
    const program = [
      process.execPath,
      "--import",
      import.meta.resolve("tsx"),
      fileURLToPath(new URL("apply.ts", import.meta.url)),
    ];
    const postGenerate = [...program, file].map(quote).join(" ");
    let isUnclear = false;
    for (const fate of this.setting.audit ? (["run", "audit"] as const) : (["run"] as const)) {
      const { findings, errors } = await this.untilFound({
        postGenerate,
        checks: checksOfFate[fate],
      });
      const fresh = findings.find(({ known }) => !known);
      if (fresh)
        return {
          fate: fresh.reproduction.symptom.startsWith("does not compile") ? "stillborn" : fate,
          by: fresh.title,
        };
      isUnclear ||= errors.length > 0;
    }
    return { fate: isUnclear ? "unclear" : "survived" };
  }
}
