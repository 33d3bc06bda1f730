import type { Cause } from "../../cause-kit.js";

export const causes: readonly Cause[] = [];
