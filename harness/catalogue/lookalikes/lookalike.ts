import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { type SharedExecutor, troublesOf } from "../../planted/shared-executor.js";
import type { LanguageName } from "../../src/languages/consumer.js";
import type { PlatformName } from "../../src/model/platform.js";
import type { CheckName } from "../../src/model/results/report.js";
import { loadCatalogue } from "../../src/report/known.js";

/** Another fault at the place of a catalogued cause, and of its kind. It must not pass for that cause. */
export interface Lookalike {
  /** The cause's id in reports, as in `weaveffi/js-proto-key`. */
  readonly cause: string;
  readonly language: LanguageName;
  /** For a cause that the machine's own does not show. */
  readonly platform?: PlatformName;
  readonly check: CheckName;
  /** An interface file's text. It sets the cause off, and reaches what is planted. */
  readonly interface: string;
  /** A shell command that plants the fault. It runs in the generated folder. */
  readonly plant: string;
  /** Calls of each signature, where the default few do not show both faults. */
  readonly values?: number;
}

/** What is wrong with the verdicts, if anything: the cause alone must be known, and the lookalike beside it new. */
export async function whyMistaken(executor: SharedExecutor, lookalike: Lookalike): Promise<string | undefined> {
  const { cause, language, platform, check, plant, values = 16 } = lookalike;
  const file = join(await executor.folder("interface"), "api.yml");
  await writeFile(file, lookalike.interface);
  const options = {
    ...{ subjects: cause.split("/", 1), languages: [language], checks: [check], idl: [file], values },
    platforms: platform && [platform],
    known: loadCatalogue(),
  };
  const control = await executor.perform(options);
  const [trouble] = troublesOf(control);
  if (trouble !== undefined) return `the control could not be checked: ${trouble}`;
  const fresh = control.findings.find(({ known }) => !known);
  if (fresh) return `the control has a new finding: ${fresh.title}`;
  if (!control.findings.some((finding) => finding.cause === cause)) return "the control does not show the cause";
  const planted = await executor.perform({ ...options, postGenerate: plant });
  const isCaught = planted.findings.some((finding) => !finding.known && finding.check === check);
  const told = [...planted.findings.map(({ title }) => title), ...planted.errors.map(({ message }) => message)];
  return isCaught ? undefined : `the planted fault is not reported as new. The report has: ${told.join("; ")}`;
}
