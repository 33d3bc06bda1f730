import type { LanguageName } from "../src/languages/consumer.js";
import { type Edits, substitute } from "./planted-fault.js";

/** Where a lane's generated runtime does the things that most faults are planted in. Patterns are Perl's. */
export interface Runtime {
  readonly files: string;
  /** The statement that frees a buffer that Rust returned. */
  readonly free: string;
  /** A statement that takes a block of the C heap, in the lanes where that heap is watched. */
  readonly allocate?: string;
}

const header = { files: "probe_buffer.h", free: String.raw`probe_run_free\(run\);` };

const runtimes = {
  weaveffi: {
    c: header,
    "c-static": header,
    "c-windows": header,
    cpp: { files: "probe.hpp", free: String.raw`probe_run_free\(value\)` },
    swift: { files: "Sources/Probe/WeaveFFIRuntime.swift", free: String.raw`probe_run_free\(run\)` },
    kotlin: { files: "src/main/kotlin/probe/Abi.kt", free: "Lib.c.probe_run_free.*", allocate: "Native.malloc(8)" },
    python: { files: "probe/probe.py", free: String.raw`(?<= )_run_free\(run\)` },
    go: { files: "runtime.go", free: String.raw`C.probe_run_free\(r\)` },
    dotnet: {
      files: "Runtime.cs",
      free: String.raw`NativeMethods.RunFree\(run\)`,
      allocate: "Marshal.AllocHGlobal(8)",
    },
    ruby: { files: "lib/probe/runtime.rb", free: String.raw`Native.probe_run_free\(run\)` },
    dart: { files: "lib/src/runtime/*.dart", free: String.raw`_runFree\(run\)(?=;)`, allocate: "calloc<Int>()" },
    node: { files: "native.js", free: String.raw`this\.runFreeFn\(run\)`, allocate: 'koffi.alloc("int", 1)' },
    wasm: { files: "linear.js", free: String.raw`if \(owned\) this\.runFreeFn\(at\)` },
  },
  uniffi: {
    python: { files: "probe.py", free: String.raw`return \K.*_rustbuffer_free, self\)` },
    kotlin: { files: "uniffi/probe/probe.kt", free: String.raw`finally \{\s+\KRustBuffer.free\(rbuf\)` },
    swift: { files: "probe.swift", free: String.raw`try! rustCall \{ ffi_probe_rustbuffer_free\(self, \$0\) \}` },
    ruby: { files: "probe.rb", free: String.raw`[:\w]+\.rust_call\(:ffi_probe_rustbuffer_free, self\)` },
  },
} satisfies Record<string, Partial<Record<LanguageName, Runtime>>>;

export type SubjectName = keyof typeof runtimes;
export const subjectNames = Object.keys(runtimes) as SubjectName[];

/** A substitution in the runtime of each of a subject's lanes for which there is one. */
export function inRuntimes(
  subject: SubjectName,
  substitutionOf: (runtime: Runtime, language: string) => string | undefined,
): Edits {
  return Object.fromEntries(
    Object.entries(runtimes[subject]).flatMap(([language, runtime]: [string, Runtime]) => {
      const substitution = substitutionOf(runtime, language);
      return substitution === undefined ? [] : [[language, substitute(runtime.files, substitution)]];
    }),
  );
}
