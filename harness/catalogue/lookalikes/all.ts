import type { Lookalike } from "./lookalike.js";
import { nameLookalikes } from "./names.js";
import { uniffiLookalikes } from "./uniffi.js";
import { weaveffiLookalikes } from "./weaveffi.js";

export const lookalikes: readonly Lookalike[] = [...weaveffiLookalikes, ...uniffiLookalikes, ...nameLookalikes];
