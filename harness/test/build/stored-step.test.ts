import { randomUUID } from "node:crypto";
import { expect, test, vi } from "vitest";
import { resolveSubject } from "../../src/subjects/resolve.js";
import { caseFile, requireLanes, shareExecutor } from "../lanes/support.js";

const executor = await shareExecutor();

test("a consumer is built once and called every time, and changed bindings are built again", async (context) => {
  if (executor.runner.kind === "host") context.skip("Builds are kept only in containers.");
  const { build } = resolveSubject("weaveffi").dialect.lanes.cpp!.consumer;
  const commands = vi.spyOn(executor, "run");
  const buildsAfter = async (comment: string) => {
    commands.mockClear();
    const report = await executor.perform({
      ...{ subjects: ["weaveffi"], languages: ["cpp"], checks: ["value"], idl: [caseFile("clean.yml")], values: 4 },
      postGenerate: `echo '// ${comment}' >> probe.hpp`,
    });
    requireLanes(context, report);
    expect(report).toMatchObject({ errors: [], findings: [], lanes: [{ calls: 8 }] });
    return commands.mock.calls.filter(([, { script }]) => script === build).length;
  };
  const [one, another] = [randomUUID(), randomUUID()];
  expect([await buildsAfter(one), await buildsAfter(one), await buildsAfter(another)]).toEqual([1, 0, 1]);
});
