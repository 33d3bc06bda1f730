import type { Type } from "../model/type.js";

/** What a consumer's runtime can do with the results that a script keeps. docs/protocol.md has the lines. */
export type ResultUse = "compare" | "dispose";

/** Whether a result of this type is of a class that the generator wrote, and so is handed to the runtime. */
export function hasMembers(returns: Type | undefined): boolean {
  return returns?.kind === "record" || returns?.kind === "enum";
}
