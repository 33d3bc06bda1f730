import { type PlantedFault, cLanes, clean, inLanes, substitute } from "./planted-fault.js";
import { inRuntimes, subjectNames } from "./runtimes.js";

const check = "build";

export const buildFaults: readonly PlantedFault[] = [
  ...subjectNames.map((subject): PlantedFault => ({
    ...{ name: "a syntax error", subject, idl: clean, check, symptom: /^does not compile/ },
    edits: inRuntimes(subject, () => String.raw`s/\z/\n)(\n/`),
  })),
  {
    ...{ name: "a symbol that the library lacks", subject: "uniffi", idl: clean, check, symptom: "does not link" },
    edits: { swift: substitute("probeFFI.h probe.swift", "s/uniffi_contract_version/absent/g") },
    detail: /ffi_probe_absent/,
  },
  {
    ...{ name: "a field without its default", subject: "uniffi", idl: "harness/test/cases/uniffi-kinds.yml", check },
    edits: {
      kotlin: substitute("uniffi/probe/probe.kt", "s/UByte = 3u/UByte/"),
      swift: substitute("probe.swift", String.raw`s/tries: UInt8\K = UInt8\(3\)//`),
    },
    symptom: "a default is missing",
  },
  {
    ...{ name: "a header that the library's contract refuses", subject: "weaveffi", idl: clean, check },
    edits: inLanes(cLanes, substitute("probe.h", String.raw`s/(\{probe_contract_\w+, )(0x\w+, "[A-Z])/$1~$2/`)),
    symptom: "does not load",
    detail: /the library and the header differ/,
  },
];
