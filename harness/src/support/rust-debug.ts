import { HarnessError } from "./errors.js";

/** A value as Rust's `{:#?}` prints it. A list and a map have no name. A number or a bare word is a name alone. */
export interface Printed {
  readonly name: string;
  /** Those of a tuple or a list, or a map's values. */
  readonly items: readonly Printed[];
  readonly fields: ReadonlyMap<string, Printed>;
  /** Set for a string. */
  readonly text?: string;
}

const tokens = /"(?:[^"\\]|\\.)*"|[-\w.+]+|\S/gs;
const escapes: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", 0: "\0" };
const closers: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };

/** Far beyond any type that a generator can bind. */
export const deepestPrinted = 400;

function unquoted(literal: string): string {
  return literal
    .slice(1, -1)
    .replace(/\\(?:u\{(\w+)\}|(.))/gs, (_, code: string | undefined, plain: string) =>
      code === undefined ? (escapes[plain] ?? plain) : String.fromCodePoint(parseInt(code, 16)),
    );
}

/** Reads the first value of the text. */
export function parsePrinted(text: string): Printed {
  const all = text.match(tokens) ?? [];
  let at = 0;
  const next = (): string => all[at++] ?? refuse("it ends early");
  const value = (depth: number): Printed => {
    if (depth > deepestPrinted) refuse(`it nests more than ${deepestPrinted} deep`);
    if (all[at]?.startsWith('"')) return { name: "", items: [], fields: new Map(), text: unquoted(next()) };
    const name = /^[-\w]/.test(all[at] ?? "") ? next() : "";
    const closer = closers[all[at] ?? ""];
    const [items, fields] = [[] as Printed[], new Map<string, Printed>()];
    if (closer === undefined) return name === "" ? refuse(`it has a stray ${next()}`) : { name, items, fields };
    for (at++; all[at] !== closer; at += all[at] === "," ? 1 : 0) {
      const key = all[at + 1] === ":" ? [next(), next()][0] : undefined;
      const part = value(depth + 1);
      if (key === undefined || name === "") items.push(part);
      else fields.set(key, part);
    }
    at++;
    return { name, items, fields };
  };
  return value(0);
}

function refuse(why: string): never {
  throw new HarnessError(`The generator's description of the interface cannot be read: ${why}.`);
}
