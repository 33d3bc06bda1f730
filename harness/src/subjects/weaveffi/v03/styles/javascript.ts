import { growableTable, node, wasm } from "../../../../languages/javascript/consumer.js";
import type { JavaScriptStyle } from "../../../../languages/javascript/style.js";
import type { Signature } from "../../../../model/interface.js";
import type { Lane } from "../../../subject.js";
import { makerOf, modulePath, prefixedName } from "../abi.js";
import { absent, noCancellation, withinHeader } from "./wrappers.js";

/** The declarations name Node's `Buffer`, whose own would take seconds to read. */
const declareBuffer = "echo 'declare class Buffer extends Uint8Array {}' > build/buffer.d.ts";

/** Both targets are used as their declarations say. `module` holds what they export. */
function declared(module: string): Omit<JavaScriptStyle, "entry" | "environment" | "message"> {
  return {
    maps: "object",
    type: absent,
    classless: true,
    numberForI64: true,
    field: (name) => name,
    variant: (declaration, { name }) => `${module}.${declaration.name}.${name}`,
    isVariant: (declaration, { name }) => `value === ${module}.${declaration.name}.${name}`,
    errorClass: absent,
    errorArguments: absent,
    callable: (name) => name,
    isInitialiser: () => false,
  };
}

export const nodeLane: Lane = {
  target: "node",
  without: { ...noCancellation, errors: "its errors are messages, with no code to tell them apart by." },
  refuses: withinHeader,
  consumer: node({
    ...declared("api.default"),
    addon: true,
    entry: "build/addon/index.js",
    environment: 'export LD_LIBRARY_PATH="$PWD/lib"',
    compile: [
      declareBuffer,
      'cc -fsyntax-only -I c -I "$NODE_TOOLS/node-api-headers/include" generated/weaveffi_addon.c',
    ].join("\n"),
    link: [
      "mkdir -p build/addon && cp generated/*.c generated/index.js crate/addon/* build/addon/",
      '(export LANE="$PWD" && cd build/addon && cmake-js build --log-level error --parallel 1 && rm -r build)',
    ].join("\n"),
    callee: (signature) => `api.default.${prefixedName(signature)}`,
    message: "(error.constructor === Error ? error.message : String(error))",
  }),
};

const inWasm = (signature: Signature): string => ["bindings", ...modulePath(signature), signature.name].join(".");

export const wasmLane: Lane = {
  target: "wasm",
  without: {
    ...noCancellation,
    "async-threads": "wasm32-unknown-unknown has no threads.",
    "callback-threads": "wasm32-unknown-unknown has no threads.",
  },
  refuses: withinHeader,
  cargoArguments: growableTable,
  consumer: wasm({
    ...declared("api"),
    entry: "generated/weaveffi_wasm.js",
    environment: "",
    compile: declareBuffer,
    // The loader fetches a URL, and Node fetches no file.
    initialise: [
      'const binary = process.getBuiltinModule("fs").readFileSync(process.env.BINDCHECK_LIBRARY, "base64");',
      "const bindings = await api.loadWeaveffiWasm(`data:application/wasm;base64,${binary}`);",
    ].join("\n"),
    callee: inWasm,
    makeRecord: (record, values) => `${inWasm(makerOf(record))}(${values.join(", ")})`,
    isError: ({ value }) => `error.message.startsWith("WeaveFFI error ${value}: ")`,
    message: '(error.constructor === Error ? error.message.replace(/^WeaveFFI error -?\\d+: /, "") : String(error))',
  }),
};
