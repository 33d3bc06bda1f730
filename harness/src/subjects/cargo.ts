import { stringify } from "smol-toml";
import { quote } from "../support/shell.js";
import type { Source } from "./subject.js";

/** A script that installs one crate's programs into `./bin`. */
export function cargoInstall(source: Source, crate: string, features: readonly string[] = []): string {
  const folder = source.checkout?.crates[crate];
  const from = folder === undefined ? `${crate} --version ${quote(source.version)}` : `--path ${quote(folder)}`;
  const options = features.length > 0 ? ` --features ${features.join(",")}` : "";
  return `cargo install --locked --root . ${from}${options}`;
}

/** An entry of `[dependencies]` for one of the subject's crates. */
export function dependency(source: Source, crate: string, version = source.version): Record<string, unknown> {
  const path = source.checkout?.crates[crate];
  return path === undefined ? { version: `=${version}` } : { path };
}

/** The reference crate's `Cargo.toml`. `more` holds further tables. */
export function manifest(dependencies: Record<string, unknown>, more: Record<string, unknown> = {}): string {
  const text = stringify({
    package: { name: "probe", version: "0.1.0", edition: "2021", resolver: "3", publish: false },
    lib: { "crate-type": ["cdylib"] },
    dependencies: { "bindcheck-support": { path: "support" }, ...dependencies },
    // The drawn code is compiled for every batch, and the ledger runs on every allocation.
    profile: { dev: { debug: false, incremental: false, package: { "bindcheck-support": { "opt-level": 2 } } } },
    workspace: {},
    ...more,
  });
  return `${text}\n`;
}
