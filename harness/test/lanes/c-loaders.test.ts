import { readFile, rm } from "node:fs/promises";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { caller } from "../../src/languages/c/calls.js";
import { c } from "../../src/languages/c/consumer.js";
import { awkwardFolder, loaders } from "../../src/languages/c/loaders.js";
import type { CStyle } from "../../src/languages/c/style.js";
import { readScalar, writeScalar } from "../../src/languages/c/values.js";
import { artifactFiles } from "../../src/languages/consumer.js";
import { planFor } from "../../src/languages/plan.js";
import { type Interface, emptyInterface } from "../../src/model/interface.js";
import { openRunner } from "../../src/runners/open-runner.js";
import type { Outcome, Toolbox, ToolchainName } from "../../src/runners/runner.js";
import { ToolchainMissing } from "../../src/support/errors.js";
import { writeFiles } from "../../src/support/write-files.js";

const i64 = { kind: "i64" } as const;
const api: Interface = {
  ...emptyInterface,
  signatures: [{ name: "negate", params: [{ name: "p0", type: i64 }], returns: i64 }],
};

/** The plainest convention, so that the loaders are tested with no generator. */
const style: CStyle = {
  headers: ["plain.h"],
  symbols: () => ["negate"],
  definitions: (plan) =>
    plan.api.signatures.map((signature) =>
      caller(signature, ['bc_put_word(out, "ok");', writeScalar("i64", `negate(${readScalar("i64")})`)]),
    ),
};

const files = {
  "generated/plain.h": "#include <stdint.h>\nint64_t negate(int64_t value);\n",
  "library.c": `#include "generated/plain.h"
void bindcheck_step(uint32_t step) {}
uint32_t bindcheck_pending(void) { return 0; }
int64_t negate(int64_t value) { return -value; }
`,
  "run ø/consumer.script": "1 call negate 9007199254740993\n",
};

const runner = await openRunner({ kind: "auto", notify: console.log });
afterAll(() => runner.close());

async function toolboxOf(toolchain: ToolchainName): Promise<Toolbox | undefined> {
  try {
    return await runner.open(toolchain);
  } catch (error) {
    if (error instanceof ToolchainMissing && process.env["BINDCHECK_REQUIRE_LANES"] !== "1") return undefined;
    throw error;
  }
}

const noFile = { c: /No such file|no such file/, "c-windows": /error 126: / };

for (const name of ["c", "c-windows"] as const) {
  const loader = loaders[name];
  const toolbox = await toolboxOf(loader.toolchain);
  const consumer = c(style, loader);
  const cwd = join(runner.workDir, name);
  const library = `lib/${artifactFiles[loader.artifact]}`;
  const makeLibrary = `${loader.compiler} -shared -fPIC library.c -o ${library}`;
  const env = { BINDCHECK_RUN: join(cwd, "run ø"), HEAP_WATCH: "" };
  const run = async (...lines: string[]): Promise<Outcome | undefined> =>
    toolbox?.run({ script: lines.join("\n"), cwd, env, timeoutSeconds: 300 });

  describe.skipIf(!toolbox)(`the loader of ${name}`, () => {
    test("loads from a path with spaces and non-ASCII characters", async () => {
      await writeFiles(cwd, files);
      await writeFiles(join(cwd, "consumer"), consumer.emit(planFor(api, new Set(["negate"]), new Map())));
      expect(await run("mkdir lib build", makeLibrary, consumer.build, consumer.run)).toMatchObject({ exitCode: 0 });
      expect(loader.path).toMatch(/ .*\P{ASCII}/u);
      expect(await readFile(join(env.BINDCHECK_RUN, "consumer.trace"), "ascii")).toBe("1 ok -9007199254740993\n");
    });

    test("names a missing symbol", async () => {
      const outcome = await run(`${makeLibrary} -Dnegate=renamed`, consumer.run);
      expect(outcome?.exitCode).toBe(1);
      expect(outcome?.output).toContain("the library lacks the symbol negate: ");
    });

    test("names a missing library, and the system's reason", async () => {
      await rm(join(cwd, library));
      const outcome = await run(consumer.run);
      expect(outcome?.exitCode).toBe(1);
      expect(outcome?.output).toContain(`cannot load the library ${awkwardFolder}/`);
      expect(outcome?.output).toMatch(noFile[name]);
    });

    test("gives CFLAGS to the compiler", async () => {
      const outcome = await run("CFLAGS='-include absent.h'", consumer.compile);
      expect(outcome?.output).toContain("absent.h");
      expect(outcome?.exitCode).toBe(1);
    });
  });
}
