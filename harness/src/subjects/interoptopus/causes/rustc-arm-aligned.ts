import type { Cause } from "../../cause-kit.js";
import { rustcArmAligned as shared } from "../../plain/rustc-arm-aligned.js";

/** It shows once the header has the alignment that the library has. */
export const rustcArmAligned: Cause = { ...shared, versions: ["0.14.27"], witnesses: { c: ["d7352c4c"] } };
