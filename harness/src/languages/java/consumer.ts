import { type Signature, keyOf } from "../../model/interface.js";
import { type Code, block, linesOf, sourceText } from "../../support/code.js";
import { projectFiles } from "../../support/project-files.js";
import type { Consumer } from "../consumer.js";
import { domainsOf } from "../domains.js";
import { jvmAuditing, jvmHeap, jvmRun, jvmTiming } from "../jvm.js";
import { writtenArguments } from "../literals.js";
import type { Plan } from "../plan.js";
import { callbackClass, caller, callerName } from "./calls.js";
import { errorReader, errorWriter } from "./errors.js";
import { helperTypes } from "./helpers.js";
import { literalSyntax } from "./literals.js";
import { downcalls } from "./reflection.js";
import { reproSource } from "./repro.js";
import { members, reserved } from "./reserved.js";
import type { JavaStyle } from "./style.js";
import { lapSource } from "./timing.js";
import { reader, writer } from "./values.js";

function dispatch(head: string, signatures: readonly Signature[], arm: (name: string) => string): Code {
  const arms = signatures.map((signature) => `case "${keyOf(signature)}": ${arm(callerName(signature))}`);
  const otherwise = 'default: throw new Broken("no caller for " + key);';
  return ["@Override", block(`protected ${head}`, block("switch (key)", [arms, otherwise]))];
}

function mainSource(plan: Plan, style: JavaStyle): string {
  const { api, whole } = plan;
  const context = { api, whole, style, timed: plan.timed };
  const syntax = literalSyntax(style);
  const methods = api.callbacks.flatMap((callback) => callback.methods);
  const members: Code[] = [
    "static final Main session = new Main();",
    ...(plan.timed ? [lapSource] : []),
    block("public static void main(String[] arguments) throws Exception", [style.load, "session.run();"]),
    ["@Override", block("protected void release(Object value) throws Exception", style.release)],
    ["@Override", block("public String message(Throwable error)", `return ${style.message};`)],
    ...api.signatures.map((signature) => caller(signature, writtenArguments(plan, signature, syntax), context)),
    ...api.callbacks.map((callback) => callbackClass(callback, context)),
    ...helperTypes(api, "to-rust", style).map((type) => reader(type, context)),
    ...domainsOf(api, methods).map((domain) => errorReader(domain, style)),
    ...helperTypes(api, "from-rust", style).map((type) => writer(type, context)),
    ...domainsOf(api, api.signatures).map((domain) => errorWriter(domain, style)),
    dispatch(
      "void call(String key, Reader script, Writer out) throws Throwable",
      api.signatures.filter((each) => !each.async),
      (name) => `${name}(script, out); break;`,
    ),
    dispatch(
      "Pending begin(String key, Reader script)",
      api.signatures.filter((each) => each.async),
      (name) => `return ${name}(script);`,
    ),
  ];
  return sourceText([
    "package bindcheck;",
    ["ArrayList", "LinkedHashMap", "LinkedHashSet", "List", "Map", "Optional", "Set"].map(
      (name) => `import java.util.${name};`,
    ),
    block(
      "public final class Main extends FutureSession",
      members.map((member, place) => [place > 0 && "", member]),
    ),
  ]);
}

const javac =
  "javac -J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC -encoding UTF-8 -proc:none -nowarn -XDstringConcat=inline";

export function java(style: JavaStyle): Consumer {
  const classPath = "$KOTLIN_RUNTIME_CP:$PREPARED/runtime:$PWD/build/bindings";
  const compile = linesOf([
    `find ${style.sources} -name '*.java' > build/sources`,
    `${javac} -d build/bindings @build/sources`,
    style.compile,
  ]).join("\n");
  return {
    toolchain: style.foreignApi ? "jvm25" : "jvm",
    artifact: "shared",
    movable: true,
    reserved,
    members,
    ownHeap: "bytes",
    resultUses: ["compare", "dispose"],
    reflection: style.foreignApi && downcalls(style, javac),
    auditing: jvmAuditing(style),
    timing: jvmTiming,
    limits: [],
    emit: (plan) => ({ "Main.java": mainSource(plan, style) }),
    reproducing: {
      emit: (plan) => ({ "Main.java": reproSource(plan, style) }),
      run: jvmRun(style.environment, classPath, "Main"),
    },
    prepare: {
      files: { ...projectFiles("consumers/jvm", "jvm/"), ...projectFiles("consumers/java") },
      // That class path has JNA, through which the runtime reaches the library's own functions.
      script: `${javac} -cp "$KOTLIN_RUNTIME_CP" -d runtime jvm/*.java *.java`,
    },
    compile,
    build: linesOf([compile, `${javac} -cp "${classPath}" -d build/consumer consumer/Main.java`, style.link]).join(
      "\n",
    ),
    run: jvmRun(style.environment, classPath, "bindcheck.Main"),
    heap: jvmHeap,
  };
}
