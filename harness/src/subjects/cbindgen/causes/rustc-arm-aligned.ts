import type { Cause } from "../../cause-kit.js";
import { rustcArmAligned as shared } from "../../plain/rustc-arm-aligned.js";

export const rustcArmAligned: Cause = {
  ...shared,
  versions: ["0.29.4"],
  witnesses: { c: ["05e62c6e"], "c-static": ["b1daebea"], cpp: ["4f777fe8"] },
};
