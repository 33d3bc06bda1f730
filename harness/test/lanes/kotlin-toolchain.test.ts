import { afterAll, describe, expect, test } from "vitest";
import { Executor } from "../../src/build/executor.js";
import { dispatchers } from "../../src/languages/kotlin/calls.js";
import { kotlin } from "../../src/languages/kotlin/consumer.js";
import { literalSyntax } from "../../src/languages/kotlin/literals.js";
import type { KotlinStyle } from "../../src/languages/kotlin/style.js";
import { write } from "../../src/languages/kotlin/values.js";
import { literal } from "../../src/languages/literals.js";
import { emptyInterface } from "../../src/model/interface.js";
import type { LeafKind } from "../../src/model/type.js";
import { type Value, floatValue } from "../../src/model/value.js";
import { openRunner } from "../../src/runners/open-runner.js";
import type { Outcome } from "../../src/runners/runner.js";
import { type Code, block, sourceText } from "../../src/support/code.js";
import type { Files } from "../../src/support/project-files.js";
import { writeFiles } from "../../src/support/write-files.js";

const runner = await openRunner({ kind: "auto", notify: console.log });
afterAll(() => runner.close());
const executor = new Executor(runner, 4, console.log);

const style: KotlinStyle = {
  sources: "generated",
  environment: "",
  load: "",
  type: (name) => name,
  member: (name) => name,
  variant: (_, { name }) => name,
  errorClass: (_, { name }) => name,
  callee: ({ name }) => name,
  messages: [],
  errorsHaveMessages: false,
  release: "Unit",
};
const consumer = kotlin(style);

async function shell(script: string, files: Files): Promise<Outcome> {
  const cwd = await executor.folder("a lane é");
  await writeFiles(cwd, files);
  const env = await executor.consumerEnv("kotlin", consumer);
  return executor.run("jvm", { script, cwd, env, timeoutSeconds: 600 });
}

function compile(source: string, before = ""): Promise<Outcome> {
  return shell(`${before}\n${consumer.compile}`, { "generated/Probe.kt": source });
}

function run(main: Code, declarations: readonly Code[] = [], before = ""): Promise<Outcome> {
  return shell([before, consumer.build, consumer.run].join("\n"), {
    "generated/Probe.kt": "package probe\ninternal fun hidden() {}",
    "consumer/Main.kt": sourceText(["package bindcheck", block("fun main()", main), ...declarations]),
  });
}

describe("the compile server", () => {
  test("gives each of several builds its own verdict, with the back end's errors among them", async () => {
    const [good, mistyped, clashing] = await Promise.all([
      compile("class A(val x: Int)"),
      compile('class A\nval x: Int = ""'),
      compile("class A(val x: Int) { fun getX(): Int = 0 }"),
    ]);
    expect(good).toMatchObject({ exitCode: 0, output: "" });
    expect([mistyped.exitCode, clashing.exitCode]).toEqual([1, 1]);
    expect(mistyped.output).toMatch(/^generated\/Probe\.kt:2:\d+: error/);
    expect(clashing.output).toContain("declaration clash");
  });

  test("does not blame the sources when it cannot start", async () => {
    const outcome = await compile("class A", 'export SCRATCH="$PWD" KOTLIN_COMPILER_CP=missing.jar');
    expect(outcome.exitCode).toBe(126);
    expect(outcome.output).toContain("the compile server gave no answer");
  });

  test("hides what is internal to the bindings from the consumer", async () => {
    expect((await run("probe.hidden()")).output).toMatch(/^consumer\/Main\.kt:\d+:\d+: error.*internal/);
  });
});

describe("the runtime", () => {
  test("writes the tokens of written-out values", async () => {
    const cases: readonly (readonly [LeafKind, Value, string])[] = [
      ["i8", { kind: "integer", value: -128n }, "-128"],
      ["i32", { kind: "integer", value: -(2n ** 31n) }, "-2147483648"],
      ["i64", { kind: "integer", value: -(2n ** 63n) }, "-9223372036854775808"],
      ["u8", { kind: "integer", value: 255n }, "255"],
      ["u64", { kind: "integer", value: 2n ** 64n - 1n }, "18446744073709551615"],
      ["f32", floatValue("f32", -0), "80000000"],
      ["f32", { kind: "float", width: "f32", bits: 1n }, "00000001"],
      ["f32", { kind: "float", width: "f32", bits: 0xffa00001n }, "ffa00001"],
      ["f64", { kind: "float", width: "f64", bits: 0xfff0000000000001n }, "fff0000000000001"],
      ["bytes", { kind: "bytes", value: Uint8Array.of(0, 128, 255) }, "x0080ff"],
      ["string", { kind: "string", value: '\ufeff\0$a"é😀\ud800' }, "xefbbbf00246122c3a9f09f9880eda080"],
    ];
    const outcome = await run([
      "val out = Writer(7)",
      cases.map(([kind, value]) =>
        write({ kind }, literal(emptyInterface, { kind }, value, literalSyntax(style)), style),
      ),
      "print(String(out.finish()))",
    ]);
    expect(outcome.output).toBe(`7 ${cases.map(([, , token]) => token).join(" ")}\n`);
  });

  test("waits for a busy cleaner, collects what that lets go of, and counts what is kept", async () => {
    const outcome = await run(
      ["kept.add(collector.watch(Any()))", "abandon()", "print(collector.collect())"],
      [
        ["val collector = Collector()", "val cleaner = java.lang.ref.Cleaner.create()", "val kept = ArrayList<Any>()"],
        block("fun abandon()", [
          "kept.add(collector.watch(Any()))",
          block("cleaner.register(Any())", [
            "val end = System.nanoTime() + 300_000_000",
            "while (System.nanoTime() < end) Thread.onSpinWait()",
            "kept.removeAt(1)",
          ]),
        ]),
      ],
    );
    expect(outcome.output).toBe("1");
  });

  test("reaches the first and the last of many callers, under the flags in JAVA_FLAGS", async () => {
    const signatures = Array.from({ length: 201 }, (_, at) => ({ name: `fn${at}`, params: [] }));
    const outcome = await run(
      [
        'val out = Writer(Integer.getInteger("step"))',
        'for (key in listOf("fn0", "fn100", "fn200")) route0(key, Reader("1 call"), out)',
        "print(String(out.finish()))",
      ],
      [
        signatures.map(({ name }) => `fun call_${name}(script: Reader, out: Writer): Unit = out.word("${name}")`),
        ...dispatchers("route", "", signatures),
      ],
      'export JAVA_FLAGS="-Xcheck:jni -Dstep=3"',
    );
    expect(outcome.output).toBe("3 fn0 fn100 fn200\n");
  });
});
