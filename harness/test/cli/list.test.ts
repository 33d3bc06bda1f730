import { expect, test } from "vitest";
import { subjects } from "../../src/subjects/registry.js";
import { bindcheck } from "./in-process.js";

test.each([[[]], [["--markdown"]]])("list %j shows every lane and limit of the registry", async (flags) => {
  const { exitCode, output } = await bindcheck(".", "list", ...flags);
  expect(exitCode).toBe(0);
  for (const { name, dialects } of subjects) {
    for (const { versions, dialect } of dialects) {
      for (const [language, lane] of Object.entries(dialect.lanes)) {
        const limits = [...lane.consumer.limits, ...(lane.limits ?? [])].map(({ reason }) => reason);
        for (const text of [`${name} ${versions}`, ` ${language}`, ...limits]) {
          expect(output.replaceAll("\\", "")).toContain(text.replaceAll("\\", ""));
        }
      }
    }
  }
});

test.each(["list --subject nope", "list --lang cobol", "setup --lang cobol"])(
  "%s is refused with the choices",
  async (line) => {
    expect(await bindcheck(".", ...line.split(" "))).toEqual({
      exitCode: 2,
      output: expect.stringContaining("Choose"),
    });
  },
);
