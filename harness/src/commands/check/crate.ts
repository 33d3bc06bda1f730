import { existsSync, readFileSync } from "node:fs";
import { cp, readFile } from "node:fs/promises";
import { basename, dirname, join, relative } from "node:path";
import { parse } from "smol-toml";
import { z } from "zod";
import { storedBuild } from "../../build/build-store.js";
import { errorAndEnd, machineTrouble } from "../../build/diagnostics.js";
import type { Executor } from "../../build/executor.js";
import { cargoHome } from "../../build/generator.js";
import { decode } from "../../model/file/decode.js";
import type { Outcome } from "../../runners/runner.js";
import { allSubjects } from "../../subjects/resolve.js";
import type { Subject } from "../../subjects/subject.js";
import { digest } from "../../support/digest.js";
import { HarnessError, UsageError, present } from "../../support/errors.js";
import { snapshot } from "../../support/read-files.js";
import { quote } from "../../support/shell.js";

const packageSchema = z.object({
  name: z.string(),
  version: z.string(),
  id: z.string(),
  manifest_path: z.string(),
  features: z.record(z.string(), z.array(z.string())),
  targets: z.array(z.object({ name: z.string(), kind: z.array(z.string()) })),
  dependencies: z.array(
    z.object({ name: z.string(), rename: z.string().nullable(), optional: z.boolean(), kind: z.string().nullable() }),
  ),
});
const metadataSchema = z.object({
  packages: z.array(packageSchema),
  resolve: z.object({ nodes: z.array(z.object({ id: z.string(), dependencies: z.array(z.string()) })) }).nullable(),
});
export type CargoPackage = z.infer<typeof packageSchema>;

/** A user's crate, copied and built. */
export interface BuiltCrate {
  /** Of the copy. */
  readonly folder: string;
  readonly library: string;
  /** The generator that it uses, as `NAME@VERSION`. */
  readonly subject: string;
}

const cargoSeconds = 3600;

function isWorkspace(folder: string): boolean {
  const manifest = join(folder, "Cargo.toml");
  try {
    return existsSync(manifest) && "workspace" in parse(decode(readFileSync(manifest), manifest));
  } catch {
    // Cargo will say what is wrong with it.
    return false;
  }
}

function workspaceOf(folder: string): string {
  for (let above = folder; ; above = dirname(above)) {
    if (isWorkspace(above)) return above;
    if (dirname(above) === above) return folder;
  }
}

/** The feature that turns a dependency on. None is needed unless it is optional. */
export function featuresFor({ dependencies, features }: CargoPackage, crate: string): string[] {
  const dependency = dependencies.find(({ name, kind }) => name === crate && kind === null);
  if (!dependency?.optional) return [];
  const name = dependency.rename ?? dependency.name;
  const enabling = Object.keys(features).filter((each) =>
    features[each]?.some((part) => part === `dep:${name}` || part.startsWith(`${name}/`)),
  );
  return enabling.toSorted((a, b) => Number(b === name) - Number(a === name)).slice(0, 1);
}

/** The package that the manifest stands for, and its generator. A workspace stands for its one member that has one. */
export function chosenPackage(
  packages: readonly CargoPackage[],
  manifest: string,
  wanted: string | undefined,
): [CargoPackage, Subject] {
  const subjects = allSubjects().filter(({ name }) => wanted === undefined || name === wanted);
  const using = (some: readonly CargoPackage[]): [CargoPackage, Subject][] =>
    some.flatMap((each) => {
      const subject = subjects.find(({ mainCrate }) =>
        each.dependencies.some(({ name, kind }) => name === mainCrate && kind !== "dev"),
      );
      return subject && each.targets.some(({ kind }) => kind.some((one) => one.endsWith("lib")))
        ? [[each, subject]]
        : [];
    });
  const own = packages.filter(({ manifest_path: path }) => path === manifest);
  const [first, second] = using(own.length > 0 ? own : packages);
  if (first === undefined)
    throw new UsageError(
      `The crate is no library that depends on ${subjects.map(({ mainCrate }) => mainCrate).join(", ")}.`,
    );
  if (second)
    throw new UsageError(
      `The workspace has several such crates, such as ${first[0].name} and ${second[0].name}. Name the folder of one.`,
    );
  return first;
}

function required(outcome: Outcome, what: string): void {
  if (outcome.exitCode === 0) return;
  const Kind = outcome.timedOut || machineTrouble(outcome) ? HarnessError : UsageError;
  throw new Kind(`${what}:\n${errorAndEnd(outcome.output, 25)}`);
}

/** Builds a copy of the crate's workspace, so nothing is written into the user's folder. Only cargo's downloads have the network. */
export async function buildCrate(
  executor: Executor,
  given: string,
  wanted: { subject?: string; features?: readonly string[] },
): Promise<BuiltCrate> {
  const [root, work] = [workspaceOf(given), await executor.folder("project")];
  const isOutput = (path: string): boolean =>
    basename(path) === ".git" || basename(path) === "node_modules" || existsSync(join(path, "CACHEDIR.TAG"));
  await cp(root, join(work, "source"), {
    recursive: true,
    verbatimSymlinks: true,
    filter: (path) => path === root || !isOutput(path),
  });
  const toolbox = await executor.runner.open("rust");
  const env = { ...(await cargoHome(executor)), CARGO_TARGET_DIR: join(work, "target"), CARGO_TERM_COLOR: "never" };
  const metadata = async (cwd: string, flags: string): Promise<z.infer<typeof metadataSchema>> => {
    const script = `cargo metadata --format-version 1 ${flags} > ${quote(join(work, "metadata.json"))}`;
    required(await toolbox.install({ script, cwd, env, timeoutSeconds: cargoSeconds }), "cargo cannot read the crate");
    return metadataSchema.parse(JSON.parse(await readFile(join(work, "metadata.json"), "utf8")));
  };
  const copy = join(work, "source", relative(root, given));
  const [own, subject] = chosenPackage(
    (await metadata(copy, "--no-deps")).packages,
    join(copy, "Cargo.toml"),
    wanted.subject,
  );
  if (subject.projects === undefined) {
    const read = allSubjects().flatMap(({ name, projects }) => (projects ? [name] : []));
    throw new UsageError(
      `The crate uses ${subject.name}, and check reads only the crates of ${read.join(", ")}. Give an interface file with --subject ${subject.name}.`,
    );
  }
  const folder = dirname(own.manifest_path);
  const features = `--features ${quote((wanted.features ?? featuresFor(own, subject.mainCrate)).join(","))}`;
  const { packages, resolve } = await metadata(folder, features);
  const used = resolve?.nodes.find(({ id }) => id === own.id)?.dependencies ?? [];
  const generator = packages.find(({ id, name }) => name === subject.mainCrate && used.includes(id));
  if (generator === undefined)
    throw new UsageError(`With these features the crate does not use ${subject.mainCrate}. Name them with --features.`);

  const name = present(
    own.targets.find(({ kind }) => kind.some((one) => one.endsWith("lib"))),
    "a library",
  ).name.replaceAll("-", "_");
  const library = join(work, "lib", `lib${name}.so`);
  const script = [
    `cargo rustc --quiet --offline --lib --crate-type cdylib ${features}`,
    `mkdir -p ${quote(dirname(library))} && cp "$CARGO_TARGET_DIR"/debug/${quote(basename(library))} ${quote(library)}`,
  ].join("\n");
  const key = digest(
    toolbox.fingerprint,
    own.name,
    features,
    Object.entries(await snapshot(join(work, "source"))).sort(),
  );
  const build = (): Promise<Outcome> => {
    executor.notify(`Building ${own.name} ${own.version}, which uses ${subject.name} ${generator.version}.`);
    return executor.job("library", () =>
      toolbox.run({ script, cwd: folder, env: { ...env, CARGO_PROFILE_DEV_DEBUG: "0" }, timeoutSeconds: cargoSeconds }),
    );
  };
  required(await storedBuild(key, library, build, executor), `${own.name} does not build`);
  return { folder, library, subject: `${subject.name}@${generator.version}` };
}
