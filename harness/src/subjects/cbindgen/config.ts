import { stringify } from "smol-toml";
import type { Interface } from "../../model/interface.js";
import { type Option, optionTables, plainName, withOptionKeys } from "../../model/options.js";
import type { Files } from "../../support/project-files.js";

/** What the user guide gives for gcc and clang. Without these, packed and aligned types are opaque. */
const common = {
  include_guard: "PROBE_H",
  after_includes: "#define PROBE_ALIGNED(n) __attribute__((aligned(n)))",
  layout: { packed: "__attribute__((packed))", aligned_n: "PROBE_ALIGNED" },
  fn: { deprecated: "__attribute__((deprecated))", deprecated_with_note: "__attribute__((deprecated({})))" },
};

/** A variant's member keeps the variant's name, so that a consumer need not guess how that is cased or escaped. */
const variants = { rename_variant_name_fields: "None" };

const forC = {
  header: "probe.h",
  config: { ...common, language: "C", cpp_compat: true, enum: { ...variants, prefix_with_name: true } },
};

/** By target: the header, and its configuration. C has one namespace for the variants of all enums. */
export const targets = {
  c: forC,
  cpp: { header: "probe.hpp", config: { ...common, language: "C++", enum: variants } },
  swift: forC,
} as const;

const inC = ["c", "c-static", "c-windows"];
const inCAndCpp = [...inC, "cpp"];
const everywhere = [...inCAndCpp, "swift"];

/** From the user guide's `cbindgen.toml`. Swift's style knows the default names, and `uintptr_t`. */
export const options: readonly Option[] = [
  { key: "export.prefix", languages: inCAndCpp, values: ["Sample"], accepts: plainName },
  { key: "usize_is_size_t", languages: inCAndCpp, values: [true] },
  { key: "style", languages: [...inC, "swift"], values: ["type"] },
  { key: "pragma_once", languages: everywhere, values: [true] },
  { key: "sort_by", languages: everywhere, values: ["Name"] },
  { key: "braces", languages: everywhere, values: ["NextLine"] },
  { key: "line_length", languages: everywhere, values: [20, 1000] },
  { key: "line_endings", languages: everywhere, values: ["CRLF"] },
  { key: "documentation_style", languages: everywhere, values: ["c", "c99", "doxy", "c++"] },
  { key: "documentation_length", languages: everywhere, values: ["short"] },
  { key: "fn.args", languages: everywhere, values: ["horizontal", "vertical"] },
  { key: "fn.rename_args", languages: everywhere, values: ["PascalCase", "GeckoCase"] },
  { key: "namespace", languages: ["cpp"], values: ["sample"], accepts: plainName },
  { key: "const.allow_constexpr", languages: ["cpp"], values: [false] },
];

export function configFiles(api: Interface): Files {
  const files = Object.entries(targets).map(([target, { config }]) => {
    const keys = options.flatMap(({ key, languages }) => (languages.includes(target) ? key : []));
    return [`cbindgen-${target}.toml`, `${stringify(optionTables(withOptionKeys(api, keys).options, config))}\n`];
  });
  return Object.fromEntries(files) as Files;
}
