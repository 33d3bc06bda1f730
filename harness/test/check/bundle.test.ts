import { createHash } from "node:crypto";
import { cpSync, readFileSync, readdirSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { build, buildBinary } from "plist";
import { type TestContext, beforeAll, expect, test } from "vitest";
import { ZipFile } from "yazl";
import { Executor } from "../../src/build/executor.js";
import { bundleAnswer } from "../../src/commands/check/bundle.js";
import { ToolchainMissing, UsageError, check, exitCodeOf } from "../../src/index.js";
import { openRunner } from "../../src/runners/open-runner.js";
import { skipMissing } from "../lanes/support.js";
import { put, scratch } from "../report/samples.js";

const triples = {
  device: "arm64-apple-ios15",
  simulator: "arm64-apple-ios15-simulator",
  oldIntel: "x86_64-apple-ios11-simulator",
  linux: "aarch64-unknown-linux-gnu",
};
type Libraries = Record<keyof typeof triples | "universal", Buffer>;

let built: Promise<Libraries> | undefined;
let executor: Executor;

beforeAll(async () => {
  executor = new Executor(await openRunner({ kind: "auto", mounts: [], notify: () => {} }), 1, () => {});
  return () => executor.runner.close();
});

/** Real archives, from clang and LLVM's own tools. */
async function libraries(context: TestContext): Promise<Libraries> {
  built ??= (async () => {
    const cwd = await executor.folder("slices");
    const script = [
      'export PATH="$PATH:$(dirname "$(realpath "$(command -v clang)")")"',
      "echo 'extern int imported(void); static int own(void) { return 1; } int add(void) { return own() + imported(); }' > a.c",
      ...Object.entries(triples).map(
        ([name, triple]) =>
          `clang -target ${triple} -c a.c -o a-long-name-of-an-object.o && llvm-ar rc --format ${name === "linux" ? "gnu" : "darwin"} ${name} a-*.o`,
      ),
      "llvm-lipo -create simulator oldIntel -output universal",
    ].join("\n");
    const { exitCode, output } = await executor.run("c", { script, cwd, timeoutSeconds: 600 });
    if (exitCode === 127) throw new ToolchainMissing(output);
    expect(exitCode, output).toBe(0);
    const names = [...Object.keys(triples), "universal"];
    return Object.fromEntries(names.map((name) => [name, readFileSync(join(cwd, name))])) as Libraries;
  })();
  return built.catch((error: unknown) => {
    if (error instanceof ToolchainMissing) skipMissing(context, error.message);
    throw error;
  });
}

const entry = (LibraryIdentifier: string, SupportedArchitectures: string[], more = {}) => ({
  ...{ LibraryIdentifier, SupportedArchitectures, LibraryPath: "libshop.a", HeadersPath: "Headers" },
  ...{ SupportedPlatform: "ios", ...more },
});
const entries = [
  entry("phone", ["arm64"]),
  entry("sim", ["arm64", "x86_64"], { SupportedPlatformVariant: "simulator" }),
];
const plist = (AvailableLibraries = entries) => ({ XCFrameworkFormatVersion: "1.0", AvailableLibraries });

function putHeaders(folder: string): void {
  put(join(folder, "shop.h"), "#include <stdio.h>\nint32_t add(void);\nstatic inline int helper(void) { return 0; }");
  put(join(folder, "module.modulemap"), 'module ShopFFI { header "shop.h" export * }');
}

function xcframework({ device, universal }: Libraries): string {
  const root = join(scratch(), "My Shop.xcframework");
  put(join(root, "Info.plist"), build(plist()));
  for (const [name, library] of Object.entries({ phone: device, sim: universal })) {
    put(join(root, name, "libshop.a"), library);
    putHeaders(join(root, name, "Headers"));
  }
  return root;
}

async function answer(path: string) {
  const report = await bundleAnswer(path, executor);
  const odd = report.declarations.filter(({ verdict }) => verdict !== "passed");
  return { report, odd: odd.map(({ name, verdict, reason }) => `${name}, ${verdict}: ${reason}`) };
}

type Plant = (root: string, all: Libraries) => unknown;
const swapped =
  (name: keyof Libraries, slice = "phone"): Plant =>
  (root, all) =>
    put(join(root, slice, "libshop.a"), all[name]);
const written =
  (path: string, content: string | Buffer): Plant =>
  (root) =>
    put(join(root, path), content);
const removed =
  (path: string): Plant =>
  (root) =>
    rmSync(join(root, path));

test.for<[string, Plant, RegExp]>([
  ["no library", removed("phone/libshop.a"), /^phone: library, failed: The bundle has no/],
  ["a missing architecture", swapped("simulator", "sim"), /^sim: architectures, failed.*x86_64, and the library arm64/],
  ["a simulator's library for a device", swapped("simulator"), /^phone: platform, failed.*ios-simulator \(arm64\)/],
  ["a library for Linux", swapped("linux"), /^phone: platform, failed.*not in Mach-O/],
  ["no module map", removed("sim/Headers/module.modulemap"), /^sim: module map, failed/],
  ["a map of a lost header", written("sim/Headers/module.modulemap", 'module A { header "a.h" }'), /header a\.h/],
  ["a function that is only imported", written("phone/Headers/b.h", "int imported(void);"), /failed.*: imported\.$/],
  ["a file of Git LFS", written("phone/libshop.a", "version https://example.com/spec"), /failed.*is no library/],
  [
    "a library that is cut",
    (root, all) => put(join(root, "sim/libshop.a"), all.universal.subarray(0, -9)),
    /cut short/,
  ],
  ["a broken manifest", written("Info.plist", "<plist><dict>"), /^Info.plist, failed/],
  ["one platform twice", written("Info.plist", build(plist([entries[0]!, entries[0]!]))), /Two libraries are for ios/],
  ["a header for Apple's SDK", written("phone/Headers/b.h", "#include <Foundation/Foundation.h>"), /not-checked.*SDK/],
  [
    "a link that leaves it",
    (root, all) => {
      rmSync(join(root, "phone/libshop.a"));
      symlinkSync(put(join(root, "../outside.a"), all.device), join(root, "phone/libshop.a"));
    },
    /^phone: library, failed/,
  ],
])("an XCFramework with %s", async ([, plant, told], context) => {
  const all = await libraries(context);
  const root = xcframework(all);
  plant(root, all);
  expect((await answer(root)).odd).toEqual([expect.stringMatching(told)]);
});

test.for([
  ["as XML", build(plist())],
  ["in UTF-16, with CRLF", Buffer.from(`\ufeff${build(plist()).replaceAll("\n", "\r\n")}`, "utf16le")],
  ["in the binary form", Buffer.from(buildBinary(plist()))],
] as const)("a sound XCFramework passes with its manifest %s", async ([, content], context) => {
  const root = xcframework(await libraries(context));
  put(join(root, "Info.plist"), content);
  const { report, odd } = await answer(root);
  expect(odd).toEqual([]);
  expect(report.declarations).toHaveLength(9);
});

test("an artifact bundle is held against its triples", async (context) => {
  const { linux, universal } = await libraries(context);
  const root = join(scratch(), "shop.artifactbundle");
  putHeaders(join(root, "include"));
  const variant = (path: string, library: Buffer, ...supportedTriples: string[]) => {
    put(join(root, path), library);
    const staticLibraryMetadata = { headerPaths: ["include"], moduleMapPath: "include/module.modulemap" };
    return { path, supportedTriples, staticLibraryMetadata };
  };
  const variants = [
    variant("arm.a", linux, "aarch64-unknown-linux-gnu"),
    variant("intel.a", linux, "x86_64-unknown-linux-gnu"),
    variant("sim.a", universal, "arm64-apple-ios15.0-simulator", "x86_64-apple-ios-simulator"),
  ];
  const artifacts = { Shop: { type: "staticLibrary", version: "1.0.0", variants } };
  put(join(root, "info.json"), `\ufeff${JSON.stringify({ schemaVersion: "1.0", artifacts })}`);
  expect((await answer(root)).odd).toEqual([expect.stringMatching(/^Shop intel.a: architectures, failed/)]);
  const report = await check({ path: root, out: scratch() });
  expect(exitCodeOf(report)).toBe(1);
  expect(report.notes).toMatchObject([{ message: expect.stringContaining("on Apple's systems") }]);
});

function zipped(folder: string): Promise<Buffer> {
  const zip = new ZipFile();
  for (const path of readdirSync(folder, { recursive: true, encoding: "utf8" }))
    if (statSync(join(folder, path)).isFile()) zip.addFile(join(folder, path), path);
  zip.end();
  return buffer(zip.outputStream);
}

test("a zip file is unpacked, and its checksum is compared with that of Package.swift", async (context) => {
  const [folder, project] = [scratch(), scratch()];
  cpSync(xcframework(await libraries(context)), join(folder, "Shop.xcframework"), { recursive: true });
  const bytes = await zipped(folder);
  const zip = put(join(project, "build/Shop.zip"), bytes);
  const pinned = async (checksum: string) => {
    const target = '.binaryTarget(name: "Shop", url: "https://example.com/Shop.zip", checksum: sum)';
    put(join(project, "Package.swift"), `let sum = "${checksum}"\n${target}`);
    return (await answer(zip)).report.declarations.at(-1);
  };
  const sum = createHash("sha256").update(bytes).digest("hex");
  expect(await pinned(sum)).toMatchObject({ name: "Package.swift: checksum", verdict: "passed" });
  expect(await pinned("0".repeat(64))).toMatchObject({ verdict: "failed", reason: expect.stringContaining(sum) });

  await expect(answer(put(zip, bytes.subarray(0, 100)))).rejects.toThrow(UsageError);
  await expect(answer(put(zip, await zipped(project)))).rejects.toThrow("holds none");
});
