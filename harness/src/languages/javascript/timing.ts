import type { Signature } from "../../model/interface.js";
import type { Code } from "../../support/code.js";
import { type Timing, countedLaps, lapBody } from "../timing.js";
import type { JavaScriptStyle } from "./style.js";

export const timing: Timing = { warmUpMilliseconds: 40 };

export const lapSource = "const nextLap = () => session.pending();";

/** `call` assigns to `value`. */
export function laps(signature: Signature, call: string, { release }: JavaScriptStyle): Code {
  const syntax = {
    copy: "const value = new Uint8Array(arg0);",
    call: `const ${call}`,
    release: release && `${release};`,
  };
  return countedLaps("let count", "nextLap()", lapBody(signature, syntax));
}
