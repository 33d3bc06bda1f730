import type { CheckName } from "../model/results/report.js";

/** What each check holds a subject to. */
export const checkMeanings: Readonly<Record<CheckName, string>> = {
  generate: "The generator handles what its documentation promises, and drops nothing silently",
  build: "What the generator accepts compiles and loads",
  value: "Every value arrives bit for bit, in each direction",
  layout: "The bindings and the library agree on sizes, offsets and parameters",
  ownership: "Memory is freed once, by its owner, and not used afterwards",
  safety: "Misuse does not corrupt memory",
  determinism: "The same interface gives the same output",
  package: "The generated package builds with its ecosystem's own tools",
  performance: "A call costs no more than its work explains",
};
