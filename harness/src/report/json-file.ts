import { readFileSync } from "node:fs";
import type { z } from "zod";
import { UsageError, messageOf } from "../support/errors.js";

/** What a file should have been, and how to get one, for the message when it is not. */
export interface Expected {
  readonly what: string;
  readonly remedy: string;
}

export function readJson(path: string, { what, remedy }: Expected): unknown {
  try {
    return JSON.parse(decode(readFileSync(path)));
  } catch (error) {
    throw new UsageError(`Cannot read ${path} as ${what}: ${causeOf(error)}. ${remedy}`);
  }
}

export function validated<T>(schema: z.ZodType<T>, data: unknown, path: string, { what, remedy }: Expected): T {
  const result = schema.safeParse(data, { error: (issue) => (issue.input === undefined ? "missing" : undefined) });
  if (result.success) return result.data;
  const problems = result.error.issues.map((issue) => `  ${issue.path.join(".") || "the top level"}: ${issue.message}`);
  const more = problems.length > 5 ? [`  and ${problems.length - 5} more`] : [];
  throw new UsageError([`${path} is not ${what}:`, ...problems.slice(0, 5), ...more, remedy].join("\n"));
}

export function readValid<T>(schema: z.ZodType<T>, path: string, expected: Expected): T {
  return validated(schema, readJson(path, expected), path, expected);
}

export function jsonText(data: unknown): string {
  return `${JSON.stringify(data, undefined, 2)}\n`;
}

/** JSON begins with an ASCII character, so a zero byte gives UTF-16 away even with no byte-order mark. */
function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  const encoding = first === 0xfe || first === 0 ? "utf-16be" : first === 0xff || second === 0 ? "utf-16le" : "utf-8";
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

function causeOf(error: unknown): string {
  switch ((error as NodeJS.ErrnoException).code) {
    case "ENOENT":
    case "ENOTDIR":
      return "there is no such file";
    case "EISDIR":
      return "it is a folder";
    case "ERR_ENCODING_INVALID_ENCODED_DATA":
      return "its encoding is neither UTF-8 nor UTF-16";
    default:
      return error instanceof SyntaxError ? `it is not JSON (${error.message})` : messageOf(error);
  }
}
