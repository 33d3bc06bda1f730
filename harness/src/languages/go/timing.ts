import type { Signature } from "../../model/interface.js";
import type { Code } from "../../support/code.js";
import { type Timing, lapBody } from "../timing.js";
import { scripts } from "./scripts.js";
import type { GoStyle } from "./style.js";
import { type Context, braces } from "./types.js";

export function timing(style: GoStyle): Timing {
  return { warmUpMilliseconds: 5, build: scripts(style, true).build };
}

/** `call` declares `value` and `err`, where there are such. */
export function laps(signature: Signature, call: string, { style }: Context): Code {
  const body = lapBody(signature, {
    copy: "bindcheck.Copied = append([]byte(nil), arg0...)",
    call: [
      call,
      style.isFallible(signature) && braces("if err != nil", "return err"),
      signature.returns && "_ = value",
    ],
    release: style.release?.("value"),
  });
  return braces(
    "for count := bindcheck.NextLap(); count > 0; count = bindcheck.NextLap()",
    braces("for ; count > 0; count--", body),
  );
}
