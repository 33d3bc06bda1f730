import type { Signature } from "../../model/interface.js";
import type { Code } from "../../support/code.js";
import { type Timing, countedLaps, lapBody } from "../timing.js";

export const timing: Timing = { warmUpMilliseconds: 2 };
export const underWine = "A time under Wine says nothing of Windows.";
export const declarationsAlone = "The generator only declares these functions, so none of its code runs in a call.";

/** `call` also releases the result. `bytes` are the expressions for the start and the length of the first argument. */
export function laps(signature: Signature, call: Code, bytes: readonly [start: string, length: string]): Code {
  const [start, length] = bytes;
  const copy = [
    `void *copy = __builtin_memcpy(__builtin_malloc(${length}), ${start}, ${length});`,
    '__asm__ volatile("" : : "r"(copy) : "memory");',
    "__builtin_free(copy);",
  ];
  return countedLaps("uint32_t count", "bc_api.bindcheck_pending()", lapBody(signature, { copy, call }));
}
