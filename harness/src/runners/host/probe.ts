import { tmpdir } from "node:os";
import { execa } from "execa";
import semver from "semver";
import { digest } from "../../support/digest.js";
import type { ToolchainName } from "../runner.js";
import { firstLine, versionScripts } from "../toolchains.js";
import { requirementsOf, type Requirement } from "./requirements.js";

export type HostToolchain =
  | {
      readonly found: true;
      readonly version: string;
      readonly fingerprint: string;
      readonly variables: Readonly<Record<string, string>>;
    }
  | { readonly found: false; readonly cause: string; readonly remedy: string };

/** What `PATH` offers of a toolchain. Downloads nothing. */
export async function probeHost(toolchain: ToolchainName): Promise<HostToolchain> {
  const answers: string[] = [];
  const variables: Record<string, string> = {};
  for (const requirement of requirementsOf(toolchain)) {
    const answer = await ask(requirement.script);
    const cause = shortfall(requirement, answer);
    if (cause !== undefined) {
      const wanted = requirement.minimum ? `${requirement.name} ${requirement.minimum} or later` : requirement.name;
      return { found: false, cause, remedy: `Install ${wanted}, or run \`bindcheck setup\` to use containers.` };
    }
    answers.push(answer ?? "");
    if (requirement.variable) variables[requirement.variable] = answer ?? "";
  }
  const version = firstLine((await ask(versionScripts[toolchain])) ?? "unknown");
  return { found: true, version, fingerprint: digest("host", process.platform, process.arch, answers), variables };
}

function shortfall({ name, minimum }: Requirement, answer: string | undefined): string | undefined {
  if (answer === undefined) return `${name} was not found on this machine`;
  if (minimum === undefined) return undefined;
  const version = semver.coerce(answer);
  if (version && semver.satisfies(version, `>=${minimum}`)) return undefined;
  return `${name} on PATH is ${version?.version ?? "of no known version"}, and ${minimum} or later is needed`;
}

async function ask(script: string): Promise<string | undefined> {
  // Away from the user's folder, where a version manager's file could pick another tool than commands will get.
  const options = {
    cwd: tmpdir(),
    all: true,
    reject: false,
    detached: true,
    stdin: "ignore",
    timeout: 120_000,
  } as const;
  const { failed, all, stdout } = await execa("/bin/sh", ["-ec", script], options);
  return failed ? undefined : (stdout || all).trim();
}
