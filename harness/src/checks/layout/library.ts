import { readFile, realpath } from "node:fs/promises";
import { join } from "node:path";
import type { Built } from "../../build/built.js";
import type { Executor } from "../../build/executor.js";
import { type Artifact, artifactFiles } from "../../languages/consumer.js";
import type { Prototype, Shape } from "../../model/layout/shape.js";
import type { Outcome } from "../../runners/runner.js";
import { HarnessError } from "../../support/errors.js";
import { Memo } from "../../support/memo.js";
import type { Files } from "../../support/project-files.js";
import { textFiles } from "../../support/read-files.js";
import { Dwarf, tags } from "./debug/dwarf.js";
import { readBinary } from "./debug/read.js";
import { Shapes } from "./debug/shapes.js";

/** Every exported symbol, with its prototype if it is a function that has debug information. */
export type Exports = ReadonlyMap<string, Prototype | undefined>;

/** What a library's debug information says. */
export interface Described {
  readonly exports: Exports;
  /** Every struct of that name, from whichever module. */
  structs(name: string): Shape[];
}

export function exportsOf(library: Buffer): Exports {
  return described(library).exports;
}

/** Symbols are matched with functions by address, which no attribute that renames them can confuse. */
export function described(library: Buffer): Described {
  const binary = readBinary(library);
  const dwarf = new Dwarf(binary);
  const shapes = new Shapes(dwarf);
  const addresses = new Set(binary.exports.values());
  const prototypes = new Map<number, Prototype>();
  for (const entry of dwarf.entries.values()) {
    const { tag, address = -1 } = entry;
    if (tag === tags.function && addresses.has(address)) prototypes.set(address, shapes.prototype(entry));
  }
  return {
    exports: new Map([...binary.exports].map(([symbol, address]) => [symbol, prototypes.get(address)])),
    structs: (name) =>
      [...dwarf.entries.values()]
        .filter((entry) => entry.tag === tags.struct && dwarf.nameOf(entry) === name)
        .map((entry) => shapes.shapeOf(entry)),
  };
}

/** Whether the library that is built for the machine's own platform can be read. */
export function makesElf({ runner }: Executor): boolean {
  return runner.kind !== "host" || process.platform === "linux";
}

/** The static library is laid out as the shared one is. */
export function measuredArtifact({ lane: { consumer } }: Built): Artifact {
  return consumer.artifact === "windows" || consumer.artifact === "wasm" ? consumer.artifact : "shared";
}

export async function crateFilesIn(folder: string): Promise<Files> {
  return Object.fromEntries([...(await textFiles(folder))].filter(([path]) => path !== "Cargo.lock"));
}

/** The exports of the crate in that folder with some of its files replaced, or what cargo said if it does not build. */
export async function debugExports(built: Built, crate: string, replaced: Files = {}): Promise<Exports | Outcome> {
  const [{ crateBuilder, lane }, artifact] = [built, measuredArtifact(built)];
  const cargoArguments = artifact === lane.consumer.artifact ? lane.cargoArguments : [];
  const files = { ...(await crateFilesIn(crate)), ...replaced };
  const folder = await crateBuilder.executor.folder("debug");
  await crateBuilder.writeCrate(folder, files);
  const outcome = await crateBuilder.buildDescribed(folder, files, artifact, cargoArguments);
  if (outcome.exitCode !== 0) return outcome;
  const exports = exportsOf(await readFile(join(folder, "lib", artifactFiles[artifact])));
  await crateBuilder.executor.discard(folder);
  return exports;
}

async function measure(built: Built, crate: string): Promise<Exports> {
  const result = await debugExports(built, crate);
  if ("output" in result)
    throw new HarnessError(`The library does not build with debug information:\n${result.output}`);
  return result;
}

const measured = new Memo<string, Promise<Exports>>();

/** What rustc made of the batch's crate. It is read once for all lanes. */
export async function libraryExports(built: Built): Promise<Exports> {
  const crate = await realpath(join(built.folder, "crate"));
  return measured.get(`${measuredArtifact(built)} ${crate}`, () => measure(built, crate));
}
