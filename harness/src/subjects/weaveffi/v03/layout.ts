import { type Compiler, type Header, type LayoutPromises, forWindows } from "../../layout-promises.js";

const cHeaders: readonly Header[] = [
  { path: "weaveffi.h", compilers: ["gcc", "clang", "g++", "clang++"], declares: true },
];

const beside = (compiler: Compiler): Header[] => [{ path: "../c/weaveffi.h", compilers: [compiler], declares: true }];

export const layout: LayoutPromises = {
  prefix: "weaveffi_",
  headers: {
    c: cHeaders,
    "c-static": cHeaders,
    "c-windows": cHeaders.map(forWindows),
    go: beside("gcc"),
    swift: beside("clang"),
    node: beside("gcc"),
    kotlin: beside("gcc"),
  },
  scaffolds: { c: "scaffold.rs" },
};
