import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { expect, test } from "vitest";
import { asKnown } from "../../src/model/results/known.js";
import { cataloguePage } from "../../src/report/catalogue-page.js";
import { loadCatalogue, loadKnown } from "../../src/report/known.js";
import { projectPath } from "../../src/support/project-files.js";
import { finding, publish, put, report, scratch } from "./samples.js";

const entries = [asKnown(finding({ title: "naïve 𝄞" }))];
const text = JSON.stringify({ format: 1, findings: entries }, undefined, 2);
const load = (content: string | Buffer): unknown => loadKnown(put(join(scratch(), "known.json"), content));

test.each([
  ["UTF-8", text],
  ["a byte-order mark and CRLF", `\ufeff${text.replaceAll("\n", "\r\n")}`],
  ["UTF-16LE", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
  ["the form of a report", JSON.stringify(report({ findings: [finding({ title: "naïve 𝄞" })] }))],
])("a baseline is read in %s", (_, content) => {
  expect(load(content)).toEqual(entries);
});

test.each([
  ["", "it is not JSON"],
  [Buffer.from(text, "latin1"), "neither UTF-8 nor UTF-16"],
  ["[]", "the top level"],
  [text.replace('"format": 1', '"format": 2'), "format"],
  [text.replace('"symptom"', '"other"'), "findings.0.reproduction.symptom: missing"],
  [text.replace("3fa41c", "../x"), "findings.0.id"],
])("a bad baseline is refused with its cause: %#", (content, cause) => {
  expect(() => load(content)).toThrow(
    expect.objectContaining({ name: "UsageError", message: expect.stringContaining(cause) }),
  );
});

test("none is empty, and a missing file is not", () => {
  expect(loadKnown("none")).toEqual([]);
  expect(() => loadKnown(join(scratch(), "absent"))).toThrow("there is no such file");
});

test("docs/findings.md is current (`npx zx ci/catalogue.mjs` writes it)", () => {
  expect(readFileSync(projectPath("docs", "findings.md"), "utf8")).toBe(cataloguePage(loadCatalogue()));
});

test("the catalogue's script adds findings, widens those that it has, and counts by cause", async () => {
  const [root, out] = [scratch(), scratch()];
  const add = (...args: string[]): Promise<unknown> =>
    execa("zx", [projectPath("ci", "catalogue.mjs"), out, ...args, "--root", root], { preferLocal: true });
  await publish(report({ findings: [finding({ names: ["b"] }), finding({ id: "aa", language: "go" })] }), out);
  await add("--explanation", "The mark is stripped.", "--cause", "bom");
  const reproduction = { ...finding().reproduction, patterns: [["string"], ["list"]] };
  await publish(report({ findings: [finding({ version: "0.27.0", names: ["a"], reproduction })] }), out);
  await add("3f");
  expect(loadCatalogue(join(root, "reports/known"))).toMatchObject([
    { versions: ["0.26.0", "0.27.0"], names: ["a", "b"], reproduction, explanation: "The mark is stripped." },
    { id: "aa", cause: "bom" },
  ]);
  expect(readFileSync(join(root, "docs/findings.md"), "utf8")).toContain("1 distinct cause, in 2 findings");
});

test("a cause counts for the newest version only if it was seen there", () => {
  const seenIn = (id: string, version: string) => asKnown(finding({ id, version }));
  const page = cataloguePage([seenIn("aa", "0.4.0"), seenIn("bb", "0.26.0"), seenIn("cc", "0.3.0")]);
  expect(page).toContain("| weaveffi | 0.26.0 | 1 | 3 | 3 |");
});
