import { dirname, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { interfaceText } from "../model/file/write.js";
import { readInterfaceFile } from "../subjects/interface-file.js";
import { digest } from "../support/digest.js";
import { projectFiles, projectPath, subjectsFolder } from "../support/project-files.js";
import type { RunOptions } from "./options.js";

/** What the options ask of a lane. It leaves out what may differ between the machines of one run. */
export async function workDigest(options: Omit<RunOptions, "subjects" | "runner" | "jobs" | "out">): Promise<string> {
  const {
    checks,
    seed,
    signatures,
    values,
    forSeconds,
    postGenerate,
    known,
    shrink = true,
    valgrind = false,
  } = options;
  // As they are read, so with their imports, and within the reader's limits.
  const files = await Promise.all(options.idl.map(readInterfaceFile));
  const interfaces = files.map(({ api, skipped }) => [interfaceText(api), skipped]);
  return digest(
    checks?.toSorted(),
    seed,
    signatures,
    values,
    forSeconds,
    interfaces,
    postGenerate,
    known,
    shrink,
    valgrind,
  );
}

let own: Promise<string> | undefined;

/** Changes with bindcheck's own code and data, and with the library whose random numbers it draws from. */
export function ownDigest(): Promise<string> {
  const code = relative(projectPath(), dirname(dirname(fileURLToPath(import.meta.url))));
  const folders = [code, "bench", "consumers", subjectsFolder, "docker", "reference-crate", "reference-idl"];
  own ??= import("fast-check").then(({ __version }) =>
    digest(
      __version,
      folders.map((folder) => projectFiles(folder)),
    ),
  );
  return own;
}
