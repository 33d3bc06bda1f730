import { type Invocation, callsOf, mapCalls } from "../../../model/scenario.js";
import { type Cause, scenarios } from "../../cause-kit.js";

function onSameThread({ otherThread, ...rest }: Invocation): Invocation {
  return rest;
}

/** A call that runs the library's own code: of a function, a method or an initialiser, or the poll of a future. */
const libraryCall = /\bboltffi_python_boltffi_(?:(?:function|method|init)_\w+|async_\w+_poll)\((?:[^()]|\([^()]*\))*\)/;

/** The cleanup runs when the call is over, so one macro serves every type of result, and none. */
const withoutGil = `$&
static inline void retake_gil(PyThreadState **state) { PyEval_RestoreThread(*state); }
#define WITHOUT_GIL(call) \\
    ({ __attribute__((cleanup(retake_gil))) PyThreadState *boltffi_thread = PyEval_SaveThread(); call; })`;

export const boltffiPythonGil: Cause = {
  id: "boltffi-python-gil",
  title: "Python deadlocks when a function waits for a callback from another thread",
  severity: "crash",
  explanation:
    "The extension holds the GIL during a call. A callback from another thread waits for it, so a function that " +
    "waits for that thread never returns.",
  versions: ["0.32.1"],
  proof: {
    kind: "mend",
    trigger: scenarios((scenario) =>
      callsOf(scenario).some(({ invocations }) => invocations.some(({ otherThread }) => otherThread))
        ? mapCalls(scenario, (call) => ({ ...call, invocations: call.invocations.map(onSameThread) }))
        : undefined,
    ),
    edits: [
      { file: /_native\.c$/, anchor: /#include <Python\.h>/, replacement: withoutGil },
      { file: /_native\.c$/, anchor: libraryCall, replacement: "WITHOUT_GIL($&)" },
    ],
  },
  witnesses: { python: ["3611c687"] },
};
