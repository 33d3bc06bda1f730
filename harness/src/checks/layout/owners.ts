import type { Batch } from "../../build/batch.js";
import { keyOf } from "../../model/interface.js";
import { folded } from "../../model/neutral-names.js";

/** Parts a path whose names each follow their length: `5probe4Obj03fn0` is `probe_Obj0_fn0`, and has no `Obj03`. */
function unmangled(symbol: string): string {
  for (const { index: start } of symbol.matchAll(/(?<=^|_)[1-9]/g)) {
    const names: string[] = [];
    let rest = symbol.slice(start);
    for (let length; (length = /^[1-9]\d*/.exec(rest)?.[0]) && length.length + Number(length) <= rest.length;) {
      names.push(rest.slice(length.length, length.length + Number(length)));
      rest = rest.slice(length.length + Number(length));
    }
    if (names.length > 1 && /^(_|$)/.test(rest)) return symbol.slice(0, start) + names.join("_") + rest;
  }
  return symbol;
}

/** Tells whether one of the symbols holds a name, however that was cased. `f1` is not in `f12`. */
export function mentionedIn(symbols: Iterable<string>): (name: string) => boolean {
  const text = Array.from(symbols, (symbol) => folded(unmangled(symbol))).join("\n");
  return (name) => {
    const word = folded(name.replace(".", ""));
    const [, ...rests] = text.split(word);
    return word !== "" && rests.some((rest) => !/^\d/.test(rest));
  };
}

/** The members for whose declarations a symbol was made. A function of the subject's runtime has none. */
export function ownersOf(symbol: string, members: Batch): number[] {
  const isMentioned = mentionedIn([symbol]);
  const fits = members.map(({ api }) => {
    const names = [
      ...api.signatures.map(keyOf),
      ...[...api.objects, ...api.callbacks, ...api.records].map(({ name }) => name),
    ];
    return Math.max(0, ...names.filter(isMentioned).map(({ length }) => length));
  });
  const best = Math.max(1, ...fits);
  return fits.flatMap((fit, member) => (fit === best ? [member] : []));
}
