import type { Limit } from "../../../languages/consumer.js";
import { growableTable, node, wasm } from "../../../languages/javascript/consumer.js";
import { type JavaScriptStyle, objectLiteral } from "../../../languages/javascript/style.js";
import { isPlainEnum } from "../../../model/interface.js";
import { mapCalls } from "../../../model/scenario.js";
import { subjectFiles } from "../../../support/project-files.js";
import type { Lane } from "../../subject.js";
import { errorTypeName, lowerCamel } from "./names.js";

const style: JavaScriptStyle = {
  entry: "generated/index.js",
  environment: 'export PROBE_LIBRARY="$BINDCHECK_LIBRARY"',
  maps: "object",
  takesViews: true,
  type: (name) => `api.${name}`,
  field: (name) => name,
  variant: (declaration, { name }, fields) =>
    isPlainEnum(declaration) ? `api.${declaration.name}.${name}` : objectLiteral([["tag", `"${name}"`], ...fields]),
  isVariant: (declaration, { name }) =>
    isPlainEnum(declaration) ? `value === api.${declaration.name}.${name}` : `value?.tag === "${name}"`,
  errorClass: (_, code) => `api.${errorTypeName(code.name, "Error")}`,
  errorArguments: (fields) => (fields.length === 0 ? "" : objectLiteral(fields)),
  callable: lowerCamel,
  isInitialiser: ({ name }) => name === "new",
  message: "(error instanceof api.ProbeError ? error.message : String(error))",
  cancellation: { argument: "{ signal }", test: "error instanceof api.CancelledError" },
  release: "value.close()",
};

export const nodeLane: Lane = {
  target: "node",
  consumer: node(style),
  without: {
    "callback-threads":
      "A callback from another thread runs on the JavaScript thread, which cannot take it while it waits in a call.",
  },
};

const noThreads = "wasm32-unknown-unknown has no threads.";
const abortsOnPanic = "A panic aborts on wasm32, and the bindings then refuse every call.";

/** Withholding the feature would leave out cancellable functions, which can still be called. */
const inlineFutures: Limit = {
  reason: "On wasm32 a future ends or fails before its call returns, so no call is cancelled.",
  adaptScenario: (_, scenario) =>
    mapCalls(scenario, (call) => (call.pace === "never" ? { ...call, pace: "yield" } : call)),
};

export const wasmLane: Lane = {
  target: "wasm",
  consumer: {
    ...wasm({
      ...style,
      initialise: "await api.init();",
      // Panics are not drawn here, so the code of a panic can only mean a trap.
      isTrap: "error instanceof WebAssembly.RuntimeError || (error instanceof api.ProbeError && error.code === -2)",
    }),
    reflection: { files: subjectFiles("weaveffi/files/wasm"), script: "node run/signatures.mjs" },
  },
  limits: [inlineFutures],
  cargoArguments: growableTable,
  without: {
    "callback-threads": noThreads,
    "async-threads": noThreads,
    panics: abortsOnPanic,
    "unchecked-panics": abortsOnPanic,
  },
};
