import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { asKnown } from "../../src/model/results/known.js";
import type { Finding, LaneReport, Report } from "../../src/model/results/report.js";
import { reportingTo } from "../../src/report/write-report.js";

const origin = { subject: "weaveffi", version: "0.26.0", language: "node" };

/** Text that means something to a terminal, to HTML, to XML, to Markdown and to SARIF. */
export const awkwardText =
  '\x1b[2J\x07\0\x9b\u202e\ud800 </pre></script><img src=x onerror="document.title=1"> ]]> & ``` | {0} [a](1)';

export function lane(changes: Partial<LaneReport> = {}): LaneReport {
  return {
    ...origin,
    runner: "container",
    status: "ran",
    toolchain: "node v20.19.2",
    signatures: 212,
    calls: 6784,
    checks: (["generate", "build", "value", "ownership"] as const).map((check) => ({ check, ran: true })),
    limits: ["An f32 is held as a double."],
    leftOut: [],
    coverage: {
      types: [
        { type: "string", slot: "param", signatures: 41 },
        { type: "map", slot: "result", signatures: 12 },
      ],
      features: [{ feature: "async", signatures: 17 }],
      names: [{ position: "parameter", tried: 90 }],
      missing: [{ what: "f32 as map-key", reason: "The subject does not allow it" }],
    },
    ...changes,
  };
}

export function finding(changes: Partial<Finding> = {}): Finding {
  const id = changes.id ?? "3fa41c";
  return {
    id,
    ...origin,
    check: "value",
    known: false,
    title: "a returned string loses a leading U+FEFF",
    detail: 'fn f() -> string\nRust returned   "\\u{feff}"\nNode received   ""',
    interface: "functions:\n  - name: f\n    return: string\n",
    case: `cases/${id}`,
    seen: 14,
    shrinkBuilds: 3,
    reproduction: { symptom: "string differs", patterns: [["string"]], input: "rust", scenarios: [] },
    ...changes,
  };
}

export function report(changes: Partial<Report> = {}): Report {
  const empty = { findings: [], fixed: [], notes: [], errors: [] };
  const time = { wallSeconds: 61, harnessCpuSeconds: 7 };
  return { format: 1, seed: 1, lanes: [lane()], ...empty, incomplete: false, time, ...changes };
}

/** One of everything. */
export function fullReport(): Report {
  const known = { known: true, check: "build", title: "a parameter named _ does not compile" } as const;
  return report({
    lanes: [
      lane(),
      lane({
        language: "python",
        checks: [...lane().checks.slice(0, 3), { check: "ownership", ran: false, reason: "no ledger" }],
        leftOut: [{ why: "refused", reason: "a reserved word", signatures: 2, declarations: ["self", "crate"] }],
      }),
      lane({ language: "swift", status: "not-run", reason: "Run `bindcheck setup`.", signatures: 0, calls: 0 }),
    ],
    findings: [
      finding({ ...known, id: "77b0e2", language: "python", names: ["_"], explanation: "The name is lost." }),
      finding(),
      finding({ id: "3f9d00", language: "all", check: "generate", title: "the least i32 is refused" }),
    ],
    fixed: [{ ...origin, id: "c01d55", check: "ownership", title: "a result is never freed" }],
    notes: [{ ...origin, message: "a doc comment is dropped" }],
    errors: [{ ...origin, message: "the linker ran out of memory", detail: "ld: killed" }],
  });
}

/** `awkwardText` in every field that holds a user's or a compiler's text. */
export function awkwardReport(): Report {
  const text = awkwardText;
  const remark = { ...origin, version: text, message: text, detail: text };
  const leftOut = [{ why: "refused", reason: text, signatures: 1, declarations: [text] }] as const;
  const texts = { title: text, detail: text, interface: text, explanation: text, names: [text], version: text };
  return report({
    lanes: [
      lane({ toolchain: text, limits: [text], leftOut, checks: [{ check: "build", ran: false, reason: text }] }),
      lane({ version: text, status: "error", reason: text }),
    ],
    findings: [finding(texts), finding({ ...texts, id: "b", known: true })],
    fixed: [{ ...origin, id: "c", check: "value", title: text }],
    notes: [remark],
    errors: [remark],
    local: { checkouts: [], postGenerate: text },
  });
}

export function scratch(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "bindcheck-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function put(path: string, content: string | Buffer): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

/** Writes case folders as the engine does. */
export function putCases({ findings }: Report, out: string): void {
  for (const one of findings) {
    put(join(out, one.case, "finding.json"), JSON.stringify({ format: 1, ...asKnown(one), version: one.version }));
    put(join(out, one.case, "run.sh"), `# ${one.title}\n`);
  }
}

export function publish(content: Report, out: string): Promise<Report> {
  const cases = scratch();
  putCases(content, cases);
  return reportingTo(out, (write) => write(content, (one) => join(cases, one.case)));
}

/** What two runs of one seed must agree on. The cost of shrinking depends on what else was being built. */
export const withAnyCost = (findings: readonly Finding[]) =>
  findings.map((each) => ({ ...each, shrinkBuilds: expect.any(Number) }));
