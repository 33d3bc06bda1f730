import { readFile, realpath, stat } from "node:fs/promises";
import { dirname, extname, isAbsolute, join, sep } from "node:path";
import { UsageError, messageOf } from "../../support/errors.js";
import type { Interface } from "../interface.js";
import { customsOf } from "../rewrite.js";
import { buildInterface } from "./build.js";
import { decode } from "./decode.js";
import { type InterfaceFormat, type Parsed, type Skipped, type Syntax, parseDocument, refuseSize } from "./document.js";
import { limits } from "./limits.js";
import { refuse, refuseAt, where } from "./place.js";

export type { Skipped };

const syntaxes = new Map<string, Syntax>([
  [".yml", "yaml"],
  [".yaml", "yaml"],
  [".json", "json"],
  [".toml", "toml"],
]);

async function orRefuse<T>(location: string, access: Promise<T>): Promise<T> {
  try {
    return await access;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") refuseAt(location, "there is no such file. Check the path.");
    throw new UsageError(
      `${location}: cannot read the file (${code ?? messageOf(error)}). Check its path and its permissions.`,
    );
  }
}

/** The file and then its imports, depth first. A file is read once, and a cycle is an error. */
async function readWithImports(root: string, formats: readonly InterfaceFormat[]): Promise<Parsed[]> {
  const parsed: Parsed[] = [];
  const seen = new Set<string>();
  const open = new Map<string, string>();
  let bytes = 0;
  const read = async (path: string, location: string): Promise<void> => {
    const identity = await orRefuse(location, realpath(path));
    if (open.has(identity))
      refuseAt(location, `the imports form a cycle (${[...open.values(), path].join(" -> ")}). Remove one of them.`);
    if (seen.has(identity)) return;
    if (seen.add(identity).size > limits.files)
      refuseAt(location, `the interface has more than ${limits.files} files. Merge some.`);
    const status = await orRefuse(location, stat(identity));
    if (!status.isFile())
      refuseAt(
        location,
        `this is ${status.isDirectory() ? "a folder" : "not a regular file"}. Name an interface file.`,
      );
    const syntax =
      syntaxes.get(extname(path).toLowerCase()) ??
      refuseAt(location, `the name does not tell the file's syntax. End it in ${[...syntaxes.keys()].join(", ")}.`);
    bytes += status.size;
    if (bytes > limits.bytes) refuseSize(location);
    const file = parseDocument(decode(await orRefuse(location, readFile(identity)), path), syntax, path, formats);
    parsed.push(file);
    open.set(identity, path);
    const imports = file.document.imports ?? [];
    for (const [at, name] of imports.entries()) {
      // `join` would cancel ".." against a folder that is a link, and so name another file than the system does.
      const relative = name.includes("..") ? dirname(path) + sep + name : join(dirname(path), name);
      const imported = isAbsolute(name) ? name : relative;
      await read(imported, `${where(imports, at)}: ${imported}`);
    }
    open.delete(identity);
  };
  await read(root, root);
  return parsed;
}

/** Reads a YAML, JSON or TOML file, in bindcheck's format or in one of `formats`. Bad input is a `UsageError`. */
export async function readInterface(
  path: string,
  formats: readonly InterfaceFormat[] = [],
): Promise<{ api: Interface; skipped: Skipped[] }> {
  const files = await readWithImports(path, formats);
  const api = buildInterface(files.map(({ document }) => document));
  const used = new Set(customsOf(api).map(({ name }) => name));
  const unused = files
    .flatMap(({ document }) => document.customs ?? [])
    .filter(({ name }) => !used.has(name))
    .map(({ name }) => ({ declaration: name, reason: "nothing uses this custom type" }));
  return { api, skipped: [...files.flatMap(({ skipped }) => skipped), ...unused] };
}

/** Reads YAML that stands alone, such as `interfaceText` writes. `label` stands for the file in messages. */
export function parseInterface(text: string, label: string, formats: readonly InterfaceFormat[] = []): Interface {
  const { document, skipped } = parseDocument(text, "yaml", label, formats);
  if (document.imports?.length)
    refuse(document, "imports", "this text has no folder to import from. Paste the declarations in.");
  const [lost] = skipped;
  if (lost) refuseAt(label, `${lost.declaration}: ${lost.reason}. Remove it, or read the interface from a file.`);
  return buildInterface([document]);
}
