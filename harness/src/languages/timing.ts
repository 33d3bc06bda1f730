import type { Callable, Signature } from "../model/interface.js";
import { type Code, block } from "../support/code.js";

/**
 * What a language offers the check `performance`. Under `Plan.timed`, a caller reads its arguments, and then runs laps
 * before its ordinary call: while `bindcheck_pending()` gives a number other than 0, it does `lapBody` so many times.
 * The library keeps the clock. A callback method that `isInvokedInLaps` returns at once.
 */
export interface Timing {
  /** How long a signature is called before its laps count, so that a compiler at run time has done its work. */
  readonly warmUpMilliseconds: number;
  /** Shell lines that set the variables of `Consumer.build` and `Consumer.run` for optimised code. */
  readonly settings?: string;
  /** Takes the place of `Consumer.build`, where no variable would do. */
  readonly build?: string;
}

/** Its laps hold no call, but the language's own copy of its argument into a new block. */
export const blockCopy: Signature = { name: "bindcheck_block_copy", params: [{ name: "p0", type: { kind: "bytes" } }] };

/** A method with a result would have to read it from the script. */
export function isInvokedInLaps(method: Callable): boolean {
  return method.returns === undefined;
}

export interface LapSyntax {
  /** Copies the bytes `arg0` into a new block. */
  readonly copy: Code;
  /** Makes the call, and keeps any result in `value`. */
  readonly call: Code;
  /** Releases the object `value`, where that is not left to the collector. */
  readonly release?: Code;
}

export function lapBody({ name, returns }: Signature, { copy, call, release }: LapSyntax): Code {
  return name === blockCopy.name ? copy : [call, returns?.kind === "object" && release];
}

/** For the languages with C's loops. `declaration` declares the integer `count`, and `next` asks for a lap. */
export function countedLaps(declaration: string, next: string, body: Code): Code {
  return block(`for (${declaration}; (count = ${next}) != 0;)`, block("while (count-- > 0)", body));
}
