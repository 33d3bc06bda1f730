import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { attempt } from "../../src/checks/attempt.js";
import type { Mend } from "../../src/model/mend.js";
import { resolveSubject } from "../../src/subjects/resolve.js";
import { caseFile, shareExecutor } from "../lanes/support.js";
import { aimAt, batchOf, openTestbed } from "./testbed.js";

const executor = await shareExecutor();
const subject = resolveSubject("weaveffi");
const batch = batchOf(readFileSync(caseFile("clean.yml"), "utf8"), subject);

/** Plants a fault in the package and in the bindings alike: neither can be imported. */
const postGenerate = "echo 'raise ImportError # planted' >> probe/probe.py";
const mend: Mend = {
  cause: "planted",
  edits: [{ file: /probe\.py$/, anchor: /^raise ImportError # planted$/m, replacement: "" }],
};

test("a mend holds for its own build alone, and onGenerated does not hear of it", async (context) => {
  const onGenerated = vi.fn(async () => {});
  const testbed = await openTestbed(context, executor, subject, "python", { postGenerate, onGenerated });
  expect(await attempt(testbed, batch, aimAt(["value"], mend))).toMatchObject({ faults: [], calls: [8, 8] });
  expect(onGenerated).not.toHaveBeenCalled();
  expect((await attempt(testbed, batch, aimAt(["value"]))).stopped).toMatchObject({ blame: "subject" });
  expect(onGenerated).toHaveBeenCalledOnce();
  expect((await attempt(testbed, batch, aimAt(["value"], mend))).stopped).toBeUndefined();
  expect(testbed.builds).toBe(2);
});

test("a mend holds where an inspection generates again, and need not match in its control", async (context) => {
  const testbed = await openTestbed(context, executor, subject, "python", { postGenerate });
  const ofRecords: Mend = {
    cause: "records",
    edits: [{ file: /\.py$/, anchor: /^class Point\b/m, replacement: "$&" }],
  };
  const checks = (["layout", "determinism", "package", "safety"] as const).map(async (check) =>
    (await testbed.whyNot(check)) === undefined ? [check] : [],
  );
  const { stopped, faults } = await attempt(testbed, batch, aimAt((await Promise.all(checks)).flat(), mend, ofRecords));
  expect(stopped).toBeUndefined();
  expect(faults.filter(({ blame }) => blame !== "note")).toEqual([]);
});

test("an anchor that matches nowhere stops the batch", async (context) => {
  const testbed = await openTestbed(context, executor, subject, "python");
  const { stopped } = await attempt(testbed, batch, aimAt(["value"], mend));
  expect(stopped).toMatchObject({ unmended: "planted", blame: "note", stage: "generate" });
});
