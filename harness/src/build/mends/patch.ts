import { join } from "node:path";
import { stringify } from "smol-toml";
import { movedCheckout } from "../../subjects/checkout.js";
import type { Source } from "../../subjects/subject.js";

/** Edited copies of a subject's crates, as the reference crate's manifest names them. */
export interface Patch {
  /** For the dialect. A checkout is copied whole, since its crates name one another by path, which no `[patch]` reaches. */
  readonly source: Source;
  /** What the manifest gains for the crates that come from the registry. */
  readonly table: string;
  /** The folder of each edited crate's copy. */
  readonly copies: Readonly<Record<string, string>>;
}

/** Where the copies of these crates lie below `folder`. */
export function patchIn(folder: string, source: Source, crates: readonly string[]): Patch {
  const { checkout } = source;
  const released = crates.filter((name) => checkout?.crates[name] === undefined);
  const moved = checkout && movedCheckout(checkout, join(folder, "checkout"));
  const copies = Object.fromEntries(crates.map((name) => [name, moved?.crates[name] ?? join(folder, "crates", name)]));
  const entries = Object.fromEntries(released.map((name) => [name, { path: copies[name] }]));
  return {
    source: released.length < crates.length ? { ...source, checkout: moved } : source,
    table: released.length > 0 ? `\n${stringify({ patch: { "crates-io": entries } })}\n` : "",
    copies,
  };
}
