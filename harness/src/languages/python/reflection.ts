import { type Reflection, probeScript } from "../layout-probes.js";
import type { PythonStyle } from "./style.js";

export function reflection(style: PythonStyle): Reflection {
  const command = `python3 -B run/declarations.py${style.declaresInCalls ? " --in-calls" : ""}`;
  return probeScript(["declarations.py"], [style.environment, command]);
}
