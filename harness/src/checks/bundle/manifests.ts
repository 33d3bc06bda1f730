import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { parse, parseBinary } from "plist";
import { z } from "zod";
import { decode } from "../../model/file/decode.js";
import { limits } from "../../model/file/limits.js";
import { distinct } from "../../support/distinct.js";
import { messageOf } from "../../support/errors.js";

/** One library of a bundle, as the manifest promises it. Its paths start at the bundle. */
export interface Slice {
  readonly name: string;
  readonly binary: string;
  /** Without a platform, it is not for one of Apple's. */
  readonly targets: readonly { readonly architecture: string; readonly platform?: string }[];
  readonly headerFolders: readonly string[];
  /** Where the manifest names one, or the form of the library fixes its place. */
  readonly moduleMap?: string;
  /** Folders that may hold a Swift module, which needs no module map. */
  readonly moduleFolders: readonly string[];
  /** Set for a tool, which nothing imports. */
  readonly isProgram?: boolean;
}

export interface Manifest {
  readonly slices: readonly Slice[];
  readonly faults: readonly string[];
}

const text = z.string().min(1);

const plistSchema = z.object({
  XCFrameworkFormatVersion: text,
  AvailableLibraries: z
    .array(
      z.object({
        ...{ LibraryIdentifier: text, LibraryPath: text, BinaryPath: text.optional(), HeadersPath: text.optional() },
        ...{ SupportedPlatform: text, SupportedPlatformVariant: z.string().optional() },
        SupportedArchitectures: z.array(text).min(1),
      }),
    )
    .min(1),
});

const artifactTypes = [
  "staticLibrary",
  "executable",
  "swiftSDK",
  "crossCompilationDestination",
  "experimentalWindowsDLL",
];
const variantSchema = z.object({
  path: text,
  supportedTriples: z.array(text).optional(),
  staticLibraryMetadata: z.object({ headerPaths: z.array(text), moduleMapPath: text.optional() }).optional(),
});
const infoSchema = z.object({
  schemaVersion: text,
  artifacts: z.record(
    z.string(),
    z.object({ type: z.enum(artifactTypes), version: z.string(), variants: z.array(variantSchema).min(1) }),
  ),
});

function repeated(names: readonly string[]): string[] {
  return distinct(names.filter((name, at) => names.indexOf(name) < at));
}

/** The rules are those by which Swift Build, the build system of Xcode, refuses an XCFramework. */
function xcframework(data: unknown): Manifest {
  const libraries = plistSchema.parse(data).AvailableLibraries;
  const kinds = distinct(libraries.map(({ LibraryPath }) => extname(LibraryPath).toLowerCase()));
  const slices = libraries.map((library): Slice => {
    const { LibraryIdentifier: name, LibraryPath, BinaryPath, HeadersPath } = library;
    const variant = library.SupportedPlatformVariant?.replace("macabi", "maccatalyst");
    const platform = [library.SupportedPlatform, ...(variant ? [variant] : [])].join("-");
    const targets = library.SupportedArchitectures.map((architecture) => ({ architecture, platform }));
    const path = join(name, LibraryPath);
    if (extname(path).toLowerCase() !== ".framework") {
      const headerFolders = HeadersPath === undefined ? [] : [join(name, HeadersPath)];
      return { name, binary: path, targets, headerFolders, moduleFolders: [name, ...headerFolders] };
    }
    const binary = BinaryPath ? join(name, BinaryPath) : join(path, basename(path, extname(path)));
    const [headers, modules] = [join(path, "Headers"), join(path, "Modules")];
    return {
      name,
      binary,
      targets,
      headerFolders: [headers],
      moduleMap: join(modules, "module.modulemap"),
      moduleFolders: [modules],
    };
  });
  const faults = [
    ...repeated(slices.map(({ name }) => name)).map((name) => `Two libraries have the identifier ${name}.`),
    ...repeated(slices.map(({ targets }) => targets[0]?.platform ?? "")).map(
      (platform) => `Two libraries are for ${platform}. Make them one with lipo.`,
    ),
    ...kinds
      .filter((kind) => !/^\.(a|dylib|framework)$/.test(kind))
      .map((kind) => `A library cannot end in "${kind}".`),
    ...(kinds.length > 1 ? [`The libraries are of several kinds: ${kinds.join(", ")}.`] : []),
    ...(kinds.join() === ".framework" && libraries.some(({ HeadersPath }) => HeadersPath)
      ? ["A framework cannot have a HeadersPath."]
      : []),
  ];
  return { slices, faults };
}

/** As in `aarch64-unknown-linux-gnu`, or `arm64-apple-ios17.0-simulator`. */
function targetOf(triple: string): Slice["targets"][number] {
  const [processor = "", vendor, system = "", variant] = triple.split("-");
  const architecture = processor.replace("aarch64", "arm64").replace(/^i\d86$/, "i386");
  if (vendor !== "apple")
    return {
      architecture: architecture.replace(/^(arm(?!64)|riscv64).*/, (all) =>
        all.startsWith("arm") ? "armv7" : "riscv64",
      ),
    };
  const name = system
    .replace(/[\d.]+$/, "")
    .replace(/^(macosx|darwin)$/, "macos")
    .replace("visionos", "xros");
  return { architecture, platform: [name, ...(variant ? [variant.replace("macabi", "maccatalyst")] : [])].join("-") };
}

/** By SE-0305 and SE-0482 of Swift Evolution. */
function artifactBundle(data: unknown): Manifest {
  const artifacts = Object.entries(infoSchema.parse(data).artifacts);
  const slices = artifacts.flatMap(([artifact, { type, variants }]) =>
    variants.map(({ path, supportedTriples = [], staticLibraryMetadata: own }): Slice => ({
      ...{ name: `${artifact} ${path}`, binary: path, targets: supportedTriples.map(targetOf), moduleFolders: [] },
      ...{ headerFolders: own?.headerPaths ?? [], moduleMap: own?.moduleMapPath, isProgram: type !== "staticLibrary" },
    })),
  );
  const faults = artifacts.flatMap(([artifact, { type, variants }]) => [
    ...repeated(variants.flatMap(({ supportedTriples = [] }) => distinct(supportedTriples))).map(
      (triple) => `Two variants of ${artifact} are for ${triple}.`,
    ),
    ...(type === "staticLibrary" && variants.some(({ supportedTriples }) => !supportedTriples?.length)
      ? [`A variant of ${artifact} has no supportedTriples.`]
      : []),
  ]);
  return { slices, faults: artifacts.length > 0 ? faults : ["It lists no artifact."] };
}

export const bundleEnding = /\.(xcframework|artifactbundle)$/i;

/** The path as Apple's file systems would find it, which as a rule ignore case. */
export function located(root: string, path: string): string | undefined {
  let found = root;
  for (const part of path.split("/").filter((each) => each !== "" && each !== ".")) {
    if (!statSync(found).isDirectory()) return undefined;
    const name = existsSync(join(found, part))
      ? part
      : readdirSync(found).find((each) => each.toLowerCase() === part.toLowerCase());
    if (name === undefined || !existsSync(join(found, name))) return undefined;
    found = join(found, name);
  }
  return found;
}

/** A manifest that cannot be read is a fault of the bundle, and no bad input. */
export function manifestOf(root: string): Manifest & { readonly file: string } {
  const isFramework = /\.xcframework$/i.test(root);
  const file = isFramework ? "Info.plist" : "info.json";
  const broken = (fault: string): Manifest & { file: string } => ({ file, slices: [], faults: [fault] });
  const path = located(root, file);
  if (path === undefined) return broken("There is no such file.");
  try {
    if (statSync(path).size > limits.bytes) return broken(`It has more than ${limits.bytes} bytes.`);
    const bytes = readFileSync(path);
    if (!isFramework) return { file, ...artifactBundle(JSON.parse(decode(bytes, file))) };
    const isBinary = bytes.toString("latin1", 0, 6) === "bplist";
    return { file, ...xcframework(isBinary ? parseBinary(bytes) : parse(decode(bytes, file))) };
  } catch (error) {
    return broken(error instanceof z.ZodError ? z.prettifyError(error) : `It cannot be read: ${messageOf(error)}`);
  }
}
