import { quote } from "../../support/shell.js";
import { type Reflection, probeScript } from "../layout-probes.js";
import type { JavaScriptStyle } from "./style.js";

/** For bindings that reach the library through koffi. */
export function reflection(style: JavaScriptStyle): Reflection {
  return probeScript(["declarations.mjs"], [style.environment, `node run/declarations.mjs ${quote(style.entry)}`]);
}
