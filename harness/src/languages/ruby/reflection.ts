import { quote } from "../../support/shell.js";
import { type Reflection, probeScript } from "../layout-probes.js";
import type { RubyStyle } from "./style.js";

export function reflection(style: RubyStyle): Reflection {
  return probeScript(["declarations.rb"], [style.environment, `ruby run/declarations.rb ${quote(style.feature)}`]);
}
