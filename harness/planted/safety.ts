import { type Edits, type PlantedFault, clean, inLanes, substitute } from "./planted-fault.js";
import { inRuntimes } from "./runtimes.js";

const common = { subject: "weaveffi", check: "safety" } as const;

/** Statements that follow each freeing of a returned buffer. None of them changes a value. */
function afterFree(statements: Edits): Edits {
  return inRuntimes("weaveffi", ({ free }, language) => {
    const statement = Object.entries(statements).find(([name]) => name === language)?.[1];
    return statement && `s/${free}/$&; ${statement}/g`;
  });
}

const watched = (name: string, symptom: string | RegExp, edits: Edits): PlantedFault => ({
  ...{ ...common, idl: clean },
  ...{ name, symptom, edits },
});

const misused = (name: string, symptom: string | RegExp, edits: Edits): PlantedFault => ({
  ...{ ...common, idl: "harness/test/cases/misuse.yml", values: 8 },
  ...{ name, symptom, edits },
});

const python = (substitution: string): string => substitute("probe/probe.py", substitution);
const node = (substitution: string): string => substitute("runtime.js", substitution);
const ruby = (substitution: string): string => substitute("lib/probe/runtime.rb", substitution);
const kotlin = (substitution: string): string => substitute("src/main/kotlin/probe/Runtime.kt", substitution);

const lateRead = "{ char* volatile p = (char*)malloc(4); free(p); volatile char c = p[0]; (void)c; }";

export const safetyFaults: readonly PlantedFault[] = [
  watched(
    "a read of a freed block of the C heap",
    "AddressSanitizer: heap-use-after-free",
    afterFree({
      ...inLanes(["c", "c-static"], lateRead),
      cpp: "{ char* volatile p = new char[4]; delete[] p; volatile char c = p[0]; (void)c; }",
      swift: "do { let p = UnsafeMutablePointer<Int>.allocate(capacity: 1); p.deallocate(); print(p.pointee) }",
    }),
  ),
  watched(
    "a leak that LeakSanitizer sees",
    "LeakSanitizer: memory leaks",
    afterFree({ c: "{ void* volatile p = malloc(4); p = 0; }", cpp: "{ char* volatile p = new char[4]; p = 0; }" }),
  ),
  watched(
    "a signed overflow",
    /^UBSan: signed integer overflow/,
    afterFree(inLanes(["c", "cpp"], "{ volatile int n = 2147483647; n = n + 1; }")),
  ),
  watched(
    "a write past a buffer of Python's",
    /^Python: bad trailing pad byte/,
    afterFree({ python: "ctypes.memset(ctypes.create_string_buffer(65), 0, 66)" }),
  ),
  watched(
    "a Go pointer cast beyond its object",
    /^checkptr: /,
    afterFree({ go: String.raw`(*[4096]int64)(unsafe.Pointer(\&make([]byte, 40+r.len)[0]))[0] = 1` }),
  ),
  misused("a closed wrapper that keeps its handle", /^(use after close|closing twice): /, {
    python: python(
      String.raw`s/ or self._closing:/:/; s/ptr, self._ptr = self._ptr, None/ptr = self._ptr/g; s/def __del__/def _unused/`,
    ),
    node: node(String.raw`s/if \(o.\$closed !== false\) throw.*//; s/o.\$h = null;//`),
  }),
  misused("a close that does not wait for the call", "closing from a callback: dropped during a call", {
    python: python(String.raw`s/if self._calls:/if False:/`),
    ...inLanes(["node", "wasm"], node(String.raw`s/if \(this.\$calls === 0\) //; s/ && o.\$closed\)/ && false)/`)),
    ruby: ruby(String.raw`s/(next _wv_detach) if \@_wv_calls.zero\?/$1/`),
    kotlin: kotlin(String.raw`s/if \(s == 0L\) (release\(pointer\))/state.addAndGet(1L shl 40); $1/`),
  }),
  {
    ...misused("a count of calls with no lock", "several threads: ThreadSanitizer: DATA RACE", {
      go: substitute(
        "runtime.go",
        String.raw`s/type wvObject struct \{/$&\n\tcalls int/; s/return o\.ref\.acquire/o.calls++; $&/`,
      ),
    }),
    idl: "harness/test/cases/close-race.yml",
  },
  misused("an integer that wraps", "integer out of range: another value", {
    python: python("s/if lo <= v <= hi:/if True:/"),
  }),
  {
    ...misused("a crash at exit with a call in flight", "exit with calls in flight: crashes at exit", {
      node: substitute(
        "native.js",
        String.raw`s/this\.pending\.set.*/$& process.on("exit", () => this.pending.size && process.abort());/`,
      ),
    }),
    idl: "harness/test/cases/waiting.yml",
  },
];
