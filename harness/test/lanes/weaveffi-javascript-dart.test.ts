import { describe, expect, test } from "vitest";
import { caseFile, check, plant, referenceFiles } from "./support.js";

/** `free` matches the statement that frees a returned run, and `allocate` takes a block of the C heap. */
const lanes = [
  { language: "node", files: "*.js", free: String.raw`this\.runFreeFn\(run\);`, allocate: 'koffi.alloc("int", 1);' },
  { language: "wasm", files: "*.js", free: String.raw`if \(owned\) this\.runFreeFn\(at\);` },
  { language: "dart", files: "lib/src/runtime/*.dart", free: String.raw`_runFree\(run\);`, allocate: "calloc<Int>();" },
];

describe.each(lanes)("WeaveFFI to $language", ({ language, files, free, allocate }) => {
  const languages = [language];
  const edited = (edit: string) => ({ languages, postGenerate: plant(files, `${edit}g`), shrink: false });
  const leadingBom = { languages, idl: [caseFile("leading-bom.yml")], values: 64 };

  test("runs the reference interfaces", async (context) => {
    const report = await check(context, { languages, idl: referenceFiles, shrink: false });
    expect(report.lanes[0]?.signatures).toBeGreaterThan(40);
  });

  test("is silent on the control", async (context) => {
    const report = await check(context, { languages });
    expect(report.findings).toEqual([]);
    expect(report.lanes[0]?.signatures).toBe(2);
  });

  test("finds the lost U+FEFF", async (context) => {
    const report = await check(context, leadingBom);
    expect(report.findings).toMatchObject([{ check: "value", title: expect.stringContaining("U+FEFF") as string }]);
  });

  test("loses no U+FEFF of its own once the bindings keep it", async (context) => {
    const mended =
      language === "dart"
        ? String.raw`s/utf8\.decode\((ptr\.asTypedList\(len\)), allowMalformed: true\)/utf8.decode([32, ...$1]).substring(1)/`
        : String.raw`s/new TextDecoder\(\)/new TextDecoder("utf-8", { ignoreBOM: true })/`;
    expect((await check(context, { ...leadingBom, ...edited(mended) })).findings).toEqual([]);
  });

  const plants = [
    {
      fault: "a wrong value",
      edit: String.raw`s/\.getInt32\((this\.take|_take).*?(true|little)\)/$& ^ 1/`,
      finding: { check: "value" },
    },
    { fault: "a leak", edit: `s/${free}//`, finding: { check: "ownership", title: "Rust's memory is never freed" } },
    {
      fault: "a double free",
      edit: `s/${free}/$& $&/`,
      finding: { check: "ownership", title: "a block is freed twice" },
    },
  ];

  test.for(plants)("catches $fault", async ({ edit, finding }, context) => {
    expect((await check(context, edited(edit))).findings).toMatchObject([finding]);
  });

  // The heap watcher needs glibc.
  test.runIf(allocate && process.platform === "linux")("catches a leak of the C heap", async (context) => {
    const report = await check(context, edited(`s/${free}/$& ${allocate}/`));
    expect(report.findings).toMatchObject([{ check: "ownership", title: "memory of the C heap is never freed" }]);
  });
});
