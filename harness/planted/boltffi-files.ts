import { type Edits, substitute } from "./planted-fault.js";

const boltffiFiles = {
  c: "boltffi.h",
  dart: "probe/lib/probe.dart",
  dotnet: "*.cs",
  java: "probe/*.java jni/jni_glue.c",
  kotlin: "probe/Probe.kt jni/jni_glue.c",
  python: "probe/__init__.py probe/_native.c",
  swift: "ProbeBoltFFI.swift",
};
export type BoltffiLane = keyof typeof boltffiFiles;

export function inBoltffi(substitutions: Partial<Record<BoltffiLane, string>>): Edits {
  return Object.fromEntries(
    Object.entries(substitutions).map(([lane, each]) => [lane, substitute(boltffiFiles[lane as BoltffiLane], each)]),
  );
}
