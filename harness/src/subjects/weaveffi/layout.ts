import { type Header, type LayoutPromises, forWindows } from "../layout-promises.js";
import { neighbours } from "./neighbours.js";

const asC = ["gcc", "clang"] as const;
const asCpp = ["g++", "clang++"] as const;

const cHeaders: readonly Header[] = [
  { path: "probe.h", compilers: [...asC, ...asCpp], declares: true },
  { path: "probe_buffer.h", compilers: [...asC, ...asCpp] },
];

export const layout: LayoutPromises = {
  prefix: "probe_",
  // In C it is the caller who runs the check.
  refusesSkew: ["cpp", "swift", "kotlin", "python", "go", "dotnet", "ruby", "dart", "node"],
  neighbours,
  headers: {
    c: cHeaders,
    "c-static": cHeaders,
    "c-windows": cHeaders.map(forWindows),
    cpp: [
      { path: "probe.h", compilers: asCpp, declares: true },
      { path: "probe.hpp", compilers: asCpp },
    ],
    go: [{ path: "probe.h", compilers: asC, declares: true }],
    swift: [{ path: "Sources/CProbe/probe.h", compilers: ["clang"], declares: true }],
  },
};
