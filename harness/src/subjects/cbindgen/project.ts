import type { Table } from "../../model/options.js";
import { quote } from "../../support/shell.js";
import type { HeaderReader } from "../projects/reader.js";

/** `feature = std` and `feature="std"` are one. */
const bare = (cfg: string): string => cfg.replace(/[\s"]/g, "");

export const projectReader: HeaderReader = {
  kind: "header",
  config: "cbindgen.toml",
  generate: (out, config) => `cbindgen ${config ? `--config ${quote(config)}` : "--lang c"} --output ${quote(out)} .`,
  macrosIn(config, cfgs) {
    const holding = new Set(cfgs.map(bare));
    const macros = new Map<string, boolean>();
    for (const [cfg, macro] of Object.entries((config["defines"] ?? {}) as Table))
      macros.set(String(macro), macros.get(String(macro)) === true || holding.has(bare(cfg)));
    return macros;
  },
};
