// Usage: node dependencies.mjs PACKAGE_JSON TOOLS
// Prints the folder in TOOLS of each declared dependency, one a line. They stand in for the registry.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { argv, stdout } from "node:process";

const [manifest, tools] = argv.slice(2);
const { dependencies = {} } = JSON.parse(readFileSync(manifest, "utf8"));
for (const name of Object.keys(dependencies)) {
  if (existsSync(join(tools, name))) stdout.write(`${join(tools, name)}\n`);
}
