import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { lookalikes } from "../../catalogue/lookalikes/all.js";
import { qualifiedId } from "../../src/model/cause.js";
import { platformNames } from "../../src/model/platform.js";
import { cataloguePage } from "../../src/report/catalogue-page.js";
import { loadCatalogue } from "../../src/report/known.js";
import { onPlatform } from "../../src/subjects/on-platform.js";
import { subjects } from "../../src/subjects/registry.js";
import { resolveSubject } from "../../src/subjects/resolve.js";
import { projectPath } from "../../src/support/project-files.js";
import { FindingStore } from "../../src/triage/findings.js";
import { knownFor } from "../../src/triage/known-cases.js";
import { trialOf } from "../../src/triage/stored-case.js";
import { finding, publish, report, scratch } from "./samples.js";

const witnesses = loadCatalogue();

test("docs/findings.md is current (`npx zx ci/catalogue.mjs` writes it)", () => {
  expect(readFileSync(projectPath("docs", "findings.md"), "utf8")).toBe(cataloguePage(subjects, witnesses));
});

test.each(subjects)(
  "$name: every witness belongs to one cause, which has its lane and versions",
  ({ name, causes = [] }) => {
    const listed = causes.flatMap((cause) =>
      Object.entries(cause.witnesses).flatMap(([language, ids]) => ids.map((id) => `${id} ${language}`)),
    );
    const own = witnesses.filter(({ subject }) => subject === name);
    expect(listed.sort()).toEqual(own.map(({ id, language }) => `${id} ${language}`).sort());
    expect(new Set(causes.map(({ id }) => id)).size).toBe(causes.length);
    expect(new Set(causes.map(({ title }) => title)).size).toBe(causes.length);
    for (const cause of causes) {
      const versions = own.filter((each) => each.cause === qualifiedId(name, cause)).flatMap((each) => each.versions);
      expect(new Set(cause.versions), cause.id).toEqual(new Set(versions));
    }
  },
);

test.each(subjects)(
  "$name: each cause of the default version has a written proof, which its witnesses meet",
  ({ name }) => {
    const subject = resolveSubject(name);
    const store = new FindingStore(subject, knownFor(subject, witnesses));
    const unproved = store.causes.flatMap(({ id, language, witnesses: own, patterns, predictions, rules }) =>
      own.flatMap((witness) => {
        const isMet = predictions.length > 0 || rules.some(({ trigger }) => trigger.isIn(trialOf(witness), language));
        return patterns.length === 0 && isMet ? [] : [`${id} ${witness.id}`];
      }),
    );
    expect(unproved).toEqual([]);
  },
);

test.each(["weaveffi", "uniffi"])("%s: each cause of a wrong value or a failed build has a lookalike", (name) => {
  const current = platformNames
    .flatMap((each) => knownFor(onPlatform(resolveSubject(name), each), witnesses))
    .filter(({ check }) => check === "value" || check === "build");
  const own = lookalikes.map(({ cause }) => cause).filter((cause) => cause.startsWith(`${name}/`));
  expect(new Set(own)).toEqual(new Set(current.map(({ cause }) => cause)));
});

test("the catalogue's script stores a witness, and never widens one that it has", async () => {
  const [root, out] = [scratch(), scratch()];
  const add = (...args: string[]) =>
    execa("zx", [projectPath("ci", "catalogue.mjs"), out, ...args, "--root", root], { preferLocal: true });
  await publish(report({ findings: [finding({ cause: "weaveffi/1" }), finding({ id: "aa", language: "go" })] }), out);
  await add("3f");
  const reproduction = { ...finding().reproduction, patterns: [["string"], ["list"]] };
  await publish(report({ findings: [finding({ version: "0.27.0", reproduction })] }), out);
  await add("3f");
  const stored = loadCatalogue(join(root, "reports/known"));
  expect(stored).toMatchObject([{ versions: ["0.26.0", "0.27.0"], reproduction: finding().reproduction }]);
  expect(stored[0]).not.toHaveProperty("cause");
});

test("the README counts the causes in the default versions", () => {
  const current = subjects.flatMap(({ name, causes = [] }) =>
    causes.filter(({ versions }) => versions.includes(resolveSubject(name).version)),
  );
  expect(readFileSync(projectPath("README.md"), "utf8")).toContain(`holds ${current.length} causes`);
});
