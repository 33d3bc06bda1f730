import type { Signature } from "../../model/interface.js";
import { type Code, block } from "../../support/code.js";
import { type Timing, lapBody } from "../timing.js";
import type { KotlinStyle } from "./style.js";

/** With `-Xbatch` a caller waits for the compiler, so the warm-up does as much on a busy machine as on an idle one. */
export const timing: Timing = {
  warmUpMilliseconds: 250,
  settings: 'export JAVA_FLAGS="-XX:TieredStopAtLevel=4 -Xbatch -Xms512m -XX:+AlwaysPreTouch ${JAVA_FLAGS:-}"',
};

export const lapSource = "@Volatile var copied: ByteArray? = null";

export function laps(signature: Signature, call: string, { release }: KotlinStyle): Code {
  const body = lapBody(signature, { copy: "copied = arg0.copyOf()", call, release });
  return block("while (true)", [
    "val count = Library.bindcheck_pending()",
    "if (count == 0) break",
    block("for (turn in 0 until count)", body),
  ]);
}
