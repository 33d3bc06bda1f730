import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { CrateBuilder } from "../../src/build/crate-builder.js";
import { attempt } from "../../src/checks/attempt.js";
import type { Testbed } from "../../src/checks/world.js";
import type { Edit, Mend } from "../../src/model/mend.js";
import { readCheckout } from "../../src/subjects/checkout.js";
import { resolveSubject } from "../../src/subjects/resolve.js";
import type { Dialect } from "../../src/subjects/subject.js";
import type { Confirmed } from "../../src/checks/case/confirmed.js";
import { writeFiles } from "../../src/support/write-files.js";
import { checkout, tinybind } from "../gate/tinybind.js";
import { shareExecutor } from "../lanes/support.js";
import { aimAt, batchOf, openTestbed } from "./testbed.js";

const executor = await shareExecutor();

const identities = `format: 1
functions:
  - { name: first, return: i32 }
  - { name: second, return: i32 }
  - { name: third, return: i32 }
`;

const mendOf = (cause: string, edit: Edit): Mend => ({ cause, edits: [edit] });

/** The exit code of the case's `run.sh`, and its output. */
async function runCase(testbed: Testbed, confirmed: Confirmed) {
  const crateBuilder = new CrateBuilder(testbed.subject, executor);
  const cwd = await executor.folder("case");
  await writeFiles(cwd, testbed.caseFiles(confirmed));
  await crateBuilder.writeCrate(cwd, {});
  const env = { GENERATOR_BIN: await crateBuilder.generator() };
  return crateBuilder.run("shared", { script: "sh run.sh", cwd, env, toolchain: "python" });
}

const weaveffi = resolveSubject("weaveffi");
const batch = batchOf(identities, weaveffi, 4);
const inRuntime = { crate: "weaveffi", file: /^src\/rt\/types\.rs$/ };
/** An edit is easiest to see when it plants a fault. */
const zeroes = mendOf("zeroes", {
  ...inRuntime,
  anchor: /(fn lower\(self\) -> \$t \{\s*)self/,
  replacement: "$1(0 as $$t)",
});

test("a release's crate is edited for the mended builds alone, whose parts share a library", async (context) => {
  const testbed = await openTestbed(context, executor, weaveffi, "python");
  const libraries = vi.spyOn(CrateBuilder.prototype, "build");
  context.onTestFinished(() => libraries.mockRestore());
  const tryPart = async (at: number, ...mends: Mend[]) => {
    const { stopped, faults } = await attempt(testbed, [batch[at]!], { ...aimAt(["value"], ...mends), within: batch });
    expect(stopped).toBeUndefined();
    return faults;
  };
  expect(await tryPart(0)).toEqual([]);
  expect(await tryPart(0, zeroes)).not.toEqual([]);
  expect(await tryPart(1, zeroes)).not.toEqual([]);
  expect(await tryPart(1)).toEqual([]);
  expect(libraries).toHaveBeenCalledTimes(2);
});

test("a case's run.sh makes the edits of a crate and of the output", async (context) => {
  const testbed = await openTestbed(context, executor, weaveffi, "python");
  const { faults } = await attempt(testbed, batch, aimAt(["value"], zeroes));
  const confirmed = { trial: batch[faults[0]!.member!]!.trial, fault: faults[0]!, writtenOut: false };
  const noisy = mendOf("noisy", {
    file: /probe\.py$/,
    anchor: /^import (ctypes)$/m,
    replacement: '$&\nprint("$$ $1 é")',
  });
  const mended = await runCase(testbed, { ...confirmed, mends: [zeroes, noisy] });
  expect(mended.output).toMatch(/\$ ctypes é[^]*got +ok 0/);
  expect(mended.exitCode).toBe(1);
  expect((await runCase(testbed, confirmed)).exitCode).toBe(0);
});

test.for([
  { what: "an anchor that matches nowhere", edit: { anchor: /no such text/ } },
  { what: "a crate that the library does not use", edit: { crate: "weaveffi-cli" } },
  { what: "an edited crate that does not compile", edit: { replacement: "$&)" } },
  {
    what: "a macro whose expansion does not compile",
    edit: {
      file: /^src\/lib\.rs$/,
      anchor: /\bexport_runtime(?=[,;\s]*[\w};])/,
      replacement: "export_runtime as renamed",
    },
  },
])("$what names its mend, among others", async ({ edit }, context) => {
  const testbed = await openTestbed(context, executor, weaveffi, "python");
  const broken = mendOf("broken", { ...inRuntime, anchor: /pub struct Keep/, replacement: "$&", ...edit });
  const { stopped } = await attempt(testbed, batch, aimAt(["value"], broken, zeroes));
  expect(stopped).toMatchObject({ unmended: "broken", blame: "note", stage: "generate" });
});

test.for(["c-static", "c-windows", "wasm"] as const)(
  "the library of the lane %s is edited",
  async (language, context) => {
    const testbed = await openTestbed(context, executor, weaveffi, language);
    const { stopped, faults } = await attempt(testbed, batch, aimAt(["value"], zeroes));
    expect(stopped).toBeUndefined();
    expect(new Set(faults.map(({ member }) => member))).toEqual(new Set([0, 1, 2]));
  },
);

test("a checkout's crate is edited in a copy", async (context) => {
  const found = resolveSubject(await checkout(), [tinybind]);
  const crate: Dialect["crate"] = (api, source) => {
    const files = found.dialect.crate(api, source);
    return { ...files, "src/lib.rs": `${files["src/lib.rs"]}\nconst _: &str = linked::MENDED;\n` };
  };
  const subject = { ...found, dialect: { ...found.dialect, crate } };
  const { root } = subject.source.checkout!;
  const before = readCheckout(tinybind, root).digest;
  const mend = mendOf("absent", { crate: "linked", file: /lib\.rs$/, anchor: /TEXT/, replacement: "MENDED" });
  const testbed = await openTestbed(context, executor, subject, "python");
  const own = batchOf(identities, subject, 2);

  const { stopped } = await attempt(testbed, own, aimAt(["value"]));
  expect(stopped).toMatchObject({ stage: "library" });
  const mended = await attempt(testbed, own, aimAt(["value"], mend));
  expect([mended.stopped, mended.faults]).toEqual([undefined, []]);
  const confirmed = { trial: own[0]!.trial, fault: stopped!, writtenOut: false };
  expect(await runCase(testbed, { ...confirmed, mends: [mend] })).toMatchObject({ exitCode: 0 });

  expect(readCheckout(tinybind, root).digest).toBe(before);
  expect(readFileSync(join(root, "linked/src/lib.rs"), "utf8")).toContain("TEXT");
});
