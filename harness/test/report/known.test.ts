import { join } from "node:path";
import { expect, test } from "vitest";
import { asKnown } from "../../src/model/results/known.js";
import { loadKnown } from "../../src/report/known.js";
import { finding, put, report, scratch } from "./samples.js";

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
