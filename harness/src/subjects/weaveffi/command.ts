import { type Artifact, artifactFiles } from "../../languages/consumer.js";
import type { Input } from "../../model/trial.js";
import type { Lane } from "../subject.js";

export function inputArguments(input: Input, artifact: Artifact = "shared"): string {
  return input === "rust" ? `crate --library lib/${artifactFiles[artifact]}` : "probe.yml";
}

export function generateCommand({ target }: Lane, from: string): string {
  return `weaveffi generate ${from} --target ${target} --out build/out`;
}

/** Where `generateCommand` puts the lane's bindings. */
export function outputFolder({ target }: Lane): string {
  return `build/out/${target}`;
}

export function generateScript(lane: Lane, from: string): string {
  return `${generateCommand(lane, from)}\nmv ${outputFolder(lane)} generated`;
}
