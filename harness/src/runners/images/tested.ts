import semver from "semver";
import type { ToolchainName } from "../runner.js";

/** These come from suites of Debian that move on, and keep no old versions. The catalogue was last replayed with them. */
const tested: Readonly<Partial<Record<ToolchainName, string>>> = { rust: "1.99", dart: "3.13" };

/** What to tell the user of an image whose toolchain has this version line, if it is not the tested one. */
export function driftOf(toolchain: ToolchainName, versionLine: string): string | undefined {
  const [wanted, found] = [tested[toolchain], semver.coerce(versionLine)];
  if (wanted === undefined || found === null || semver.satisfies(found, `~${wanted}`)) return undefined;
  return `The ${toolchain} image has version ${found.version}, and the catalogue was made with ${wanted}. A known finding that is reported as fixed, or a new one, may be the toolchain's doing.`;
}
