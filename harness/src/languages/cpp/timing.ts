import type { Signature } from "../../model/interface.js";
import type { Code } from "../../support/code.js";
import { type Timing, countedLaps, lapBody } from "../timing.js";

export const timing: Timing = { warmUpMilliseconds: 2 };

export const lapSource = 'extern "C" std::uint32_t bindcheck_pending();';

/** A result is destroyed at the end of its turn. The barrier keeps the compiler from leaving out the work of making it. */
export function laps(signature: Signature, call: string): Code {
  const kept = (value: string): Code => [
    `const auto value = ${value};`,
    'asm volatile("" : : "r"(&value) : "memory");',
  ];
  const body = lapBody(signature, { copy: kept("arg0"), call: signature.returns ? kept(call) : `${call};` });
  return countedLaps("std::uint32_t count", "bindcheck_pending()", body);
}
