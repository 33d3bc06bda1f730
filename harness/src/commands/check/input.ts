import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { bundleEnding } from "../../checks/bundle/manifests.js";
import { decode } from "../../model/file/decode.js";
import { refuseSize } from "../../model/file/document.js";
import { limits } from "../../model/file/limits.js";
import type { BindingsReader } from "../../subjects/projects/reader.js";
import { allSubjects } from "../../subjects/resolve.js";
import type { Subject } from "../../subjects/subject.js";
import { UsageError, messageOf } from "../../support/errors.js";

export type Input =
  | { readonly kind: "interface"; readonly path: string }
  /** An XCFramework or an artifact bundle, or a zip file of one. */
  | { readonly kind: "bundle"; readonly path: string }
  | { readonly kind: "crate"; readonly folder: string }
  /** A file that only its generator can read. `text` is UTF-8 with plain line ends, however it was saved. */
  | {
      readonly kind: "own";
      readonly path: string;
      readonly subject: Subject;
      readonly reader: BindingsReader;
      readonly text: string;
    };

const accepted =
  "check takes a crate's folder or its Cargo.toml, a UDL file, or an interface file in YAML, JSON or TOML. It also takes an XCFramework or an artifact bundle.";

/** Brackets inside one another, by which a generator's own reader would overflow its stack. */
function depthOf(text: string): number {
  let [depth, deepest] = [0, 0];
  for (const [bracket] of text.replace(/\/\/.*|\/\*[^]*?\*\/|"[^"]*"/g, "").matchAll(/[<>([\]){}]/g))
    deepest = Math.max(deepest, (depth += "<([{".includes(bracket) ? 1 : -1));
  return deepest;
}

function ownText(path: string): string {
  if (statSync(path).size > limits.bytes) refuseSize(path);
  const text = decode(readFileSync(path), path)
    .replace(/^\ufeff+/, "")
    .replace(/\r\n?/g, "\n");
  if (depthOf(text) > limits.nesting)
    throw new UsageError(`${path}: brackets nest more than ${limits.nesting} deep. Name the inner types.`);
  return text;
}

export function inputAt(path: string): Input {
  try {
    const [status, extension] = [statSync(path), extname(path).toLowerCase()];
    if (status.isDirectory() ? bundleEnding.test(path) : extension === ".zip") return { kind: "bundle", path };
    if (status.isDirectory() || basename(path).toLowerCase() === "cargo.toml") {
      const folder = realpathSync(status.isDirectory() ? path : dirname(path));
      if (existsSync(join(folder, "Cargo.toml"))) return { kind: "crate", folder };
      throw new UsageError(`${folder} has no Cargo.toml. ${accepted}`);
    }
    if (/^\.(ya?ml|json|toml)$/.test(extension)) return { kind: "interface", path };
    for (const subject of allSubjects()) {
      const reader = subject.projects;
      if (reader?.kind === "bindings" && reader.extension === extension && status.isFile())
        return { kind: "own", path, subject, reader, text: ownText(path) };
    }
    throw new UsageError(`${path} is of another kind. ${accepted}`);
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    throw new UsageError(
      `${path}: ${code === "ENOENT" ? "there is no such file or folder" : `cannot read it (${code ?? messageOf(error)})`}. ${accepted}`,
    );
  }
}
