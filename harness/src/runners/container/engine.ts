import { availableParallelism, totalmem } from "node:os";
import { UsageError } from "../../support/errors.js";
import { onPath } from "../on-path.js";
import { runTethered, type Ended } from "../tethered.js";
import { podmanVariables } from "./podman-config.js";

export const engineNames = ["podman", "docker"] as const;
export type EngineName = (typeof engineNames)[number];

/** A container engine that has answered. */
export interface Engine {
  readonly name: EngineName;
  readonly version: string;
  /** Whether root inside a container is the present user outside it. */
  readonly rootless: boolean;
  /** Whether Podman's command line only talks to a service, as on a Mac. */
  readonly remote: boolean;
  /** Of the machine that runs the containers, which may be a virtual one. `arch` is named as in Go: `amd64`, `arm64`. */
  readonly machine: { readonly cores: number; readonly memoryBytes: number; readonly arch: string };
  /** What its command line needs in the environment. */
  readonly env: Readonly<Record<string, string>>;
  cli(args: readonly string[], stop?: AbortSignal): Promise<Ended>;
}

export type EngineSearch = { readonly engine: Engine } | { readonly engine?: undefined; readonly reason: string };

const answerMilliseconds = 60_000;

const infoFormats: Record<EngineName, string> = {
  podman:
    "version={{.Version.Version}} cores={{.Host.CPUs}} memory={{.Host.MemTotal}} arch={{.Host.Arch}} " +
    "remote={{.Host.ServiceIsRemote}} {{if .Host.Security.Rootless}}rootless{{end}}",
  docker: "version={{.ServerVersion}} cores={{.NCPU}} memory={{.MemTotal}} arch={{.Architecture}} {{.SecurityOptions}}",
};

/** The engine that the user has named, by an option or else in the environment. */
export function namedEngine(option?: EngineName): EngineName | undefined {
  const given = option ?? (process.env["BINDCHECK_ENGINE"] || undefined);
  const name = engineNames.find((each) => each === given);
  if (name !== given) throw new UsageError(`BINDCHECK_ENGINE is "${given}". Choose from: ${engineNames.join(", ")}.`);
  return name;
}

/** The named engine, or else the first that answers; or what was wrong with each. */
export async function findEngine(option?: EngineName): Promise<EngineSearch> {
  const named = namedEngine(option);
  const reasons: string[] = [];
  for (const name of named ? [named] : engineNames) {
    const answer = onPath(name) ? await ask(name) : `${name} is not installed`;
    if (typeof answer !== "string") return { engine: answer };
    reasons.push(answer);
  }
  return { reason: reasons.join("; ") };
}

function traitsIn(info: string): Pick<Engine, "rootless" | "remote" | "machine"> {
  const field = (name: string): string | undefined => new RegExp(` ${name}=(\\S+)`).exec(info)?.[1];
  const arch = field("arch") ?? process.arch;
  return {
    rootless: info.includes("rootless"),
    remote: field("remote") === "true",
    machine: {
      cores: Number(field("cores")) || availableParallelism(),
      memoryBytes: Number(field("memory")) || totalmem(),
      arch: { x86_64: "amd64", x64: "amd64", aarch64: "arm64" }[arch] ?? arch,
    },
  };
}

async function ask(name: EngineName): Promise<Engine | string> {
  const env = name === "podman" ? await podmanVariables() : {};
  const cli: Engine["cli"] = (args, stop) => runTethered([name, ...args], { env, stop });
  const info = await cli(["info", "--format", infoFormats[name]], AbortSignal.timeout(answerMilliseconds)).catch(
    () => ({ ok: false, output: "no answer in a minute" }),
  );
  const [, version, rest = ""] = /^version=(\S+)(.*)$/m.exec(info.output) ?? [];
  if (info.ok && version) return { name, version, ...traitsIn(rest), env, cli };
  const complaint = info.output.split("\n").findLast((line) => line.trim() && !line.startsWith("version="));
  return `${name} does not answer (${complaint?.trim() ?? "it gave no reason"})`;
}
