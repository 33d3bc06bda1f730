import { cp, readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { z } from "zod";
import { caseSuffix } from "../../model/results/joining.js";
import type { LaneKey, Report } from "../../model/results/report.js";
import { reportSchema } from "../../model/results/schema.js";
import { cachedFolder } from "../../runners/cache.js";
import { type Resolved, about } from "../../subjects/resolve.js";
import { writeWhole } from "../../support/write-files.js";
import type { Progress } from "../rounds.js";

/** One subject's whole rounds so far. */
export interface Checkpoint extends Progress {
  readonly report: Report;
}

const checkpointSchema = z.object({
  rounds: z.int().min(1),
  signatures: z.int(),
  names: z.int(),
  report: reportSchema,
});

/** One run's checkpoints, in the cache. Each subject has a folder, with its case folders. */
export class Checkpoints {
  private constructor(private readonly root: string) {}

  static async open(key: string): Promise<Checkpoints> {
    return new Checkpoints(join(await cachedFolder("resume", "runs", async () => {}), key));
  }

  folderOf(whose: Omit<LaneKey, "language">): string {
    return join(this.root, `${whose.subject}-${caseSuffix(whose)}`);
  }

  /** One that cannot be read only costs its work again. */
  async read(subject: Resolved): Promise<Checkpoint | undefined> {
    try {
      return checkpointSchema.parse(
        JSON.parse(await readFile(join(this.folderOf(about(subject)), "checkpoint.json"), "utf8")),
      );
    } catch {
      return undefined;
    }
  }

  /** `cases` holds the case folders of the findings that are new to it. A kill leaves the last checkpoint whole. */
  async write(subject: Resolved, checkpoint: Checkpoint, fresh: readonly string[], cases: string): Promise<void> {
    const folder = this.folderOf(about(subject));
    for (const path of fresh) await cp(join(cases, path), join(folder, path), { recursive: true });
    writeWhole(folder, { path: "checkpoint.json", content: JSON.stringify(checkpoint) });
  }

  clear(): Promise<void> {
    return rm(this.root, { recursive: true, force: true });
  }
}
