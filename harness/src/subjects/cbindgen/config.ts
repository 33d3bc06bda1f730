import { stringify } from "smol-toml";

/** What the user guide gives for gcc and clang. Without these, packed and aligned types are opaque. */
const common = {
  include_guard: "PROBE_H",
  after_includes: "#define PROBE_ALIGNED(n) __attribute__((aligned(n)))",
  layout: { packed: "__attribute__((packed))", aligned_n: "PROBE_ALIGNED" },
  fn: { deprecated: "__attribute__((deprecated))", deprecated_with_note: "__attribute__((deprecated({})))" },
};

/** A variant's member keeps the variant's name, so that a consumer need not guess how that is cased or escaped. */
const variants = { rename_variant_name_fields: "None" };

/** By target: the header, and its configuration. C has one namespace for the variants of all enums. */
export const targets = {
  c: {
    header: "probe.h",
    config: { ...common, language: "C", cpp_compat: true, enum: { ...variants, prefix_with_name: true } },
  },
  cpp: { header: "probe.hpp", config: { ...common, language: "C++", enum: variants } },
} as const;

export const configFiles = Object.fromEntries(
  Object.entries(targets).map(([target, { config }]) => [`cbindgen-${target}.toml`, `${stringify(config)}\n`]),
);
