import { type PlantedFault, cLanes, clean, inLanes, substitute } from "./planted-fault.js";

const inPython = (substitution: string): Pick<PlantedFault, "subject" | "check" | "edits"> => ({
  subject: "weaveffi",
  check: "value",
  edits: { python: substitute("probe/probe.py", substitution) },
});

const wrongInteger = { idl: clean, check: "value", symptom: /integer changes$/ } as const;
const flipInDataView = String.raw`s/\.getInt32\((this\.take|_take).*?(true|little)\)/$& ^ 1/g`;

export const valueFaults: readonly PlantedFault[] = [
  {
    name: "a wrong value",
    subject: "weaveffi",
    ...wrongInteger,
    edits: {
      ...inLanes(
        cLanes,
        substitute("probe_buffer.h", String.raw`s/return \(int32_t\)probe_reader_get_u32\(r\)/$& ^ 1/`),
      ),
      cpp: substitute("probe.hpp", String.raw`s/r.le<uint32_t>\("i32"\)/$& ^ 1/g`),
      swift: substitute("Sources/Probe/WeaveFFIRuntime.swift", String.raw`s/load\(Int32.self, "i32"\)/$& ^ 1/g`),
      kotlin: substitute("src/main/kotlin/probe/Buffers.kt", String.raw`s/val at = take\(4\)/$&; buf[at]++/`),
      python: substitute("probe/probe.py", String.raw`s/int\(_S_I32.unpack_from.*/$& ^ 1/`),
      go: substitute("codec.go", String.raw`s/return int32\(binary.*\)/$& ^ 1/`),
      dotnet: substitute("Runtime.cs", String.raw`s/ReadInt32LittleEndian\(Take\(4\)\)/$& ^ 1/`),
      ruby: substitute("lib/probe/runtime.rb", String.raw`s/unpack1\(PACK.fetch\(type\)\)/unpack1('s<')/`),
      dart: substitute("lib/src/runtime/*.dart", flipInDataView),
      ...inLanes(["node", "wasm"], substitute("*.js", flipInDataView)),
    },
  },
  {
    name: "a wrong value",
    subject: "uniffi",
    ...wrongInteger,
    edits: {
      python: substitute("probe.py", String.raw`s/return buf.read_i32\(\)/$& ^ 1/`),
      kotlin: substitute("uniffi/probe/probe.kt", String.raw`s/return buf.getInt\(\)/$& xor 1/`),
      swift: substitute("probe.swift", String.raw`s/lift\(readInt\(&buf\)\)/$& ^ 1/g`),
      ruby: substitute("probe.rb", "s/unpack_from 4, 'l>'/unpack_from 4, 'l<'/g"),
    },
  },
  {
    name: "a wrong width",
    ...inPython(String.raw`s/("probe_add", )ctypes.c_int32/$1ctypes.c_int16/`),
    ...wrongInteger,
    values: 8,
  },
  {
    name: "swapped fields",
    ...inPython(String.raw`s/(def _read_\w+\(.*\n.*\n +)(\w+)(=.*\n +)(\w+)=/$1$4$3$2=/g`),
    ...wrongInteger,
  },
  {
    name: "a read after free",
    ...inPython(
      String.raw`s/try:\n +(return ctypes.string_at\(run.ptr, run.len\))\n +finally:\n +(_run_free\(run\))/$2; $1/`,
    ),
    ...wrongInteger,
    detail: /read after it was freed/,
  },
  {
    name: "a crash",
    ...inPython(String.raw`s/return ctypes.string_at\(run.ptr, run.len\)/return ctypes.string_at(8, run.len)/`),
    idl: clean,
    symptom: /^(crashes in a call|the shape cannot be called)$/,
  },
  {
    name: "an iterator that drops its last item",
    ...inPython(
      String.raw`s/\n__all__/\n_all = _iterate\ndef _iterate(*args): return (item for item in list(_all(*args))[:-1])\n__all__/`,
    ),
    idl: "reference-idl/iterators.yml",
    symptom: /iterator changes its length$/,
    values: 8,
  },
  {
    name: "a cancellation ignored",
    ...inPython(String.raw`s/_cancel_token_cancel\(token\)\n +try:\n +await future/try:\n            pass/`),
    idl: "reference-idl/async.yml",
    symptom: "cancellation is ignored",
    checks: ["value"],
    values: 8,
  },
  {
    name: "a typed array read from the start of its buffer",
    ...{
      subject: "weaveffi",
      idl: "harness/test/cases/list-argument.yml",
      check: "value",
      symptom: /integer changes$/,
      values: 8,
    },
    edits: inLanes(
      ["node", "wasm"],
      substitute(
        "runtime.js",
        String.raw`s/instanceof Typed\) return v;/instanceof Typed) return new Typed(v.buffer, 0, v.length);/`,
      ),
    ),
  },
  ...Object.entries({
    weaveffi: substitute("Sources/Probe/*.swift", String.raw`s/wvTrap\(&err\)//g`),
    uniffi: substitute("probe.swift", String.raw`s/throw UniffiInternalError\.rustPanic\(try .*/return/`),
  }).map(([subject, swift]): PlantedFault => ({
    ...{ name: "a panic ignored where a function cannot throw", subject, idl: "harness/test/cases/cannot-throw.yml" },
    ...{ check: "value", symptom: "a panic that must stop the process is ignored", edits: { swift } },
  })),
];
