import type { InterfaceFormat } from "../model/file/document.js";
import { readInterface } from "../model/file/read.js";
import { subjects } from "./registry.js";

/** The kinds of interface file that the built-in subjects bring. */
export const interfaceFormats: readonly InterfaceFormat[] = subjects.flatMap(({ formats = [] }) => formats);

/** Reads a user's file, in bindcheck's format or in a generator's own. */
export function readInterfaceFile(path: string): ReturnType<typeof readInterface> {
  return readInterface(path, interfaceFormats);
}
