import { readFileSync, statSync } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { filesBelow } from "../subjects/checkout.js";
import type { Resolved } from "../subjects/resolve.js";
import type { Lane } from "../subjects/subject.js";
import { ToolchainMissing, messageOf } from "../support/errors.js";
import type { Files } from "../support/project-files.js";
import { InstallFailed, type Executor } from "./executor.js";

interface Copy {
  readonly files: Files;
  readonly script: string;
}

/** A container sees none of the user's files, and an installation's files are in its key. Those can only be text. */
function copyOf(variable: string): Copy {
  const given = process.env[variable];
  if (!given) return { files: {}, script: `unset ${variable}` };
  const path = resolve(given);
  const script = `export ${variable}="$PWD/given"`;
  if (!statSync(path).isDirectory()) {
    const files = { "given.base64": readFileSync(path, "base64") };
    return { files, script: `base64 -d < given.base64 > given\n${script}` };
  }
  const files = filesBelow(path).map((file) => [
    `given/${relative(path, file).split(sep).join("/")}`,
    readFileSync(file, "utf8"),
  ]);
  return { files: Object.fromEntries(files), script: `mkdir -p given\n${script}` };
}

/** The folder of the lane's runtime package, if it has one. Rejects with `ToolchainMissing` when it cannot be had. */
export async function installRuntime(executor: Executor, subject: Resolved, lane: Lane): Promise<string | undefined> {
  if (lane.runtime === undefined) return undefined;
  const { name, variable, script } = lane.runtime;
  const what = `${name} ${subject.source.version}`;
  const missing = (cause: string): ToolchainMissing =>
    new ToolchainMissing(
      `The bindings need ${what}, which could not be installed. Set ${variable} to a folder or tarball of that package.\n${cause}`,
    );
  let copy: Copy;
  try {
    copy = copyOf(variable);
  } catch (error) {
    throw missing(`${variable} cannot be read: ${messageOf(error)}`);
  }
  try {
    return await executor.install({
      area: "prepared",
      // A checkout's version has the digest of its files.
      name: `${subject.name}-${subject.version}-runtime`,
      what,
      toolchain: lane.consumer.toolchain,
      files: copy.files,
      script: `${copy.script}\n${script(subject.source)}`,
    });
  } catch (error) {
    throw error instanceof InstallFailed ? missing(error.output.trim().split("\n").slice(0, 3).join("\n")) : error;
  }
}
