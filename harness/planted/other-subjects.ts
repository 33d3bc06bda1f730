import { type BoltffiLane, inBoltffi } from "./boltffi-files.js";
import {
  doubleFree,
  keptCallback,
  keptObject,
  leak,
  plantedIn,
  releasedTwice,
  wrongLayout,
  wrongValue,
} from "./parts.js";
import { type Edits, type PlantedFault, cLanes, inLanes, substitute } from "./planted-fault.js";

/** Each lane's expression that frees a returned buffer is replaced. */
function boltffiFreeing(by: (lane: BoltffiLane) => string): Edits {
  const frees: Record<BoltffiLane, string> = {
    c: String.raw`boltffi_free_buf\(boltffi_raw\)`,
    dart: String.raw`_f\$boltffi_free_buf\(_l\$result\)`,
    dotnet: String.raw`NativeMethods\.FreeBuf\(\w+\)`,
    java: String.raw`boltffi_free_buf\(buffer\)`,
    kotlin: String.raw`boltffi_free_buf\(buffer\)`,
    python: String.raw`boltffi_python_boltffi_free_buf\(buffer\)`,
    swift: String.raw`boltffi_free_buf\(boltffiResult\)`,
  };
  return inBoltffi(
    Object.fromEntries(Object.entries(frees).map(([lane, free]) => [lane, `s/${free}/${by(lane as BoltffiLane)}/g`])),
  );
}

const boltffiReading = String.raw`s/boltffi_method_class_\w+reading\(\S*handle\)/$& ^ 1/`;
const jniReading = String.raw`s/= boltffi_method_class_\w+reading\(receiver\)/$& ^ 1/`;

const boltffi = plantedIn(
  "boltffi",
  [
    wrongValue,
    inBoltffi({
      ...{ c: boltffiReading, swift: boltffiReading, dart: boltffiReading, java: jniReading, kotlin: jniReading },
      dotnet: String.raw`s/NativeMeterReading\(this\.Handle\)/$& ^ 1/`,
      python: String.raw`s/_native\._boltffi_meter_reading\(self\)/$& ^ 1/`,
    }),
  ],
  [leak, boltffiFreeing(() => "")],
  [doubleFree, boltffiFreeing(() => "$&; $&")],
  [
    keptObject,
    inBoltffi({
      c: String.raw`s/boltffi_release_class_\w+\(value->_boltffi_handle\);//`,
      dart: String.raw`s/=> _f\$boltffi_release_class_\w+\(handle\)/{}/; s/_f\$boltffi_release_class_\w+\(handle\);//`,
      dotnet: String.raw`s/NativeMethods\.NativeMeterRelease\(\w+\);/{}/g`,
      java: String.raw`s/Native\.boltffi_release_class_\w+\(\w+\);//`,
      kotlin: String.raw`s/Native\.boltffi_release_class_\w+\(\w+\)//`,
      python: String.raw`s/_native\._boltffi_meter_release\(handle\)/pass/`,
      swift: String.raw`s/boltffi_release_class_\w+\(handle\)//`,
    }),
  ],
  [
    keptCallback,
    inBoltffi({
      dart: String.raw`s/_k\$handles\.remove\(handle\);//`,
      dotnet: String.raw`s/Handles\.TryRemove\(handle, out _\)/Handles.ContainsKey(handle)/`,
      java: String.raw`s/VALUES\.remove\(handle\);//`,
      kotlin: String.raw`s/WatcherMap\.remove\(handle\)//`,
      python: String.raw`s/Py_XDECREF\(\(PyObject \*\)\(uintptr_t\)handle\);//`,
      swift: String.raw`s/(Unmanaged<WatcherWrapper>.*)\.release\(\)/_ = $1/`,
    }),
  ],
);

const bridged = (substitution: string): Edits => ({
  swift: substitute("probe/probe.swift SwiftBridgeCore.swift", substitution),
});
const freeString = String.raw`__swift_bridge__\$RustString\$_free\(ptr\)`;
const freeObject = String.raw`__swift_bridge__\$Meter\$_free\(ptr\)`;

const swiftBridge = plantedIn(
  "swift-bridge",
  [wrongValue, bridged(String.raw`s/return Point\(x: val\.x/$& ^ 1/`)],
  [
    { name: "a wrong alignment", check: "layout", symptom: /with the wrong (size|alignment)/ },
    { swift: substitute("probe/probe.h", "s/int32_t x;/_Alignas(8) $&/") },
  ],
  [leak, bridged(`s/${freeString}//`)],
  [releasedTwice, bridged(`s/${freeObject}/$&; $&/`)],
  [keptObject, bridged(`s/${freeObject}//`)],
  [keptCallback, bridged("s/takeRetainedValue/takeUnretainedValue/")],
);

const swappedFields = String.raw`s/int32_t x;(\s+)int32_t y;/int32_t y;$1int32_t x;/`;
const narrowField = "s/int32_t x;/int32_t x : 8;/";

/** A header is all that cbindgen writes, so it has no code that could leak. */
const cbindgen = plantedIn(
  "cbindgen",
  [
    wrongValue,
    { ...inLanes([...cLanes, "swift"], substitute("probe.h", narrowField)), cpp: substitute("probe.hpp", narrowField) },
  ],
  [wrongLayout, inLanes(["c", "c-static", "swift"], substitute("probe.h", swappedFields))],
);

const interoptopusFields: Edits = {
  c: substitute("probe.h", swappedFields),
  dotnet: substitute("Interop.cs", String.raw`s/(public int) x;(\s+public int) y;/$1 y;$2 x;/`),
};
const interoptopus = plantedIn(
  "interoptopus",
  [
    wrongValue,
    {
      ...interoptopusFields,
      "c-windows": interoptopusFields.c,
      python: substitute("interop.py", String.raw`s/\("x"(, ctypes.c_int32\),\s+)\("y"/("y"$1("x"/`),
    },
  ],
  // In Python, `layout` has a known finding for any function with no result.
  [wrongLayout, interoptopusFields],
  [
    keptObject,
    {
      dotnet: substitute(
        "Interop.cs",
        String.raw`s/Interop\.probe_Meter_destroy\(ref _context\)/BindcheckStatus.BindcheckOk/`,
      ),
      python: substitute("interop.py", String.raw`s/c_lib\.probe_Meter_destroy\(self\._ctx, \)/pass/`),
    },
  ],
);

export const otherSubjectFaults: readonly PlantedFault[] = [...boltffi, ...swiftBridge, ...cbindgen, ...interoptopus];
