import { keyOf } from "../../model/interface.js";
import { sourceText } from "../../support/code.js";
import { projectFiles } from "../../support/project-files.js";
import type { Consumer } from "../consumer.js";
import { writtenArguments } from "../literals.js";
import type { Plan } from "../plan.js";
import { auditing } from "./auditing.js";
import { callbackType, caller, callerName, errorHelpers } from "./calls.js";
import { literalSyntax } from "./literals.js";
import { reproSource } from "./repro.js";
import { members, reserved } from "./reserved.js";
import { scripts } from "./scripts.js";
import type { GoStyle } from "./style.js";
import { timing } from "./timing.js";
import { braces } from "./types.js";
import { reader, writer } from "./values.js";

function mainSource(plan: Plan, style: GoStyle): string {
  const { api, whole } = plan;
  const context = { api, whole, style, timed: plan.timed };
  const syntax = literalSyntax(context);
  const calls = api.signatures.map((each) => `"${keyOf(each)}": ${callerName(each)},`);
  const bindings = [
    braces("Calls: map[string]bindcheck.Call", calls, ","),
    style.load && `Load: ${style.load},`,
    braces("Message: func(err error) (string, bool)", style.message, ","),
  ];
  return sourceText([
    "package main",
    ['import "consumer/bindcheck"', `import api "${style.module}"`],
    ["type Reader = bindcheck.Reader", "type Writer = bindcheck.Writer"],
    ...plan.reads.map((type) => reader(type, context)),
    ...plan.writes.map((type) => writer(type, context)),
    ...errorHelpers(context),
    ...api.callbacks.map((callback) => callbackType(callback, context)),
    ...api.signatures.map((signature) => caller(signature, writtenArguments(plan, signature, syntax), context)),
    braces("func main()", braces("bindcheck.Run(bindcheck.Bindings", bindings, ")")),
  ]);
}

export function go(style: GoStyle): Consumer {
  return {
    toolchain: "go",
    artifact: "shared",
    movable: true,
    reserved,
    members,
    ownHeap: "bytes",
    auditing: auditing(style),
    timing: timing(style),
    limits: [],
    emit: (plan) => ({
      ...projectFiles("consumers/go"),
      ...(plan.timed && projectFiles("bench/consumers/go")),
      "main.go": mainSource(plan, style),
    }),
    reproducing: {
      emit: (plan) => ({ "main.go": reproSource(plan, style), "go.mod": projectFiles("consumers/go")["go.mod"] ?? "" }),
    },
    ...scripts(style),
    heap: { ignore: [] },
  };
}
