import { diesWhenRepeated } from "../../../model/fault.js";
import type { Param } from "../../../model/interface.js";
import { type Cause, signatures } from "../../cause-kit.js";

const file = /runtime\.go$/;

function isCallback({ type }: Param): boolean {
  return (type.kind === "optional" ? type.inner : type).kind === "callback";
}

export const goHandleAsPointer: Cause = {
  id: "go-handle-as-pointer",
  title: "A Go program aborts when its stack grows while a callback or an async call is being passed to Rust",
  severity: "crash",
  explanation:
    "The Go runtime file gives Rust a `cgo.Handle` as a context, and holds it in an `unsafe.Pointer` on the way. A " +
    "handle is a counter that starts at 1. When Go moves a goroutine's stack and finds a pointer below 4096 in it, " +
    'it ends the program with "invalid pointer found on stack". Whether a call is struck depends on how full the ' +
    "stack is.",
  versions: ["0.26.0"],
  proof: {
    kind: "mend",
    trigger: signatures(({ async, cancellable: _, params, ...rest }) =>
      async || params.some(isCallback) ? { ...rest, params: params.filter((each) => !isCallback(each)) } : undefined,
    ),
    fails: ({ symptom, detail }) => symptom === diesWhenRepeated || detail.includes("invalid pointer found on stack"),
    // Go leaves a pointer alone that is past the first page and outside its heap.
    edits: [
      { file, anchor: /\(void\*\)h;/, replacement: "(void*)(h + 4096);" },
      { file, anchor: /cgo\.Handle\(uintptr\(\w+\)/, replacement: "$& - 4096" },
    ],
  },
  witnesses: { go: ["4a55007b"] },
};
