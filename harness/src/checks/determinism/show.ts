import type { Built } from "../../build/built.js";
import { libraryScript } from "../../build/targets.js";
import type { Fault } from "../../model/fault.js";
import type { Interface } from "../../model/interface.js";
import type { Input } from "../../model/trial.js";
import { type Code, linesOf } from "../../support/code.js";
import { quote } from "../../support/shell.js";
import { type Variation, again, scriptOf, usualFolder } from "./variation.js";

/** An order that is left to chance can come out the same several times. */
const tries = "1 2 3 4 5 6 7 8";

/** A subshell that generates in a folder of its own, and leaves the output in `run/<name>`. */
function generation(built: Built, input: Input, api: Interface, variation: Variation, name: string): Code {
  const { setup, crateBuilder, lane } = built;
  const { dialect } = crateBuilder.subject;
  const folder = quote(`again/${variation.folder ?? usualFolder}`);
  const inputs = [
    ...["crate", "lib", ...Object.keys((input !== "rust" && dialect.idl?.(api)) || {})],
    ...Object.keys(variation.files?.(api) ?? {}).map((path) => `run/${path}`),
  ];
  return [
    "(",
    `rm -rf ${folder} run/${name} && mkdir -p ${folder}/build`,
    `cp -R ${inputs.map(quote).join(" ")} ${folder}`,
    `kept="$PWD/run/${name}" && cd ${folder}`,
    Object.entries(variation.env ?? {}).map(([variable, value]) => `export ${variable}=${quote(value)}`),
    variation.rebuilt && [
      "cargo clean --quiet --package probe --manifest-path crate/Cargo.toml",
      libraryScript("shared"),
    ],
    scriptOf(variation, dialect.generate(lane, input)),
    setup.postGenerate !== undefined && [
      "(",
      "cd generated",
      `BINDCHECK_LANG=${setup.language} sh -c ${quote(setup.postGenerate.command)}`,
      ")",
    ],
    "mend_bindings",
    'mv generated "$kept"',
    ")",
  ];
}

export function showDifference(built: Built, input: Input, variation: Variation): Fault["show"] {
  return (api) => {
    const comparison = [
      generation(built, input, api, variation, "second"),
      "diff -ru run/first run/second || { [ $? = 1 ] && reproduced; }",
    ];
    const script = [
      generation(built, input, api, again, "first"),
      variation === again ? [`for try in ${tries}; do`, comparison, "sleep 1", "done"] : comparison,
    ];
    return { files: variation.files?.(api) ?? {}, script: linesOf(script).join("\n") };
  };
}
