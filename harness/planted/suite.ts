import { readdir } from "node:fs/promises";
import type { RunOptions } from "../src/engine/options.js";
import { selectLanes } from "../src/engine/selection.js";
import { coreChecks, placeName } from "../src/model/results/report.js";
import { projectPath } from "../src/support/project-files.js";
import { type Verdict, judgeControl, judgePlant, resultOf } from "./judge.js";
import { type PlantedFault, languagesOf } from "./planted-fault.js";
import { postGenerateOf, withEditedPackages } from "./post-generate.js";
import type { SharedExecutor } from "./shared-executor.js";

/** One plant, or one control, in one lane. */
export interface Outcome {
  readonly role: "plant" | "control";
  readonly name: string;
  readonly subject: string;
  readonly language: string;
  readonly verdict: Verdict;
}

type Work = Pick<RunOptions, "subjects" | "idl" | "platforms" | "checks" | "values">;

function workOf({ subject, idl, check, checks, platform, values = 4 }: PlantedFault): Work {
  const chosen = checks ?? (coreChecks.includes(check) ? coreChecks : [check]);
  return { subjects: [subject], idl: [projectPath(idl)], platforms: platform && [platform], checks: chosen, values };
}

/** Runs the faults' interfaces with no edit. Faults that would run the same thing share one run. */
export async function* runControls(executor: SharedExecutor, faults: readonly PlantedFault[]): AsyncIterable<Outcome> {
  const keyOf = (fault: PlantedFault): string => JSON.stringify(workOf(fault));
  for (const [key, first] of new Map(faults.map((fault) => [keyOf(fault), fault]))) {
    const languages = [...new Set(faults.filter((fault) => keyOf(fault) === key).flatMap(languagesOf))];
    const work = workOf(first);
    const report = await executor.perform({ ...work, languages });
    const name = `${first.idl} (${work.checks?.join(", ")})`;
    for (const lane of report.lanes) {
      const verdict = judgeControl(resultOf(report, lane));
      yield { role: "control", name, subject: first.subject, language: placeName(lane), verdict };
    }
  }
}

export async function* runPlants(executor: SharedExecutor, faults: readonly PlantedFault[]): AsyncIterable<Outcome> {
  for (const fault of faults) {
    const plant = { role: "plant", name: fault.name, subject: fault.subject } as const;
    const languages = languagesOf(fault);
    if (fault.needsGlibc && executor.runner.kind === "host" && (await executor.heapWatcher()) === undefined) {
      const verdict = { kind: "not-tried", reason: "The C heap can be watched only with glibc." } as const;
      yield* languages.map((language) => ({ ...plant, language, verdict }));
      continue;
    }
    const receipts = await executor.folder("receipts");
    const postGenerate = postGenerateOf(fault.edits, receipts);
    const work = { ...workOf(fault), languages };
    const report = await (fault.isInPackage
      ? executor.perform(
          work,
          selectLanes(work).map((lanes) => withEditedPackages(lanes, postGenerate)),
        )
      : executor.perform({ ...work, postGenerate }));
    const changed = await readdir(receipts);
    for (const lane of report.lanes) {
      const verdict = judgePlant(fault, resultOf(report, lane), changed.includes(lane.language));
      yield { ...plant, language: placeName(lane), verdict };
    }
  }
}
