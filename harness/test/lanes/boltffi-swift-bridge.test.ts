import { expect, test } from "vitest";
import { caseFile, check, plant } from "./support.js";

const spellings = { idl: [caseFile("spellings.yml")], checks: ["generate", "build", "value"], values: 4 } as const;

test.for([
  ["boltffi", "c", 8],
  ["boltffi", "dart", 9],
  ["boltffi", "dotnet", 9],
  ["boltffi", "java", 9],
  ["swift-bridge", "swift", 8],
] as const)(
  "%s to %s carries the shapes that it spells in its own way",
  async ([subject, language, count], context) => {
    const { lanes, findings } = await check(context, { ...spellings, subjects: [subject], languages: [language] });
    expect(findings).toEqual([]);
    expect(lanes).toMatchObject([{ signatures: count }]);
  },
);

test("BoltFFI carries time types, defaults and constants", async (context) => {
  const { lanes, findings } = await check(context, {
    ...{ ...spellings, idl: [caseFile("boltffi-kinds.yml")] },
    ...{ subjects: ["boltffi"], languages: ["c", "python", "dotnet"] },
  });
  expect(findings).toEqual([]);
  expect(lanes.map(({ signatures }) => signatures)).toEqual([5, 6, 6]);
});

test("what BoltFFI's macros write only for Dart is a finding of that lane, and no harness error", async (context) => {
  const { findings, errors } = await check(context, {
    ...{ subjects: ["boltffi"], languages: ["dart"], idl: [caseFile("callback-release.yml")] },
    ...{ checks: ["generate", "build", "value"], shrink: false },
  });
  expect(errors).toEqual([]);
  expect(findings).toMatchObject([{ language: "dart", detail: expect.stringContaining("defined multiple times") }]);
});

test("swift-bridge carries tuples, Copy types, Swift's own types, and types of another module", async (context) => {
  const { lanes, findings } = await check(context, { subjects: ["swift-bridge"], idl: [caseFile("bridge-forms.yml")] });
  expect(findings).toEqual([]);
  expect(lanes).toMatchObject([{ signatures: 4 }]);
});

test("an audit sees a late read in BoltFFI's C extension, and nothing without it", async (context) => {
  const audit = { subjects: ["boltffi"], languages: ["python"], checks: ["safety"], values: 2, shrink: false } as const;
  const lateRead = "{ char *volatile p = malloc(4); free(p); volatile char c = p[0]; (void)c; }";
  const postGenerate = plant(
    "probe/_native.c",
    String.raw`s/^static PyObject \*\w*callable_wrapper\w*\(.*\{/$& ${lateRead}/mg`,
  );
  expect((await check(context, audit)).findings).toEqual([]);
  const { findings } = await check(context, { ...audit, postGenerate });
  expect(findings.map(({ reproduction }) => reproduction.symptom)).toContain("AddressSanitizer: heap-use-after-free");
});
