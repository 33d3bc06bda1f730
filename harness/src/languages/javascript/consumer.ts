import { keyOf } from "../../model/interface.js";
import { block, indent, linesOf, sourceText } from "../../support/code.js";
import { projectFiles } from "../../support/project-files.js";
import { type Consumer, artifactFiles } from "../consumer.js";
import { flatOptionals, narrowPointers, oneNaN } from "../limits.js";
import { writtenArguments } from "../literals.js";
import type { Plan } from "../plan.js";
import { nodeAuditing, wasmAuditing } from "./auditing.js";
import { callbackClass, caller, callerName, errorReaders } from "./calls.js";
import { literalSyntax } from "./literals.js";
import { reflection } from "./reflection.js";
import { reproSource } from "./repro.js";
import { members, reserved } from "./reserved.js";
import type { JavaScriptStyle } from "./style.js";
import { lapSource, timing } from "./timing.js";
import { reader, writer } from "./values.js";

/** The runtime's file that reaches the reference library. */
type Loader = "native" | "wasm";

function mainSource(plan: Plan, style: JavaScriptStyle, loader: Loader): string {
  const { api } = plan;
  const context = { api, style, timed: plan.timed };
  const syntax = literalSyntax(style);
  return sourceText([
    [
      'import { watch } from "./collector.mjs";',
      `import { openLibrary } from "./${loader}.mjs";`,
      'import { Session } from "./session.mjs";',
      'import { f32, f64, keys, taken, typed, viewIfOdd } from "./tokens.mjs";',
      `import * as api from "../${style.entry}";`,
    ],
    style.initialise,
    plan.timed && lapSource,
    `const message = (error) => ${style.message};`,
    block(
      "const session = new Session(openLibrary,",
      [
        "message,",
        `release: (value) => ${style.release ?? "undefined"},`,
        `isCancellation: (error) => ${style.cancellation?.test ?? "false"},`,
        `isTrap: (error) => ${style.isTrap ?? "error instanceof WebAssembly.RuntimeError"},`,
      ],
      ");",
    ),
    ...plan.reads.map((type) => reader(type, context)),
    ...errorReaders(context),
    ...plan.writes.map((type) => writer(type, context)),
    ...api.callbacks.map((callback) => callbackClass(callback, context)),
    ...api.signatures.map((signature) => caller(signature, writtenArguments(plan, signature, syntax), context)),
    ["await session.run([", indent(api.signatures.map((each) => `["${keyOf(each)}", ${callerName(each)}],`)), "]);"],
  ]);
}

/** The declarations are checked as a TypeScript user's compiler would check them, with `path:line` in each error. */
const checks = [
  "for file in $(find generated -name '*.js' -o -name '*.mjs'); do node --check \"$file\"; done",
  "declarations=$(find generated build -name '*.d.ts')",
  'if [ -n "$declarations" ] && ! tsc --noEmit --strict --skipDefaultLibCheck --typeRoots none --module nodenext \\',
  "  --lib es2022,webworker $declarations >build/tsc.log; then",
  "  sed -E 's/^([^(]+)\\(([0-9]+),([0-9]+)\\)/\\1:\\2:\\3/' build/tsc.log",
  "  exit 1",
  "fi",
];

function javascript(style: JavaScriptStyle, loader: Loader): Consumer {
  const artifact = loader === "wasm" ? "wasm" : "shared";
  const compile = linesOf([style.compile, checks]).join("\n");
  return {
    toolchain: "node",
    artifact,
    movable: true,
    reserved,
    members,
    ownHeap: "bytes",
    isOwnHeapExact: true,
    timing,
    limits: [flatOptionals, oneNaN, ...(loader === "wasm" ? [narrowPointers] : [])],
    emit: (plan) => ({ ...projectFiles("consumers/javascript"), "main.mjs": mainSource(plan, style, loader) }),
    reproducing: { emit: (plan) => ({ "main.mjs": reproSource(plan, style) }) },
    compile,
    build: linesOf([
      compile,
      "node --check consumer/main.mjs",
      // `import` does not look in NODE_PATH.
      'ln -sfn "$NODE_TOOLS" node_modules',
      // The heap watcher ignores modules by a part of their name, and "node" is a part of every addon's.
      'ln -sf "$(node -p process.execPath)" build/js-engine',
      style.link,
    ]).join("\n"),
    run: [
      `export BINDCHECK_LIBRARY="$PWD/lib/${artifactFiles[artifact]}"`,
      style.environment,
      // A compiler on another thread holds on to the objects that it has seen, for as long as it takes.
      'LD_PRELOAD="${HEAP_WATCH:-}" exec build/js-engine --expose-gc --no-concurrent-recompilation consumer/main.mjs',
    ].join("\n"),
  };
}

export function node(style: JavaScriptStyle): Consumer {
  const ignore = ["js-engine", "libnode", "libstdc++", "libuv", "libicu", "libcrypto"];
  return {
    ...javascript(style, "native"),
    heap: { ignore },
    reflection: style.addon ? undefined : reflection(style),
    auditing: nodeAuditing(style),
  };
}

/** The `cargoArguments` of a lane whose bindings add functions to the module's table. */
export const growableTable = ["--", "-Clink-arg=--export-table", "-Clink-arg=--growable-table"];

export function wasm(style: JavaScriptStyle): Consumer {
  return { ...javascript(style, "wasm"), auditing: wasmAuditing(style) };
}
