import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type SharedExecutor, troublesOf } from "../planted/shared-executor.js";
import { defaults } from "../src/commands/settings.js";
import { roll } from "../src/draw/dice.js";
import type { RunOptions } from "../src/engine/options.js";
import { withFindings } from "../src/model/results/known.js";
import type { Report } from "../src/model/results/report.js";
import { loadKnown } from "../src/report/known.js";
import { HarnessError, Interrupted } from "../src/support/errors.js";
import { textFiles } from "../src/support/read-files.js";
import { quote } from "../src/support/shell.js";
import { type Mutant, mutantsOf } from "./mutant.js";

/** `stillborn` does not compile, so no pull request with it would get as far as the gate. `unclear` ended in a harness error. */
export type Fate = "run" | "audit" | "stillborn" | "unclear" | "survived";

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

const auditChecks = ["value", "ownership", "safety"] as const;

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

  /** Tries mutants in the seed's order, until so many of them have compiled. */
  async *sample(count: number): AsyncIterable<Tried> {
    const { seed, subject, language } = this.setting;
    const all = await this.control();
    let living = 0;
    for (const mutant of roll([seed, subject, language], (dice) => dice.shuffled(all))) {
      const tried = { mutant, ...(await this.fateOf(mutant)) };
      yield tried;
      if (tried.fate !== "stillborn" && ++living >= count) return;
    }
  }

  /** Runs the lane as it is, and gives the mutants of all that its generator wrote for the run. */
  private async control(): Promise<Mutant[]> {
    const copies = await this.executor.folder("output");
    const postGenerate = `cp -R . "$(mktemp -d ${quote(copies)}/XXXXXX)"`;
    const reports = [
      await this.perform({ postGenerate }),
      ...(this.setting.audit ? [await this.perform({ checks: auditChecks })] : []),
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
    return mutantsOf([...outputs.values()].sort((a, b) => size(b) - size(a))[0] ?? new Map());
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
        ...(fate === "audit" && { checks: auditChecks }),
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
