import { execa } from "execa";
import { join } from "node:path";
import { expect, test } from "vitest";
import { substitute } from "../../planted/planted-fault.js";
import { caseFile, check, shareExecutor } from "./support.js";

const hooks = { executor: await shareExecutor() };
const options = { idl: [caseFile("odd-names.yml")], checks: ["build", "value"], values: 4, hooks } as const;

test.for([
  ["weaveffi", "c"],
  ["weaveffi", "go"],
  ["weaveffi", "node"],
  ["weaveffi", "dotnet"],
  ["uniffi", "ruby"],
  ["weaveffi", "swift"],
] as const)(
  "%s, %s: a name that is escaped or recased is called, in each position",
  async ([subject, language], context) => {
    const report = await check(context, { ...options, subjects: [subject], languages: [language] });
    expect(report).toMatchObject({ findings: [], errors: [], lanes: [{ signatures: 6, leftOut: [] }] });
    expect(report.lanes[0]!.calls).toBeGreaterThanOrEqual(4 * (6 + 4));
  },
);

test("a function that fails only under its own name is found, and its case calls it so", async (context) => {
  const postGenerate = substitute(
    "probe/probe.py",
    String.raw`s/^def import_\(.*\n/$&    raise RuntimeError("broken")\n/m`,
  );
  const report = await check(context, { ...options, languages: ["python"], postGenerate });
  expect(report.findings).toMatchObject([{ check: "value", names: ["import"] }]);
  const { stdout } = await execa("grep", ["-rl", "api.import_(", "consumer"], {
    cwd: join(report.out, report.findings[0]!.case),
  });
  expect(stdout).toBe("consumer/main.py");
});

test("a name that Rust cannot spell is reported as compiled, and not called", async (context) => {
  const report = await check(context, { ...options, idl: [caseFile("unspellable.yml")], languages: ["c"] });
  expect(report.lanes[0]!.leftOut).toMatchObject([
    { reason: "Compiled, not called: Rust cannot spell the name, so there is no library.", declarations: ["crate"] },
  ]);
});
