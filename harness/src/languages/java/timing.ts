import type { Signature } from "../../model/interface.js";
import type { Code } from "../../support/code.js";
import { countedLaps, lapBody } from "../timing.js";
import type { JavaStyle } from "./style.js";

export const lapSource = "static volatile byte[] copied;";

export function laps(signature: Signature, call: string, { release }: JavaStyle): Code {
  const body = lapBody(signature, {
    copy: "copied = arg0.clone();",
    call: `${signature.returns ? "var value = " : ""}${call}${signature.async ? ".get()" : ""};`,
    release,
  });
  return countedLaps("int count", "Library.bindcheck_pending()", body);
}
