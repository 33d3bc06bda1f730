import { keyOf } from "../../model/interface.js";
import { block, sourceText } from "../../support/code.js";
import { projectFiles } from "../../support/project-files.js";
import { type Consumer, type Limit, artifactFiles } from "../consumer.js";
import { flatOptionals, widenedFloats } from "../limits.js";
import { writtenArguments } from "../literals.js";
import type { Plan } from "../plan.js";
import { auditing } from "./auditing.js";
import { callbackClass, caller, callerName, errorReaders } from "./calls.js";
import { compileScript } from "./compile.js";
import { literalSyntax } from "./literals.js";
import { reflection } from "./reflection.js";
import { reproSource } from "./repro.js";
import { members, reserved } from "./reserved.js";
import type { DartStyle } from "./style.js";
import { lapImports, lapSource, timing } from "./timing.js";
import { reader, writer } from "./values.js";

const signedU64: Limit = {
  reason: "Dart's only machine integer is signed, so a u64 is held as the int with the same bits, and judged by them.",
};

const importBindings = ({ library = "probe.dart" }: DartStyle): string => `import 'package:probe/${library}' as api;`;

function mainSource(plan: Plan, style: DartStyle): string {
  const { api } = plan;
  const context = { api, style, timed: plan.timed };
  const syntax = literalSyntax(style);
  const callers = api.signatures.map((each) => `'${keyOf(each)}': ${callerName(each)},`);
  return sourceText([
    [plan.timed && lapImports, "import 'dart:typed_data';"],
    importBindings(style),
    ["import 'collector.dart';", "import 'session.dart';", "import 'tokens.dart';"],
    plan.timed && lapSource,
    `String message(Object error) => ${style.message};`,
    `final session = Session(message: message, isCancellation: (error) => ${style.cancellation?.test ?? "false"});`,
    ...plan.reads.map((type) => reader(type, context)),
    ...errorReaders(context),
    ...plan.writes.map((type) => writer(type, context)),
    ...api.callbacks.map((callback) => callbackClass(callback, context)),
    ...api.signatures.map((signature) => caller(signature, writtenArguments(plan, signature, syntax), context)),
    block("final callers = <String, Caller>", callers, ";"),
    "Future<void> main() => session.run(callers);",
  ]);
}

export function dart(style: DartStyle): Consumer {
  const compiled = (source: string): string =>
    compileScript({ probe: `../${style.packageRoot}` }, source, "build/main.dill");
  const artifact = style.tailored ? "tailored" : "shared";
  return {
    toolchain: "dart",
    artifact,
    movable: true,
    reserved,
    members,
    resultUses: ["compare"],
    auditing: auditing(style),
    reflection: style.tailored ? undefined : reflection(style),
    timing,
    limits: [flatOptionals, widenedFloats, signedU64],
    emit: (plan) => ({ ...projectFiles("consumers/dart"), "main.dart": mainSource(plan, style) }),
    reproducing: { emit: (plan) => ({ "main.dart": reproSource(plan, style, importBindings(style)) }) },
    compile: [`echo "${importBindings(style)} void main() {}" >build/import.dart`, compiled("build/import.dart")].join(
      "\n",
    ),
    build: compiled("consumer/main.dart"),
    run: [
      `export BINDCHECK_LIBRARY="$PWD/lib/${artifactFiles[artifact]}"`,
      style.environment,
      `export LD_PRELOAD="\${HEAP_WATCH:-}${style.tailored ? " $BINDCHECK_LIBRARY" : ""}"`,
      "exec dart --enable-testing-pragmas ${DART_FLAGS:-} build/main.dill",
    ].join("\n"),
    heap: { ignore: ["dart", "libstdc++"] },
  };
}
