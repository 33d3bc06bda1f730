import { readFile, readdir, realpath } from "node:fs/promises";
import { join, relative } from "node:path";
import { isUtf8 } from "node:buffer";
import type { Built } from "../../build/built.js";
import type { LanguageName } from "../../languages/consumer.js";
import { interfaceText } from "../../model/file/write.js";
import { digest } from "../../support/digest.js";
import { Memo } from "../../support/memo.js";
import type { Files } from "../../support/project-files.js";
import { type LaneResult, cachedByLane } from "./lane-cache.js";
import { libraryDigest } from "./library-digest.js";
import { type Side, concerns, isSound, runSide } from "./sides.js";

/** What the generator writes for one lane. */
export interface Survey extends LaneResult {
  /** Covers every output, the libraries, and whatever the generator refused or failed on. */
  readonly digest: string;
  /** The output for the largest batch. */
  readonly files: Files;
}

interface Output {
  readonly language: string;
  readonly signatures: number;
  readonly digest: string;
}

/** A file that is not text stands as one line, which changes with it. */
async function outputFiles({ folder }: Built): Promise<Files> {
  const root = await realpath(join(folder, "generated")).catch(() => undefined);
  if (root === undefined) return {};
  const entries = await readdir(root, { recursive: true, withFileTypes: true });
  const paths = entries.filter((entry) => !entry.isDirectory()).map((entry) => join(entry.parentPath, entry.name));
  const files = new Map<string, string>();
  for (const path of paths.sort()) {
    const bytes = await readFile(path);
    const text = isUtf8(bytes) ? bytes.toString() : `binary, with the digest ${digest(bytes.toString("base64"))}\n`;
    files.set(relative(root, path), text.replaceAll(folder, "."));
  }
  return Object.fromEntries(files);
}

/** Has a side generate the bindings of a run's work, and compiles none of them. */
export async function survey(side: Side, languages: readonly LanguageName[]): Promise<Map<LanguageName, Survey>> {
  const surveys = await cachedByLane<Survey>(
    side,
    languages,
    () => "output",
    (missing) => surveyAnew(side, missing),
  );
  return new Map([...surveys].map(([language, { result }]) => [language, result]));
}

async function surveyAnew(side: Side, languages: readonly LanguageName[]): Promise<(language: string) => Survey> {
  const outputs: Output[] = [];
  const largest = new Map<string, Files>();
  const libraries = new Memo<Built["crateBuilder"], Promise<string>>();
  const root = side.subject.source.checkout?.root;
  const onGenerated = async (built: Built): Promise<void> => {
    const { crateBuilder, plan, input, setup } = built;
    const { language } = setup;
    const files = await outputFiles(built);
    const crate = Object.entries(crateBuilder.crateFiles(plan.whole)).map(([path, text]) => [
      path,
      root ? text.replaceAll(root, ".") : text,
    ]);
    const library = await libraries.get(crateBuilder, () => libraryDigest(crateBuilder));
    const signatures = plan.whole.signatures.length;
    if (outputs.every((other) => other.language !== language || other.signatures < signatures))
      largest.set(language, files);
    outputs.push({ language, signatures, digest: digest(interfaceText(plan.whole), input, files, crate, library) });
  };
  const onProgress: Side["options"]["onProgress"] = (event) => {
    if (event.kind === "notice") side.options.onProgress?.(event);
  };
  const report = await runSide(side, languages, { checks: ["generate"], shrink: false, onProgress }, { onGenerated });
  return (language) => {
    const own = outputs.filter((output) => output.language === language).map((output) => output.digest);
    const failures = report.findings.filter((finding) => concerns(finding, language)).map(({ id }) => id);
    const leftOut = report.lanes.find((lane) => lane.language === language)?.leftOut;
    return {
      sound: own.length > 0 && isSound(report, language),
      digest: digest([...new Set(own)].sort(), failures, leftOut),
      files: largest.get(language) ?? {},
    };
  };
}
