import { probeScript } from "../../checks/layout/probe-files.js";
import type { Reflection } from "../../checks/layout/promises.js";
import type { PythonStyle } from "./style.js";

export function reflection(style: PythonStyle): Reflection {
  const command = `python3 -B run/declarations.py${style.declaresInCalls ? " --in-calls" : ""}`;
  return probeScript(["declarations.py"], [style.environment, command]);
}
