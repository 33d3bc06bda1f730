import { onPath } from "../on-path.js";
import { runTethered, type Ended } from "../tethered.js";
import { podmanVariables } from "./podman-config.js";

export type EngineName = "podman" | "docker";

/** A container engine that has answered. */
export interface Engine {
  readonly name: EngineName;
  readonly version: string;
  /** Whether root inside a container is the present user outside it. */
  readonly rootless: boolean;
  /** What its command line needs in the environment. */
  readonly env: Readonly<Record<string, string>>;
  cli(args: readonly string[], stop?: AbortSignal): Promise<Ended>;
}

export type EngineSearch = { readonly engine: Engine } | { readonly engine?: undefined; readonly reason: string };

const answerMilliseconds = 60_000;

const infoFormats: Record<EngineName, string> = {
  podman: "version={{.Version.Version}} {{if .Host.Security.Rootless}}rootless{{end}}",
  docker: "version={{.ServerVersion}} {{.SecurityOptions}}",
};

/** The first engine that answers, or what was wrong with each. */
export async function findEngine(): Promise<EngineSearch> {
  const reasons: string[] = [];
  for (const name of ["podman", "docker"] as const) {
    const answer = onPath(name) ? await ask(name) : `${name} is not installed`;
    if (typeof answer !== "string") return { engine: answer };
    reasons.push(answer);
  }
  return { reason: reasons.join("; ") };
}

async function ask(name: EngineName): Promise<Engine | string> {
  const env = name === "podman" ? await podmanVariables() : { DOCKER_BUILDKIT: "1" };
  const cli: Engine["cli"] = (args, stop) => runTethered([name, ...args], { env, stop });
  const info = await cli(["info", "--format", infoFormats[name]], AbortSignal.timeout(answerMilliseconds)).catch(
    () => ({ ok: false, output: "no answer in a minute" }),
  );
  const [, version, rest = ""] = /^version=(\S+)(.*)$/m.exec(info.output) ?? [];
  if (info.ok && version) return { name, version, rootless: rest.includes("rootless"), env, cli };
  const complaint = info.output.split("\n").findLast((line) => line.trim() && !line.startsWith("version="));
  return `${name} does not answer (${complaint?.trim() ?? "it gave no reason"})`;
}
