// Reaches the reference library's own functions when it is a Wasm module. The bindings instantiate the module and keep
// it to themselves, so this file must be imported before them: it watches each way of making an instance.
import { openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** @type {Record<string, any> | undefined} */
let found;

/** @type {<T extends { instance?: WebAssembly.Instance }>(made: T) => T} */
function notice(made) {
  const { exports } = made.instance ?? made;
  if ("bindcheck_step" in exports) found = exports;
  return made;
}

/** A timed library has no clock of its own. */
const clock = {
  cpu_nanoseconds() {
    const { user, system } = process.cpuUsage();
    return 1000 * (user + system);
  },
};

for (const name of ["instantiate", "instantiateStreaming"]) {
  const original = WebAssembly[name];
  WebAssembly[name] = (source, imports) => original(source, { ...imports, bindcheck: clock }).then(notice);
}
WebAssembly.Instance = new Proxy(WebAssembly.Instance, {
  construct: (Instance, [module, imports]) => notice(new Instance(module, { ...imports, bindcheck: clock })),
});

/** @type {(folder: string) => import("./session.mjs").Library} */
export function openLibrary(folder) {
  const exports = found;
  if (exports === undefined) throw new Error("The bindings did not instantiate the Wasm module.");
  const view = (start, length) => new Uint8Array(exports.memory.buffer, start >>> 0, length >>> 0);
  const script = readFileSync(join(folder, "library.script"));
  view(exports.bindcheck_script_buffer(script.length), script.length).set(script);
  const trace = openSync(join(folder, "library.trace"), "a");
  const drain = () => writeFileSync(trace, view(exports.bindcheck_trace_start(), exports.bindcheck_trace_drain()));
  process.on("exit", drain);
  return {
    step(number) {
      exports.bindcheck_step(number);
      drain();
    },
    pending: exports.bindcheck_pending,
  };
}
