import type { Mend } from "../../model/mend.js";
import { digest } from "../../support/digest.js";

/** Equal for mends that do the same, in the same order. JSON alone would write every pattern as `{}`. */
export function mendsKey(mends: readonly Mend[]): string {
  return digest(
    mends.map(({ cause, edits }) => [
      cause,
      edits.map(({ crate, file, anchor, replacement }) => [crate, String(file), String(anchor), replacement]),
    ]),
  );
}
