import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { z } from "zod";
import { allSubjects } from "../../subjects/resolve.js";
import type { Subject } from "../../subjects/subject.js";
import { UsageError } from "../../support/errors.js";

const packageSchema = z.object({
  name: z.string(),
  version: z.string(),
  id: z.string(),
  /** Of a registry or a repository. A package in a folder has none. */
  source: z.string().nullish(),
  manifest_path: z.string(),
  features: z.record(z.string(), z.array(z.string())),
  targets: z.array(z.object({ name: z.string(), kind: z.array(z.string()) })),
  dependencies: z.array(
    z.object({ name: z.string(), rename: z.string().nullable(), optional: z.boolean(), kind: z.string().nullable() }),
  ),
});
const nodeSchema = z.object({ id: z.string(), dependencies: z.array(z.string()), features: z.array(z.string()) });

/** The part of what `cargo metadata` prints that is read. */
export const metadataSchema = z.object({
  packages: z.array(packageSchema),
  resolve: z.object({ nodes: z.array(nodeSchema) }).nullable(),
});
export type Metadata = z.infer<typeof metadataSchema>;
export type CargoPackage = z.infer<typeof packageSchema>;

/** The crate on which the users of a generator depend. */
export function usedCrate({ projects, mainCrate }: Subject): string {
  return projects?.crate ?? mainCrate;
}

export function libraryName({ targets }: CargoPackage): string | undefined {
  return targets.find(({ kind }) => kind.some((one) => one.endsWith("lib")))?.name.replaceAll("-", "_");
}

/** The feature that turns a dependency on. None is needed unless it is optional. */
export function featuresFor({ dependencies, features }: CargoPackage, crate: string): string[] {
  const dependency =
    dependencies.find(({ name, kind }) => name === crate && kind === null) ??
    dependencies.find(({ name, kind }) => name === crate && kind === "build");
  if (!dependency?.optional) return [];
  const name = dependency.rename ?? dependency.name;
  const enabling = Object.keys(features).filter((each) =>
    features[each]?.some((part) => part === `dep:${name}` || part.startsWith(`${name}/`)),
  );
  return enabling.toSorted((a, b) => Number(b === name) - Number(a === name)).slice(0, 1);
}

/** A header needs no dependency: its configuration shows that it is meant, or the user has said so. */
function uses(own: CargoPackage, subject: Subject, isNamed: boolean): boolean {
  const { projects } = subject;
  if (projects?.kind === "header" && (isNamed || existsSync(join(dirname(own.manifest_path), projects.config))))
    return true;
  return own.dependencies.some(({ name, kind }) => name === usedCrate(subject) && kind !== "dev");
}

/** The package that the manifest stands for, and its generator. A workspace stands for its one member that has one. */
export function chosenPackage(
  packages: readonly CargoPackage[],
  manifest: string,
  wanted: string | undefined,
): [CargoPackage, Subject] {
  const subjects = allSubjects().filter(({ name }) => wanted === undefined || name === wanted);
  const using = (some: readonly CargoPackage[], isNamed: boolean): [CargoPackage, Subject][] =>
    some.flatMap((each) => {
      const subject = subjects.find((one) => uses(each, one, isNamed));
      return subject && libraryName(each) !== undefined ? [[each, subject]] : [];
    });
  const own = packages.filter(({ manifest_path: path }) => path === manifest);
  const [first, second] = own.length > 0 ? using(own, wanted !== undefined) : using(packages, false);
  if (first === undefined)
    throw new UsageError(
      `The crate is no library that depends on ${subjects.map(usedCrate).join(", ")}. If cbindgen writes its header, add --subject cbindgen.`,
    );
  if (second)
    throw new UsageError(
      `The workspace has several such crates, such as ${first[0].name} and ${second[0].name}. Name the folder of one.`,
    );
  return first;
}
