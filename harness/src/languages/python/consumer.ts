import { keyOf } from "../../model/interface.js";
import { indent, linesOf, sourceText } from "../../support/code.js";
import { projectFiles } from "../../support/project-files.js";
import { type Consumer, artifactFiles } from "../consumer.js";
import { flatOptionals, widenedFloats } from "../limits.js";
import { writtenArguments } from "../literals.js";
import type { Plan } from "../plan.js";
import { auditing } from "./auditing.js";
import { callbackClass, caller, callerName, errorReaders } from "./calls.js";
import { interpreter, pythonFor } from "./interpreter.js";
import { literalSyntax } from "./literals.js";
import { reflection } from "./reflection.js";
import { reproSource } from "./repro.js";
import { members, reserved } from "./reserved.js";
import type { PythonStyle } from "./style.js";
import { timing } from "./timing.js";
import { reader, writer } from "./values.js";

function mainSource(plan: Plan, style: PythonStyle): string {
  const { api } = plan;
  const context = { api, style, timed: plan.timed };
  const syntax = literalSyntax(style);
  return sourceText([
    ["import asyncio", "import datetime", "from itertools import islice", "from typing import Any"],
    [
      `import ${style.module ?? "probe"} as api`,
      "from bindcheck_session import Session",
      "from bindcheck_tokens import Reader, Writer, f32, f64",
    ],
    `session = Session(release=lambda value: ${style.release ?? "None"}, message=lambda error: ${style.message})`,
    ...plan.reads.map((type) => reader(type, context)),
    ...errorReaders(context),
    ...plan.writes.map((type) => writer(type, context)),
    ...api.callbacks.map((callback) => callbackClass(callback, context)),
    ...api.signatures.map((signature) => caller(signature, writtenArguments(plan, signature, syntax), context)),
    ["session.run({", indent(api.signatures.map((each) => `"${keyOf(each)}": ${callerName(each)},`)), "})"],
  ]);
}

export function python(style: PythonStyle): Consumer {
  // No byte code is written, since generated/ must stay as the generator left it.
  const syntaxCheck = `python3 -BS -c 'import sys; [compile(open(p, "rb").read(), p, "exec") for p in sys.argv[1:]]'`;
  const compile = linesOf([`find generated -name '*.py' -exec ${syntaxCheck} {} +`, style.compile]).join("\n");
  return {
    toolchain: "python",
    artifact: "shared",
    reserved,
    members,
    portable: style.extension ? undefined : { needs: pythonFor },
    ownHeap: "objects",
    resultUses: ["compare"],
    reflection: style.extension ? undefined : reflection(style),
    auditing: auditing(style),
    timing,
    limits: [flatOptionals, widenedFloats],
    emit: (plan) => ({ ...projectFiles("consumers/python"), "main.py": mainSource(plan, style) }),
    reproducing: { emit: (plan) => ({ "main.py": reproSource(plan, style) }) },
    compile,
    build: linesOf([compile, `${syntaxCheck} consumer/main.py`, style.link]).join("\n"),
    run: [
      `export BINDCHECK_LIBRARY="$PWD/lib/${artifactFiles.shared}"`,
      style.environment,
      `LD_PRELOAD="$HEAP_WATCH" exec ${interpreter} -B consumer/main.py`,
    ].join("\n"),
    heap: { ignore: [] },
  };
}
