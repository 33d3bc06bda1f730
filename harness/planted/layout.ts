import { type Edits, type PlantedFault, inLanes, substitute } from "./planted-fault.js";

const common = { check: "layout", idl: "harness/test/cases/layouts.yml" } as const;
const weaveffi = { ...common, subject: "weaveffi" } as const;
const uniffi = { ...common, subject: "uniffi" } as const;

const inHeader = (substitution: string): Edits => ({ c: substitute("probe.h", substitution) });
const kotlinFiles = "src/main/kotlin/probe/*.kt";
const dartFiles = "lib/src/runtime/*.dart";
const wideBool = String.raw`s/(probe_toggle\()bool/$1int32_t/`;
const wideResult = "s/bool (probe_cancel_token_is_cancelled)/int32_t $1/";

export const layoutFaults: readonly PlantedFault[] = [
  {
    name: "a bool of 32 bits",
    ...weaveffi,
    symptom: /declares a parameter as (i32|int32|bool of 32 bits) where the library has (bool|u8)$/,
    detail: /probe_toggle → parameter 1\n +Rust +\S/,
    edits: {
      ...inLanes(["c", "c-static", "cpp"], substitute("probe.h", wideBool)),
      python: substitute("probe/probe.py", String.raw`s/("probe_toggle",\s+[\w.]+,\s+)ctypes.c_bool/$1ctypes.c_int32/`),
      ruby: substitute("lib/probe.rb", String.raw`s/(attach_function :probe_toggle, \[):bool/$1:int32/`),
      node: substitute("index.js", String.raw`s/(probe_toggle: \['bool', \[)'bool'/$1'i32'/`),
    },
  },
  {
    name: "a bool of 32 bits",
    ...uniffi,
    symptom: "Python declares a result as i32 where the library has i8",
    edits: { python: substitute("probe.py", "s/(fn_func_toggle.restype = ctypes.c_)int8/$1int32/") },
  },
  {
    name: "a length of 32 bits in the error struct",
    ...weaveffi,
    symptom: /declares a field as (u32|i32|int32) where the library has u64, in FfiError$/,
    detail: /field 5 +at 32: u64 payload_len +at 32: \w+32 payload_?len/i,
    edits: {
      ...inHeader("s/size_t payload_len;/uint32_t payload_len;/"),
      python: substitute("probe/probe.py", 's/("payload_len", ctypes.c_)size_t/$1uint32/'),
      ruby: substitute("lib/probe/runtime.rb", "s/(:payload_len, +):size_t/$1:uint32/"),
      node: substitute("native.js", "s/payload_len: 'size_t'/payload_len: 'uint32_t'/"),
      dart: substitute(dartFiles, String.raw`s/\@Size(\(\)\s+external int payloadLen)/\@Uint32$1/`),
      dotnet: substitute("Runtime.cs", "s/public nuint PayloadLen;/public uint PayloadLen;/"),
    },
  },
  {
    name: "fields in the wrong order",
    ...weaveffi,
    symptom: "Kotlin declares a struct with its fields in the wrong order, in FfiError",
    edits: {
      kotlin: substitute(
        kotlinFiles,
        's/"message_len", "payload_ptr", "payload_len"/"payload_len", "payload_ptr", "message_len"/',
      ),
    },
  },
  {
    name: "fields in the wrong order",
    ...uniffi,
    symptom: /declares a struct with its fields in the wrong order, in RustBuffer$/,
    edits: {
      python: substitute("probe.py", String.raw`s/"capacity"(, ctypes.c_uint64\),\s+\()"len"/"len"$1"capacity"/`),
      kotlin: substitute("uniffi/probe/probe.kt", String.raw`s/(FieldOrder\()"capacity", "len"/$1"len", "capacity"/`),
    },
  },
  {
    name: "a wrong width in a function that nothing calls",
    ...weaveffi,
    symptom: /^the header declares a result as i32 where the library has bool/,
    edits: { go: substitute("probe.h", wideResult), swift: substitute("Sources/CProbe/probe.h", wideResult) },
  },
  {
    name: "a wrong width in a function that nothing calls",
    ...uniffi,
    symptom: /^the header declares a parameter as u32 where the library has u64/,
    edits: { swift: substitute("probeFFI.h", "s/uint64_t additional/uint32_t additional/") },
  },
  {
    name: "a result of the wrong sign",
    ...weaveffi,
    symptom: "the header declares a result as i64 where the library has u64",
    edits: inHeader(String.raw`s/uint64_t (probe_Counter_next_ticket)/int64_t $1/`),
  },
  {
    name: "a parameter of the wrong width",
    ...weaveffi,
    symptom: "Dart declares a parameter as u32 where the library has u64, in probe_alloc",
    edits: { dart: substitute(dartFiles, String.raw`s/(Pointer<Uint8> Function\()Size/$1Uint32/`) },
  },
  {
    name: "a callback's parameter of the wrong width",
    ...weaveffi,
    symptom: "the header declares a parameter as u32 where the library has u16",
    detail: /probe_upload → parameter 1 → field vtable → target → field on_progress → target → parameter 2/,
    edits: inHeader(String.raw`s/(\(\*on_progress\)\(void\* ctx, )uint16_t/$1uint32_t/`),
  },
  {
    name: "a packed struct",
    ...weaveffi,
    symptom: "the header declares a struct with the wrong alignment, in Run",
    edits: inHeader(String.raw`s/typedef struct (probe_run \{)/typedef struct __attribute__((packed)) $1/`),
  },
  {
    name: "a declared function that is not exported",
    ...weaveffi,
    symptom: "the header declares a function that the library does not export",
    detail: /probe_shutdown/,
    edits: inHeader(String.raw`s/PROBE_API void probe_run_free/PROBE_API void probe_shutdown(void);\n$&/`),
  },
  {
    name: "a header with no guard",
    ...weaveffi,
    symptom: /^probe.h does not compile when included twice under gcc/,
    edits: inHeader(String.raw`s/#define PROBE_H\n//`),
  },
  {
    name: "a header that is not C++",
    ...weaveffi,
    symptom: /^probe.h does not compile alone under g\+\+/,
    edits: inHeader(String.raw`s/(probe_alloc\(size_t )len/$1new/`),
  },
  {
    name: "version skew goes unnoticed",
    ...weaveffi,
    symptom: "the bindings accept a library built for another interface",
    edits: {
      python: substitute("probe/probe.py", String.raw`s/if contract\(\) != expected/if False/`),
      ruby: substitute("lib/probe/runtime.rb", "s/.call == hash/.call/"),
      node: substitute("runtime.js", String.raw`s/native.contract\(symbol\) !== hash/false/`),
      kotlin: substitute(kotlinFiles, String.raw`s/for \(row in CONTRACT/$&.take(0)/`),
      dotnet: substitute("Runtime.cs", String.raw`s/VerifyContracts\(library\);//`),
      go: substitute("runtime.go", String.raw`s/func wvCheckContract\(.*\n/$&\trows = nil\n/`),
      swift: substitute("Sources/Probe/WeaveFFIRuntime.swift", String.raw`s/return wvCheckContracts\(\)/return nil/`),
      dart: substitute(dartFiles, String.raw`s/contract\(\) != hash/false/`),
      cpp: substitute("probe.hpp", String.raw`s/for \(const ContractRow& row : rows\) \{/$& break;/`),
    },
  },
  {
    name: "version skew goes unnoticed",
    ...uniffi,
    symptom: "the bindings accept a library built for another interface",
    edits: {
      python: substitute("probe.py", String.raw`s/^_uniffi_check_api_checksums\(_UniffiLib\)//m`),
      kotlin: substitute("uniffi/probe/probe.kt", String.raw`s/uniffiCheckApiChecksums\(this\)//`),
      swift: substitute(
        "probe.swift",
        "s/return InitializationResult.apiChecksumMismatch/return InitializationResult.ok/g",
      ),
    },
  },
  {
    name: "a name that another library has too",
    ...weaveffi,
    symptom: "two generated libraries do not load into one process",
    edits: {
      ...inLanes(["c", "cpp"], substitute("probe.h", "s/#define PROBE_ABI_VERSION/typedef int other_error;\\n$&/")),
      ruby: "echo 'Other = 1' >>lib/probe.rb",
    },
  },
];
