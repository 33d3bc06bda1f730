import { readFile, readdir } from "node:fs/promises";
import { join, relative } from "node:path";
import { firstError } from "../../build/diagnostics.js";
import type { Executor } from "../../build/executor.js";
import { checksumOf, checksumVerdict } from "../../checks/bundle/checksum.js";
import { bundleEnding, manifestOf } from "../../checks/bundle/manifests.js";
import { type Declaring, SliceCheck } from "../../checks/bundle/slice.js";
import { unzip } from "../../checks/bundle/unzip.js";
import { type Node, contentsOf } from "../../checks/layout/header/syntax-tree.js";
import type { HeaderVerdict } from "../../checks/layout/header/verdicts.js";
import type { Declaration } from "../../model/results/declarations.js";
import { ToolchainMissing, UsageError } from "../../support/errors.js";
import { quote } from "../../support/shell.js";
import { writeWhole } from "../../support/write-files.js";
import { stepSeconds } from "./steps.js";

/** Has clang read a copy of each header alone, as C. */
function declaringWith(executor: Executor): Declaring {
  return async (headers, folders) => {
    const cwd = await executor.folder("headers");
    const copies = headers.map((path) =>
      join("include", relative(folders.find((each) => path.startsWith(each)) ?? "", path)),
    );
    for (const [at, path] of copies.entries())
      writeWhole(cwd, { path, content: await readFile(headers[at] ?? "", "utf8") });
    const functions = new Set<string>();
    for (const path of copies) {
      // swift-bridge's and others' headers count on their users for the standard types.
      const standard = "-include stdint.h -include stdbool.h -include stddef.h";
      const script = `clang -w -fblocks -fsyntax-only -Xclang -ast-dump=json ${standard} -I include -x c ${quote(path)} > tree.json`;
      try {
        const { exitCode, output } = await executor.run("c", { script, cwd, timeoutSeconds: stepSeconds });
        if (exitCode !== 0) return `The headers cannot be read as C without Apple's SDK: ${firstError(output)}`;
      } catch (error) {
        if (error instanceof ToolchainMissing) return error.message;
        throw error;
      }
      const tree = JSON.parse(await readFile(join(cwd, "tree.json"), "utf8")) as Node;
      for (const name of contentsOf(tree).functions) functions.add(name);
    }
    return [...functions];
  };
}

async function unpacked(zip: string, executor: Executor): Promise<string> {
  const folder = await executor.folder("bundle");
  await unzip(zip, folder);
  const paths = await readdir(folder, { recursive: true });
  const [only, other] = paths.filter((path) => bundleEnding.test(path) && !/^__MACOSX\/|(^|\/)\._|\/.*\//.test(path));
  if (only === undefined || other !== undefined)
    throw new UsageError(
      `${zip} must hold one .xcframework or .artifactbundle, and holds ${only ? "several" : "none"}.`,
    );
  return join(folder, only);
}

/** Holds an XCFramework or an artifact bundle, or a zip file of one, against its own manifest. */
export async function bundleAnswer(
  path: string,
  executor: Executor,
): Promise<{ declarations: Declaration[]; notes: string[] }> {
  const isZip = !bundleEnding.test(path);
  const root = isZip ? await unpacked(path, executor) : path;
  const { file, slices, faults } = manifestOf(root);
  const verdicts: HeaderVerdict[] = [
    faults.length > 0
      ? { name: file, verdict: "failed", reason: faults.join("\n") }
      : { name: file, verdict: "passed" },
  ];
  for (const slice of slices) verdicts.push(...(await new SliceCheck(root, slice, declaringWith(executor)).verdicts()));
  const notes = ["The files were read. Nothing was linked or run, on Apple's systems or any other."];
  if (isZip) {
    const checksum = await checksumOf(path);
    const verdict = checksumVerdict(path, checksum);
    if (verdict) verdicts.push(verdict);
    else notes.push(`No Package.swift at or above the file has a checksum to compare. The file's is ${checksum}.`);
  }
  return { declarations: verdicts.map((each) => ({ ...each, language: "swift", findings: [] })), notes };
}
