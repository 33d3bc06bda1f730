import { type Reflection, probeScript } from "../layout-probes.js";
import { interpreter } from "./interpreter.js";
import type { PythonStyle } from "./style.js";

export function reflection(style: PythonStyle): Reflection {
  const command = `${interpreter} -B run/declarations.py${style.declaresInCalls ? " --in-calls" : ""}`;
  return probeScript(["declarations.py"], [style.environment, command]);
}
