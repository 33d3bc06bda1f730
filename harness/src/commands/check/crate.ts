import { existsSync, readFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { parse } from "smol-toml";
import { storedBuild } from "../../build/build-store.js";
import { errorAndEnd, machineTrouble } from "../../build/diagnostics.js";
import type { Executor } from "../../build/executor.js";
import { cargoHome } from "../../build/generator.js";
import { decode } from "../../model/file/decode.js";
import type { Table } from "../../model/options.js";
import type { Outcome } from "../../runners/runner.js";
import type { Build, ProjectReader } from "../../subjects/projects/reader.js";
import { allSubjects } from "../../subjects/resolve.js";
import type { Subject } from "../../subjects/subject.js";
import { digest } from "../../support/digest.js";
import { HarnessError, UsageError, messageOf, present } from "../../support/errors.js";
import { snapshot } from "../../support/read-files.js";
import { quote } from "../../support/shell.js";
import {
  type CargoPackage,
  type Metadata,
  chosenPackage,
  featuresFor,
  libraryName,
  metadataSchema,
  usedCrate,
} from "./cargo-metadata.js";
import { copySources, workspaceOf } from "./source-copy.js";

/** A copy of a user's crate, with its dependencies fetched. Nothing is written into the user's own folder. */
export interface Crate {
  readonly executor: Executor;
  /** It holds `source/`, with the copies, and `target/`. */
  readonly work: string;
  /** The copies of its workspace and of itself. */
  readonly root: string;
  readonly folder: string;
  readonly own: CargoPackage;
  /** That of its library, with underscores. */
  readonly name: string;
  readonly subject: Subject;
  readonly reader: ProjectReader;
  /** The generator's, where the crate depends on it. */
  readonly version?: string;
  readonly config: Table;
  readonly configFile?: string;
  /** cargo's flags. */
  readonly features: readonly string[];
  /** Its own, and those of its dependencies that have other names. */
  readonly enabledFeatures: readonly string[];
  /** The packages whose functions the library may export. */
  readonly exporters: readonly CargoPackage[];
  readonly env: Readonly<Record<string, string>>;
}

const cargoSeconds = 3600;

/** Unoptimised, since functions that are merged share one address, and with it one description. */
const profile = { DEBUG: "0", OPT_LEVEL: "0", STRIP: "none", SPLIT_DEBUGINFO: "off", LTO: "off" };

export function required(outcome: Outcome, what: string): void {
  if (outcome.exitCode === 0) return;
  const Kind = outcome.timedOut || machineTrouble(outcome) ? HarnessError : UsageError;
  throw new Kind(`${what}:\n${errorAndEnd(outcome.output, 25)}`);
}

/** The nearest one in the workspace. `source` is the folder of the copies. */
function configOf(name: string, folder: string, root: string, source: string): Pick<Crate, "config" | "configFile"> {
  const configFile = join(folder, name);
  if (!existsSync(configFile))
    return folder.length > root.length ? configOf(name, dirname(folder), root, source) : { config: {} };
  const shown = configFile.slice(source.length);
  const text = decode(readFileSync(configFile), shown);
  try {
    return { config: parse(text), configFile };
  } catch (error) {
    throw new UsageError(`${shown}: ${messageOf(error)}`);
  }
}

function readerOf({ name, projects }: Subject): ProjectReader {
  if (projects) return projects;
  const read = allSubjects().flatMap((each) => (each.projects ? [each.name] : []));
  throw new UsageError(
    `The crate uses ${name}, and check reads only the crates of ${read.join(", ")}. Give an interface file with --subject ${name}.`,
  );
}

/** Only this step has the network, for cargo's downloads. None of the crate's code runs in it. */
export async function openCrate(
  executor: Executor,
  given: string,
  wanted: { subject?: string; features?: readonly string[] },
): Promise<Crate> {
  const work = await executor.folder("project");
  const source = join(work, "source");
  await copySources(given, source);
  const env = {
    ...(await cargoHome(executor)),
    ...Object.fromEntries(Object.entries(profile).map(([key, value]) => [`CARGO_PROFILE_DEV_${key}`, value])),
    ...{ CARGO_TARGET_DIR: join(work, "target"), CARGO_TERM_COLOR: "never", CARGO_INCREMENTAL: "0" },
  };
  const toolbox = await executor.runner.open("rust");
  const metadata = async (cwd: string, flags: readonly string[], then = ""): Promise<Metadata> => {
    const file = join(work, "metadata.json");
    const script = `cargo metadata --format-version 1 ${flags.map(quote).join(" ")} > ${quote(file)}${then}`;
    required(await toolbox.install({ script, cwd, env, timeoutSeconds: cargoSeconds }), "cargo cannot read the crate");
    return metadataSchema.parse(JSON.parse(await readFile(file, "utf8")));
  };
  const [root, copy] = [join(source, workspaceOf(given)), join(source, given)];
  const members = (await metadata(copy, ["--no-deps"])).packages;
  const [own, subject] = chosenPackage(members, join(copy, "Cargo.toml"), wanted.subject);
  const [reader, folder, crate] = [readerOf(subject), dirname(own.manifest_path), usedCrate(subject)];
  const configured = configOf(reader.config, folder, root, source);
  const features = [
    ...(wanted.features ?? featuresFor(own, crate)).map((name) => `--features=${name}`),
    ...((wanted.features === undefined && reader.featuresIn?.(configured.config)) || []),
  ];
  // A generator asks cargo about every feature, so what those need is fetched too.
  const { packages, resolve } = await metadata(folder, features, "\ncargo fetch --quiet");
  const node = resolve?.nodes.find(({ id }) => id === own.id);
  const version = packages.find(({ id, name }) => name === crate && node?.dependencies.includes(id))?.version;
  if (version === undefined && reader.kind === "bindings")
    throw new UsageError(`With these features the crate does not use ${crate}. Name them with --features.`);
  const ofDependencies =
    resolve?.nodes.flatMap(({ id, features: on }) => (node?.dependencies.includes(id) ? on : [])) ?? [];
  const runtime = subject.dialects.flatMap(({ dialect }) => dialect.layout?.runtimeCrates ?? []);
  const isExporter = (each: CargoPackage): boolean =>
    !each.source || runtime.includes(each.name) || each.dependencies.some(({ name }) => name === crate);
  return {
    ...{ executor, work, root, folder, own, subject, reader, version, features, env, ...configured },
    name: present(libraryName(own), "a library"),
    enabledFeatures: [...(node?.features ?? []), ...ofDependencies.filter((name) => !(name in own.features))],
    exporters: packages.filter(isExporter),
  };
}

/** Builds the library, with debug information for what it exports. `library` is there if the outcome is good. */
export async function buildLibrary(
  crate: Crate,
  { target, cargo = [], rustc = [], env: settings }: Build = {},
  { isAnew = false } = {},
): Promise<{ library: string; outcome: Outcome }> {
  const { executor, own, name, folder } = crate;
  const env = { ...crate.env, ...settings };
  const file = target?.startsWith("wasm") ? `${name}.wasm` : `lib${name}.so`;
  const library = join(await executor.folder("library"), file);
  const debugged = crate.exporters.flatMap((each) =>
    ["debug=2", "opt-level=0"].map(
      (setting) => `--config=profile.dev.package."${each.name}@${each.version}".${setting}`,
    ),
  );
  const flags = [...crate.features, ...debugged, ...(target ? ["--target", target] : []), ...cargo, "--", ...rustc];
  const command = `cargo rustc --quiet --offline --lib --crate-type cdylib ${flags.map(quote).join(" ")}`;
  const script = [
    ...(isAnew ? [`cargo clean --quiet --offline --package ${quote(own.name)}`] : []),
    command,
    `cp "$CARGO_TARGET_DIR"/${quote(`${target ?? "."}/debug/${file}`)} ${quote(library)}`,
  ].join("\n");
  const toolbox = await executor.runner.open("rust");
  const build = (): Promise<Outcome> => {
    executor.notify(`Building ${own.name} ${own.version}${target ? ` for ${target}` : ""}.`);
    return executor.job("library", () => toolbox.run({ script, cwd: folder, env, timeoutSeconds: cargoSeconds }));
  };
  if (isAnew) return { library, outcome: await build() };
  const sources = Object.entries(await snapshot(join(crate.work, "source"))).sort();
  return {
    library,
    outcome: await storedBuild(
      digest(toolbox.fingerprint, own.name, command, sources, ...(settings ? [settings] : [])),
      library,
      build,
      executor,
    ),
  };
}

/** A build without which nothing can be checked. */
export async function requiredLibrary(crate: Crate, build: Build = {}, how?: { isAnew: boolean }): Promise<string> {
  const { library, outcome } = await buildLibrary(crate, build, how);
  required(outcome, `${crate.own.name} does not build`);
  return library;
}
