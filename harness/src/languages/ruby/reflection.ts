import { probeScript } from "../../checks/layout/probe-files.js";
import type { Reflection } from "../../checks/layout/promises.js";
import { quote } from "../../support/shell.js";
import type { RubyStyle } from "./style.js";

export function reflection(style: RubyStyle): Reflection {
  return probeScript(["declarations.rb"], [style.environment, `ruby run/declarations.rb ${quote(style.feature)}`]);
}
