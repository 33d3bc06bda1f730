import { block, linesOf, sourceText } from "../../support/code.js";
import { projectFiles } from "../../support/project-files.js";
import type { Consumer } from "../consumer.js";
import { jvmAuditing, jvmHeap, jvmRun, jvmTiming } from "../jvm.js";
import { flatOptionals } from "../limits.js";
import { writtenArguments } from "../literals.js";
import type { Plan } from "../plan.js";
import { callbackClass, caller, dispatchers, errorReaders, errorWriters } from "./calls.js";
import { literalSyntax } from "./literals.js";
import { reflection } from "./reflection.js";
import { reproSource } from "./repro.js";
import { members, reserved } from "./reserved.js";
import type { KotlinStyle } from "./style.js";
import { lapSource } from "./timing.js";
import { reader, writer } from "./values.js";

function mainSource(plan: Plan, style: KotlinStyle): string {
  const { api } = plan;
  const context = { api, style, timed: plan.timed };
  const syntax = literalSyntax(style);
  const blocking = api.signatures.filter((signature) => !signature.async);
  const suspending = api.signatures.filter((signature) => signature.async);
  return sourceText([
    "package bindcheck",
    plan.timed && lapSource,
    block("fun main()", [style.load, "Consumer.run()"]),
    block("object Consumer : CoroutineSession()", [
      "override fun call(key: String, script: Reader, out: Writer): Unit = blocking0(key, script, out)",
      "override suspend fun callAsync(key: String, script: Reader, out: Writer): Unit = suspending0(key, script, out)",
      `override fun release(value: Any): Unit = ${style.release}`,
      block("override fun message(error: Throwable): String = when (error)", [
        style.messages,
        "else -> error.toString()",
      ]),
    ]),
    ...api.signatures.map((signature) => caller(signature, writtenArguments(plan, signature, syntax), context)),
    ...api.callbacks.map((callback) => callbackClass(callback, context)),
    ...plan.reads.map((type) => reader(type, context)),
    ...errorReaders(context),
    ...plan.writes.map((type) => writer(type, context)),
    ...errorWriters(context),
    ...dispatchers("blocking", "", blocking),
    ...dispatchers("suspending", "suspend ", suspending),
  ]);
}

function kotlinc(module: string, sources: string, classPath: string): string {
  const options = `-no-stdlib -no-reflect -nowarn -Xdisable-default-scripting-plugin -module-name ${module}`;
  return `perl "$PREPARED/compiler/kotlinc.pl" ${options} -cp "${classPath}" -d "$PWD/build/${module}" "$PWD/${sources}"`;
}

export function kotlin(style: KotlinStyle): Consumer {
  const classPath = "$KOTLIN_RUNTIME_CP:$PREPARED/runtime:$PWD/build/bindings";
  // A type check would not do: only the back end sees that two declarations have one JVM signature.
  const compile = linesOf([kotlinc("bindings", style.sources, "$KOTLIN_RUNTIME_CP"), style.compile]).join("\n");
  return {
    toolchain: "jvm",
    artifact: "shared",
    movable: true,
    isSlow: true,
    reserved,
    members,
    ownHeap: "bytes",
    resultUses: ["compare", "dispose"],
    escaped: (name) => `\`${name}\``,
    reflection: style.jni ? undefined : reflection,
    auditing: jvmAuditing(style),
    timing: jvmTiming,
    limits: [flatOptionals],
    emit: (plan) => ({ "Main.kt": mainSource(plan, style) }),
    reproducing: {
      emit: (plan) => ({ "Main.kt": reproSource(plan, style) }),
      run: jvmRun(style.environment, classPath, "MainKt"),
    },
    prepare: {
      files: { ...projectFiles("consumers/jvm", "jvm/"), ...projectFiles("consumers/kotlin") },
      script: "sh prepare.sh",
    },
    compile,
    // The consumer is a module of its own, so it sees no more of the bindings than a user does.
    build: linesOf([compile, kotlinc("consumer", "consumer", classPath), style.link]).join("\n"),
    run: jvmRun(style.environment, classPath, "bindcheck.MainKt"),
    heap: jvmHeap,
  };
}
