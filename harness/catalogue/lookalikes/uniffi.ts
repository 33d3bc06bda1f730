import type { Lookalike } from "./lookalike.js";

export const uniffiLookalikes: readonly Lookalike[] = [];
