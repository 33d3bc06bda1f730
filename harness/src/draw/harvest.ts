import { pascalCase, snakeCase } from "change-case";
import { isNeutral, stems } from "../model/neutral-names.js";
import { withoutComments } from "../support/source-text.js";
import { isIdentifier } from "./awkward/pool.js";

const identifiers = /\b[A-Za-z_]\w*/g;

const fromShared = new RegExp(`(${Object.values(stems.shared).join("|")})_?\\d`, "i");
const local = `(${Object.values(stems.local).join("|")})`;
const recasedLocal = new RegExp(`^${local}_?\\d+$`, "i");
const localNumber = new RegExp(`(?<![A-Za-z])${local}\\d+`, "g");

const longest = 40;

/**
 * The identifiers in a subject's output, as they are and as a user might have written them. Those made from a
 * declaration's name are left out, as they change with its number, and so are hashes. Those made from a parameter's, such as `p3_len`,
 * are kept as if made from the first.
 */
export function harvestIdentifiers(sources: readonly string[]): string[] {
  const seen = new Set(sources.flatMap((source) => withoutComments(source).match(identifiers) ?? []));
  const words = [...seen]
    .filter((word) => word.length <= longest && !fromShared.test(word) && !/[0-9a-f]{16}/.test(word))
    .map((word) => word.replace(localNumber, (_, stem: string) => `${stem}0`))
    .flatMap((word) => [word, word.replace(/^_+/, ""), snakeCase(word), pascalCase(word)]);
  return [...new Set(words)]
    .filter((word) => isIdentifier(word) && !isNeutral(word) && !recasedLocal.test(word))
    .sort();
}
