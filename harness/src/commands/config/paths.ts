import { homedir } from "node:os";
import { resolve } from "node:path";
import type { Config } from "./config.js";

/** The choices that were made, with every path in them made absolute from `folder`. */
export function anchored(config: Config, folder: string): Config {
  // A shell leaves the tilde of NAME=~/PATH alone.
  const at = (path: string): string => resolve(folder, path.replace(/^~(?=\/|$)/, homedir));
  const paths: Config = {
    subjects: config.subjects && [...new Set(config.subjects.map((spec) => withCheckoutPath(spec, at)))],
    idl: config.idl && [...new Set(config.idl.map(at))],
    known: config.known === undefined || config.known === "none" ? config.known : at(config.known),
    out: config.out === undefined ? undefined : at(config.out),
  };
  return Object.fromEntries(Object.entries({ ...config, ...paths }).filter(([, value]) => value !== undefined));
}

/** Changes the PATH of `NAME=PATH`, and leaves other subjects as they are. */
function withCheckoutPath(spec: string, change: (path: string) => string): string {
  return spec.replace(/(?<=^[^=]*=).+/s, (path) => change(path));
}
