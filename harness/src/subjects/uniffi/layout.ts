import type { Difference } from "../../model/layout/compare.js";
import type { LayoutPromises } from "../layout-promises.js";
import { secondCrate } from "./homes.js";

/** To get round a fault of JNA's, a `u8` or `u16` result is read as an `Int`, whose upper bits are then dropped. */
function isWidenedResult({ path, library, declared }: Difference): boolean {
  const isNarrow = library.kind === "integer" && library.signed === false && library.size < 4;
  const isInt = declared.kind === "integer" && declared.size === 4;
  return isNarrow && isInt && path.length === 1 && path[0]?.kind === "result";
}

export const layout: LayoutPromises = {
  runtimeCrates: [secondCrate.package],
  // The Ruby bindings have no checksums.
  refusesSkew: ["kotlin", "python", "swift"],
  // The header is for Swift alone, and has clang's nullability qualifiers.
  headers: { swift: [{ path: "probeFFI.h", compilers: ["clang"], declares: true }] },
  isDeliberate: (difference, language) => language === "kotlin" && isWidenedResult(difference),
};
