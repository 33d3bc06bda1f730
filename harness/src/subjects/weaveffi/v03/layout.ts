import type { Header, LayoutPromises } from "../../../checks/layout/promises.js";

const cHeaders: readonly Header[] = [
  { path: "weaveffi.h", compilers: ["gcc", "clang", "g++", "clang++"], declares: true },
];

export const layout: LayoutPromises = {
  prefix: "weaveffi_",
  headers: { c: cHeaders, "c-static": cHeaders, cpp: [{ path: "weaveffi.hpp", compilers: ["g++", "clang++"], declares: true }] },
  scaffolds: { c: "scaffold.rs" },
};
