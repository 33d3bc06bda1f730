import { keptCallback, keptObject, plantedIn } from "./parts.js";
import { type Edits, type PlantedFault, inLanes, substitute } from "./planted-fault.js";
import { inWeaveffi, small, weaveffi } from "./weaveffi-files.js";

const check = "ownership";
const scripts = ["node", "wasm"] as const;

const meter = "harness/test/cases/close-race.yml";

function inUniffi(each: Record<"kotlin" | "python" | "ruby" | "swift", string>): Edits {
  return {
    kotlin: substitute("uniffi/probe/probe.kt", each.kotlin),
    python: substitute("probe.py", each.python),
    ruby: substitute("probe.rb", each.ruby),
    swift: substitute("probe.swift", each.swift),
  };
}

/** Objects, callbacks, iterators and futures that live too long. */
export const lifetimeFaults: readonly PlantedFault[] = [
  {
    ...{ ...keptObject, ...weaveffi(meter) },
    edits: {
      ...inWeaveffi({
        cpp: String.raw`s/probe_Meter_destroy\(raw\);/(void)raw;/`,
        dart: String.raw`s/=> _probeMeterDestroy\(ptr\);/{}/`,
        dotnet: String.raw`s/NativeMethods\.probe_Meter_destroy\(handle\);//`,
        go: String.raw`s/C\.probe_Meter_destroy\(.*/_ = ptr/`,
        kotlin: "s/Lib.c::probe_Meter_destroy/{ _ -> }/",
        swift: String.raw`s/probe_Meter_destroy\(ptr\)//`,
      }),
      ...inLanes(scripts, substitute("index.js", String.raw`s/\$f\.probe_Meter_destroy\(h\);//`)),
    },
  },
  {
    ...{ name: "a close that waits for the collector", ...weaveffi(meter) },
    symptom: "leak of an object that was released",
    edits: {
      ...inWeaveffi({
        dart: String.raw`s/_disposed = true;\s+\Kif \(_calls == 0\) _release\(\);//`,
        dotnet: String.raw`s/ Handle\.Dispose\(\);//`,
        go: String.raw`s/o\.cleanup\.Stop\(\)\s+o\.ref\.close\(\)//`,
        python: String.raw`s/self\._calls -= 1/pass/`,
        ruby: String.raw`s/next _wv_detach if \@_wv_calls\.zero\?//`,
      }),
      kotlin: substitute(
        "src/main/kotlin/probe/Probe.kt",
        String.raw`s/(override fun close\(\)) = handle\.close\(\)/$1 {}/`,
      ),
      ...inLanes(scripts, substitute("runtime.js", String.raw`s/\$objects\.unregister\(this\);\s+if .*//`)),
    },
  },
  {
    ...{ ...keptCallback, ...weaveffi("reference-idl/callbacks.yml") },
    edits: {
      ...inWeaveffi({
        cpp: String.raw`s/delete static_cast<std::shared_ptr<I>\*>\(ctx\);/(void)ctx;/`,
        dart: String.raw`s/_callbacks\.remove\(key\)/_callbacks[key]/`,
        dotnet: String.raw`s/GCHandle\.FromIntPtr\(ctx\)\.Free\(\);//`,
        go: String.raw`s/cgo\.Handle\(uintptr\(ctx\)\)\.Delete\(\)//`,
        kotlin: String.raw`s/val FREE = FreeCallback \{ ctx ->\K/ if (ctx != null) return\@FreeCallback/`,
        python: String.raw`s/_callbacks.pop\(ctx or 0, None\)/pass/`,
        ruby: String.raw`s/\{ \|ctx\| HANDLES\.take\(ctx\) \}/{ nil }/`,
        swift: String.raw`s/Unmanaged<WvBox<T>>\.fromOpaque\(ctx!\)\.release\(\)//`,
      }),
      ...inLanes(scripts, substitute("runtime.js", String.raw`s/\$callbacks\.delete\(ctx\);//`)),
    },
  },
  {
    ...{ name: "an iterator never released", ...weaveffi("reference-idl/iterators.yml"), symptom: "leak of blocks" },
    edits: {
      ...inWeaveffi({
        cpp: String.raw`s/probe_\w+Iterator_destroy\(static_cast<\w+\*>\(raw\)\);/(void)raw;/g`,
        dart: String.raw`s/_probe\w+IteratorDestroy\(_iter\);//g`,
        dotnet: String.raw`s/ _destroy\(handle\);//`,
        go: String.raw`s/C\.probe_\w+Iterator_destroy\(it\)//g`,
        kotlin: String.raw`s/Lib\.c::probe_\w+Iterator_destroy/{ _ -> }/g`,
        python: String.raw`s/self\._destroy_fn\(ptr\)/pass/`,
        swift: String.raw`s/probe_\w+Iterator_destroy\(\$0\)/_ = \$0/g`,
      }),
      ...inLanes(scripts, substitute("index.js", String.raw`s/\$f\.probe_\w+Iterator_destroy\(h\)/{}/g`)),
    },
  },
  {
    ...{ name: "a finished async call that is kept", ...weaveffi("harness/test/cases/awaited.yml") },
    symptom: "leak of a slow kind: own",
    // With fewer, so small a batch gets no soak.
    values: 32,
    edits: inWeaveffi({
      dotnet: String.raw`s/handle\.Free\(\);(?=\s+call\.Release)//`,
      go: String.raw`s/\th\.Delete\(\)\n(?=\tdone <-)//`,
      kotlin: String.raw`s/calls\.remove\(/calls.get(/g`,
      node: String.raw`s/this\.pending\.delete\(id\);//`,
      python: String.raw`s/_pending\.pop\(key or 0, None\)/_pending.get(key or 0)/`,
      wasm: String.raw`s/this\.pending\.delete\(id >>> 0\);//`,
    }),
  },
  ...[10, 100].map((calls): PlantedFault => ({
    ...{ name: `a leak in one call of ${calls}`, ...weaveffi(small), symptom: /^leak of/, values: 8 },
    edits: inWeaveffi({
      python: String.raw`s/(?<= )_run_free\(run\)/globals()["_n"] = globals().get("_n", 0) + 1; _n % ${calls} and $&/`,
    }),
  })),
  ...plantedIn(
    "uniffi",
    [
      keptObject,
      inUniffi({
        kotlin: String.raw`s/UniffiLib\.uniffi_probe_fn_free_meter\(handle, status\)//`,
        python: String.raw`s/_uniffi_rust_call\(_UniffiLib\.uniffi_probe_fn_free_meter, handle\)/pass/`,
        ruby: String.raw`s/[:\w]+\.rust_call\(\s+:uniffi_probe_fn_free_meter,\s+handle\s+\)/nil/`,
        swift: String.raw`s/try! rustCall \{ uniffi_probe_fn_free_meter\(handle, \$0\) \}//`,
      }),
    ],
    [
      keptCallback,
      inUniffi({
        kotlin: String.raw`s/Watcher\.handleMap\.\Kremove(?=\(handle\))/get/`,
        python: String.raw`s/\._handle_map\.\Kremove(?=\(uniffi_handle\))/get/`,
        ruby: String.raw`s/handle_map\.\Kremove(?= uniffi_handle)/get/`,
        swift: String.raw`s/\.handleMap\.\Kremove(?=\(handle: uniffiHandle\))/get/`,
      }),
    ],
  ),
  {
    ...{ name: "a future never released", subject: "uniffi", check, idl: small, symptom: "leak of blocks" },
    edits: inUniffi({
      kotlin: String.raw`s/freeFunc\(rustFuture\)//`,
      python: String.raw`s/ffi_free\(rust_future\)/pass/`,
      ruby: String.raw`s/UniFFILib\.public_send\(free_fn, rust_future\)/nil/`,
      swift: String.raw`s/freeFunc\(rustFuture\)//`,
    }),
  },
  {
    ...{ name: "a record's destroy that skips a list", subject: "uniffi", check },
    ...{ idl: "harness/test/cases/record-of-objects.yml", symptom: "leak of an object in a released record" },
    edits: { kotlin: substitute("uniffi/probe/probe.kt", String.raw`s/element\.destroy\(\)/Unit/g`) },
  },
];
