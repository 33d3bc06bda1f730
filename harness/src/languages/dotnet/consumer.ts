import { type Signature, keyOf } from "../../model/interface.js";
import { type Code, block, linesOf, sourceText } from "../../support/code.js";
import { type Files, projectFiles } from "../../support/project-files.js";
import { quote } from "../../support/shell.js";
import { type Consumer, artifactFiles } from "../consumer.js";
import { flatOptionals } from "../limits.js";
import { writtenArguments } from "../literals.js";
import type { Plan } from "../plan.js";
import { auditing } from "./auditing.js";
import { callbackClass, caller, callerName, errorReaders } from "./calls.js";
import { retargeted } from "./framework.js";
import { literalSyntax } from "./literals.js";
import { reflection } from "./reflection.js";
import { reproSource } from "./repro.js";
import { members, reserved } from "./reserved.js";
import type { DotnetStyle } from "./style.js";
import { lapSource, timing } from "./timing.js";
import { reader, writer } from "./values.js";

function dispatch(head: string, signatures: readonly Signature[], arm: (name: string) => string): Code {
  return block(
    `protected override ${head}`,
    block("switch (key)", [
      signatures.map((signature) => `case "${keyOf(signature)}": ${arm(callerName(signature))}`),
      'default: throw new BrokenException($"the consumer cannot call {key}");',
    ]),
  );
}

/** The class of a consumer. `definitions` has a caller for each signature, and what those need. */
export function programClass(
  { api }: Plan,
  style: Pick<DotnetStyle, "load" | "release" | "message">,
  definitions: readonly Code[],
): Code {
  const members: Code[] = [
    "static readonly Program session = new();",
    block("static void Main()", [style.load, "session.Run();"]),
    block("protected override void Release(object value)", style.release),
    block("protected override string Message(Exception error)", `return ${style.message};`),
    ...definitions,
    dispatch(
      "void Call(string key, Reader script, Writer output)",
      api.signatures.filter((each) => !each.async),
      (name) => `${name}(script, output); break;`,
    ),
    dispatch(
      "Task Start(string key, Reader script, Writer output, CancellationToken cancellation)",
      api.signatures.filter((each) => each.async),
      (name) => `return ${name}(script, output, cancellation);`,
    ),
  ];
  return block(
    "sealed class Program : Session",
    members.map((member, place) => [place > 0 && "", member]),
  );
}

export const namespaces = ["System", "System.Collections.Generic", "System.Threading", "System.Threading.Tasks"];

function programSource(plan: Plan, style: DotnetStyle): string {
  const { api } = plan;
  const context = { api, style, timed: plan.timed };
  const syntax = literalSyntax(style);
  const aliases = Object.entries(style.aliases(plan.whole)).map(([alias, name]) => `${alias} = global::${name}`);
  return sourceText([
    [...namespaces, ...aliases].map((name) => `using ${name};`),
    "namespace Bindcheck;",
    programClass(plan, style, [
      ...(plan.timed ? [lapSource] : []),
      ...plan.reads.map((type) => reader(type, context)),
      ...errorReaders(context),
      ...plan.writes.map((type) => writer(type, context)),
      ...api.callbacks.map((callback) => callbackClass(callback, context)),
      ...api.signatures.map((signature) => caller(signature, writtenArguments(plan, signature, syntax), context)),
    ]),
  ]);
}

export function projectOfConsumer(): Files {
  const all = Object.entries(projectFiles("consumers/dotnet/runtime"));
  return Object.fromEntries(all.filter(([path]) => path.startsWith("Consumer.")));
}

export function dotnet(style: DotnetStyle): Consumer {
  const compile = linesOf([style.setUp, `sh -e "$PREPARED/build.sh" ${quote(style.project)}`]).join("\n");
  return {
    toolchain: style.needsTen ? "dotnet10" : "dotnet",
    artifact: "shared",
    movable: true,
    reserved,
    members,
    ownHeap: "bytes",
    resultUses: ["compare", "dispose"],
    escaped: (name) => `@${name}`,
    reflection: reflection(style, compile),
    auditing: auditing(style),
    timing,
    limits: [flatOptionals],
    emit: (plan) => ({
      ...retargeted(projectFiles("consumers/dotnet/runtime"), style),
      "Program.cs": programSource(plan, style),
    }),
    reproducing: {
      emit: (plan) => ({ "Program.cs": reproSource(plan, style), ...retargeted(projectOfConsumer(), style) }),
    },
    prepare: { files: projectFiles("consumers/dotnet/compiler"), script: "sh -e prepare.sh" },
    compile,
    build: `${compile} consumer/Consumer.csproj`,
    run: [
      `export BINDCHECK_LIBRARY="$PWD/lib/${artifactFiles.shared}"`,
      "export DOTNET_EnableDiagnostics=0 DOTNET_EnableWriteXorExecute=0",
      style.environment,
      'LD_PRELOAD="$HEAP_WATCH" exec dotnet exec --runtimeconfig consumer/Consumer.runtimeconfig.json build/bin/Consumer.dll',
    ].join("\n"),
    heap: { ignore: ["libcoreclr", "libclrjit", "libstdc++"] },
  };
}
