import { describe, expect, test } from "vitest";
import { parseInterface } from "../../src/model/file/read.js";
import { projectPath } from "../../src/support/project-files.js";
import { caseFile, check, plant, referenceFiles } from "./support.js";

const languages = ["python"];
const edit = (substitution: string) => plant("probe/probe.py", substitution);

test("passes the reference interfaces", async (context) => {
  const { findings, lanes } = await check(context, { languages, idl: referenceFiles });
  expect(findings).toEqual([]);
  expect(lanes[0]!.signatures).toBeGreaterThan(40);
});

test("is silent on the control", async (context) => {
  const { findings, lanes } = await check(context, { languages, values: 32 });
  expect(findings).toEqual([]);
  expect(lanes).toMatchObject([{ signatures: 2, calls: 64 }]);
});

describe("catches a planted fault and shrinks it to one signature", () => {
  test.for([
    {
      fault: "a wrong width",
      edit: String.raw`s/("probe_add", )ctypes.c_int32/$1ctypes.c_int16/`,
      findings: [{ check: "value", title: "a returned integer changes" }],
    },
    {
      fault: "swapped fields",
      edit: String.raw`s/(def _read_\w+\(.*\n.*\n +)(\w+)(=.*\n +)(\w+)=/$1$4$3$2=/g`,
      findings: [{ check: "value", title: "a returned integer changes" }],
    },
    {
      fault: "a missing free",
      edit: String.raw`s/finally:\n +_run_free\(run\)/finally: pass/`,
      findings: [{ check: "ownership", title: "Rust's memory is never freed" }],
    },
    {
      fault: "a double free",
      edit: String.raw`s/(finally:\n +)(_run_free\(run\))/$1$2; $2/`,
      findings: [{ check: "ownership", title: "a block is freed twice" }],
    },
    {
      fault: "a read after free",
      edit: String.raw`s/try:\n +(return ctypes.string_at\(run.ptr, run.len\))\n +finally:\n +(_run_free\(run\))/$2; $1/`,
      findings: [{ check: "value", detail: expect.stringContaining("read after it was freed") }],
    },
    {
      fault: "a syntax error",
      edit: String.raw`s/def _take_str\(/def _take_str((/`,
      findings: [{ check: "build", interface: expect.not.stringContaining("params") }],
    },
    {
      fault: "a crash",
      edit: String.raw`s/return ctypes.string_at\(run.ptr, run.len\)/return ctypes.string_at(8, run.len)/`,
      findings: [{ check: "value", title: "the consumer crashes in a call" }],
    },
  ])("$fault", async ({ edit: substitution, findings }, context) => {
    const report = await check(context, { languages, postGenerate: edit(substitution) });
    expect(report.findings).toMatchObject(findings);
    expect(parseInterface(report.findings[0]!.interface, "finding").signatures).toHaveLength(1);
  });
});

describe("catches a planted fault in the wider surface", () => {
  test.for([
    {
      fault: "an object released twice",
      idl: "objects",
      edit: String.raw`s/(\n +)(self._free\(ptr\))(\n\n +def __enter__)/$1$2; $2$3/`,
      finding: { check: "ownership", title: expect.stringMatching(/after it was freed|dropped/) },
    },
    {
      fault: "a callback never released",
      idl: "callbacks",
      edit: String.raw`s/_callbacks.pop\(ctx or 0, None\)/pass/`,
      finding: { check: "ownership", title: "the consumer's callback object is never released" },
    },
    {
      fault: "an error message leaked",
      idl: "errors",
      edit: String.raw`s/_error_clear\(ctypes.byref\(err\)\)/pass/`,
      finding: { check: "ownership", title: "Rust's memory is never freed" },
    },
    {
      fault: "an iterator that drops its last item",
      idl: "iterators",
      edit: String.raw`s/\n__all__/\n_all = _iterate\ndef _iterate(*args): return (item for item in list(_all(*args))[:-1])\n__all__/`,
      finding: { check: "value", title: "a returned iterator changes its length" },
    },
    {
      fault: "a cancellation ignored",
      idl: "async",
      edit: String.raw`s/_cancel_token_cancel\(token\)\n +try:\n +await future/try:\n            pass/`,
      finding: { check: "value", title: "a cancellation never reaches Rust" },
    },
  ])("$fault", async ({ idl, edit: substitution, finding }, context) => {
    const options = {
      idl: [projectPath("reference-idl", `${idl}.yml`)],
      postGenerate: edit(substitution),
      shrink: false,
    };
    const { findings } = await check(context, { languages, ...options });
    expect(findings).toContainEqual(expect.objectContaining(finding));
  });
});

test("finds that a parameter named _ is accepted and does not compile", async (context) => {
  const { findings } = await check(context, { languages, idl: [caseFile("underscore.yml")] });
  expect(findings).toMatchObject([{ check: "build", names: ["_"] }]);
});
