import { join } from "node:path";
import type { Fault } from "../../model/fault.js";
import type { Mend } from "../../model/mend.js";
import { textFiles } from "../../support/read-files.js";
import { writeFiles } from "../../support/write-files.js";
import { unmendedFault } from "../build-faults.js";
import { applyMends } from "./apply-mends.js";

/** Edits `generated/` in a lane's folder. The fault says that an edit matched nowhere. */
export async function mendOutput(folder: string, mends: readonly Mend[] = []): Promise<Fault | undefined> {
  if (mends.length === 0) return undefined;
  const generated = join(folder, "generated");
  const { changed, unmended } = applyMends(await textFiles(generated), mends);
  await writeFiles(generated, Object.fromEntries(changed));
  return unmended === undefined ? undefined : unmendedFault(unmended, "An anchor matches nowhere in the output.");
}
