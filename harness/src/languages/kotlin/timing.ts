import type { Signature } from "../../model/interface.js";
import { type Code, block } from "../../support/code.js";
import { lapBody } from "../timing.js";
import type { KotlinStyle } from "./style.js";

export const lapSource = "@Volatile var copied: ByteArray? = null";

export function laps(signature: Signature, call: string, { release }: KotlinStyle): Code {
  const body = lapBody(signature, { copy: "copied = arg0.copyOf()", call, release });
  return block("while (true)", [
    "val count = Library.bindcheck_pending()",
    "if (count == 0) break",
    block("for (turn in 0 until count)", body),
  ]);
}
