import type { Signature } from "../../model/interface.js";
import type { Code } from "../../support/code.js";
import { type Timing, lapBody } from "../timing.js";
import type { PythonStyle } from "./style.js";
import { suite } from "./values.js";

export const timing: Timing = { warmUpMilliseconds: 5 };

export function laps(signature: Signature, call: string, { release }: PythonStyle): Code {
  const body = lapBody(signature, { copy: "value = bytearray(arg0)", call, release });
  return suite(
    "while count := session.library.bindcheck_pending()",
    suite("for _ in range(count)", [body, "del value"]),
  );
}
