import type { Batch } from "../../build/batch.js";
import { keyOf } from "../../model/interface.js";
import { folded } from "../../model/neutral-names.js";

/** Whether a symbol holds the name, however that was cased. `f1` is not in `f12`. */
export function mentions(symbol: string, name: string): boolean {
  const word = folded(name.replace(".", ""));
  const [, ...rests] = folded(symbol).split(word);
  return word !== "" && rests.some((rest) => !/^\d/.test(rest));
}

/** The members for whose declarations a symbol was made. A function of the subject's runtime has none. */
export function ownersOf(symbol: string, members: Batch): number[] {
  const fits = members.map(({ api }) => {
    const names = [
      ...api.signatures.map(keyOf),
      ...[...api.objects, ...api.callbacks, ...api.records].map(({ name }) => name),
    ];
    return Math.max(0, ...names.filter((name) => mentions(symbol, name)).map(({ length }) => length));
  });
  const best = Math.max(1, ...fits);
  return fits.flatMap((fit, member) => (fit === best ? [member] : []));
}
