import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { z } from "zod";
import { distinct } from "../src/support/distinct.js";
import { UsageError } from "../src/support/errors.js";
import { writeWhole } from "../src/support/write-files.js";
import { idOf } from "./mutant.js";
import { type Tried, fates } from "./trial.js";

const file = "fates.json";

const schema = z.object({
  format: z.literal(1),
  work: z.string(),
  lanes: z.record(
    z.string(),
    z.array(
      z.object({
        mutant: z.object({ operator: z.string(), extension: z.string(), above: z.string(), shape: z.string() }),
        fate: z.enum(fates),
        by: z.string().optional(),
      }),
    ),
  ),
});

/** The fates so far of a measure that takes hours, kept in its folder so that it can go on after a stop. */
export class Journal {
  private readonly lanes: Record<string, Tried[]> = {};

  /** `work` stands for all that a fate depends on. Fates of other work are neither used nor overwritten. */
  constructor(
    private readonly folder: string,
    private readonly work: string,
  ) {
    const path = join(folder, file);
    if (!existsSync(path)) return;
    const refuse = (why: string): never => {
      throw new UsageError(`${path} ${why}. Remove it, or choose another folder with --out.`);
    };
    let kept: z.infer<typeof schema>;
    try {
      kept = schema.parse(JSON.parse(readFileSync(path, "utf8")));
    } catch {
      return refuse("is not a list of fates in format 1");
    }
    if (kept.work !== work) refuse("is for other options, or another version of bindcheck");
    this.lanes = kept.lanes;
  }

  of(lane: string): readonly Tried[] {
    return this.lanes[lane] ?? [];
  }

  /**
   * A mutant's later fate replaces its earlier one. One that is not caught at once leaves its change as `ID.diff`, for
   * whoever must tell whether it is harmless.
   */
  add(lane: string, tried: Tried, change?: string): void {
    const { folder, work, lanes } = this;
    if (change !== undefined && tried.fate !== "run" && tried.fate !== "stillborn")
      writeWhole(folder, { path: `${idOf(tried.mutant)}.diff`, content: change });
    lanes[lane] = distinct([...this.of(lane), tried], ({ mutant }) => idOf(mutant));
    writeWhole(folder, { path: file, content: `${JSON.stringify({ format: 1, work, lanes }, null, 2)}\n` });
  }
}
