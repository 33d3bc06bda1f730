import { wrongValue } from "./parts.js";
import { type PlantedFault, inLanes, substitute } from "./planted-fault.js";

const idl = "harness/test/cases/parts.yml";

/** It is right wherever a pointer has 64 bits. */
export const wideLength: PlantedFault = {
  name: "a pointer-sized field declared as 64 bits",
  ...{ subject: "weaveffi", idl, check: "layout" },
  symptom: /declares a field as u64 where the library has u32, in FfiError$/,
  edits: {
    ...inLanes(["c", "c-static", "cpp"], substitute("probe.h", "s/size_t payload_len;/uint64_t payload_len;/")),
    python: substitute("probe/probe.py", 's/("payload_len", ctypes.c_)size_t/$1uint64/'),
  },
};

const inPython = substitute("probe/probe.py", String.raw`s/("probe_Meter_reading",\s+ctypes.c_)int32/$1int8/`);

export const platformFaults: readonly PlantedFault[] = [
  ...(["i686", "armv7"] as const).map((platform) => ({ ...wideLength, platform })),
  ...(["i686", "armv7", "aarch64"] as const).flatMap((platform): PlantedFault[] => [
    { ...wrongValue, subject: "weaveffi", idl, platform, values: 16, edits: { python: inPython } },
    {
      ...{ ...wrongValue, subject: "cbindgen", idl, platform },
      edits: {
        ...inLanes(["c", "c-static"], substitute("probe.h", "s/int32_t x;/int32_t x : 8;/")),
        cpp: substitute("probe.hpp", "s/int32_t x;/int32_t x : 8;/"),
      },
    },
    {
      ...{ name: "a leak", subject: "uniffi", idl, platform, check: "ownership", symptom: "leak of blocks" },
      edits: {
        python: substitute(
          "probe.py",
          String.raw`s/return _uniffi_rust_call\(_UniffiLib\.\w+_rustbuffer_free, self\)/pass/`,
        ),
      },
    },
  ]),
  {
    ...{ name: "a long that is 64 bits on Linux alone", subject: "weaveffi", idl, check: "layout" },
    symptom: /declares a field as u32 where the library has u64, in FfiError$/,
    edits: { "c-windows": substitute("probe.h", "s/size_t payload_len;/unsigned long payload_len;/") },
  },
  {
    ...{ name: "a result of the wrong width", subject: "weaveffi", idl, check: "layout" },
    symptom: /declares a result as i16 where the library has i32/,
    edits: { wasm: substitute("index.js", String.raw`s/(probe_Meter_reading: \[)'i32'/$1'i16'/`) },
  },
];
