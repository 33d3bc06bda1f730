import { readFile } from "node:fs/promises";
import { runTethered } from "../tethered.js";

export interface AptSource {
  readonly mirror: string;
  /** Settings without which this machine's mirror does not work, in apt.conf's syntax. */
  readonly options: readonly string[];
}

/** A snapshot mirror serves release files that have expired. */
const carriedSettings = ["Acquire::Check-Valid-Until", "Acquire::Check-Date"];

/** The release's code name, when this machine runs Debian. */
export async function debianRelease(): Promise<string | undefined> {
  const text = await readFile("/etc/os-release", "utf8").catch(() => "");
  return /^ID="?debian"?$/m.test(text) ? (/^VERSION_CODENAME="?(\w+)/m.exec(text)?.[1] ?? "unstable") : undefined;
}

/** Where this machine gets Debian itself from. */
export async function aptSource(): Promise<AptSource | undefined> {
  const release = await debianRelease();
  if (release === undefined) return undefined;
  const format = "$(RELEASE) $(REPO_URI)";
  const targets = await runTethered(["apt-get", "indextargets", "--no-release-info", "--format", format]);
  const settings = await runTethered(["apt-config", "dump", ...carriedSettings]);
  const mirror = debianMirror(targets.output, release);
  if (mirror === undefined) return undefined;
  return { mirror, options: settings.output.split("\n").filter((line) => line.startsWith("Acquire::")) };
}

/** Picks from lines of "suite address". Other vendors name their suites after Debian's, but have no `-updates`. */
export function debianMirror(targets: string, release: string): string | undefined {
  const sources = targets.split("\n").map((line) => line.split(" "));
  return [`${release}-updates`, release, "stable-updates", "testing", "unstable", "sid"]
    .map((suite) => sources.find(([name, address]) => name === suite && address?.startsWith("http"))?.[1])
    .find((address) => address !== undefined);
}
