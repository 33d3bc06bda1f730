import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { projectPath } from "../../src/support/project-files.js";
import { scratch } from "../report/samples.js";

export const stored = (...parts: string[]) => projectPath("harness/test/released/dc2b6b4", ...parts);

/** What the tests read of a stored finding. These are not today's types, which may move on. */
export interface StoredFinding {
  readonly id: string;
  readonly known?: boolean;
  readonly case?: string;
}

export interface StoredReport {
  readonly lanes: readonly { readonly language: string }[];
  readonly findings: readonly StoredFinding[];
  readonly local: { readonly postGenerate: string };
}

export function json<T = StoredReport>(...parts: string[]): T {
  return JSON.parse(readFileSync(join(...parts), "utf8")) as T;
}

/** A folder to run commands in, since some write beside what they read. */
export function copyOfStored(): string {
  const folder = scratch();
  cpSync(stored(), folder, { recursive: true });
  return folder;
}

export const report = json(stored("report/report.json"));

/** The finding that `report.local.postGenerate` causes, and that no catalogue has. */
export const planted = report.findings.find(({ known }) => !known)!;
