import { readdir } from "node:fs/promises";
import { projectPath } from "../../support/project-files.js";
import type { Interface } from "../interface.js";
import { readInterface } from "./read.js";

/** The fixed interfaces of reference-idl/, in the order of their files' names. No name is in two of them. */
export async function referenceInterfaces(): Promise<Interface[]> {
  const names = (await readdir(projectPath("reference-idl"))).filter((name) => name.endsWith(".yml")).sort();
  return Promise.all(names.map(async (name) => (await readInterface(projectPath("reference-idl", name))).api));
}
