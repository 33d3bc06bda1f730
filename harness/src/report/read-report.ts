import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../model/results/report.js";
import { reportSchema } from "../model/results/schema.js";
import { type Expected, readValid } from "./json-file.js";

export const aReport: Expected = {
  what: "a bindcheck report",
  remedy: "Name a folder that `bindcheck run --out` wrote, or the report.json in it.",
};

export function reportFileOf(fileOrFolder: string): string {
  const isFolder = existsSync(fileOrFolder) && statSync(fileOrFolder).isDirectory();
  return isFolder ? join(fileOrFolder, "report.json") : fileOrFolder;
}

export function readReport(fileOrFolder: string): Report {
  return readValid(reportSchema, reportFileOf(fileOrFolder), aReport);
}
