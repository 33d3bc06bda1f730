import type { Fault } from "../../model/fault.js";
import { Script } from "../../protocol/script.js";
import { shownIf } from "../show.js";
import { type Growth, type Measurement, write } from "./measure.js";
import { worksInBackground } from "./settled.js";

/** Something that can grow. `least` is its growth in each run that makes a leak, and `column` its place in a traced line. */
export interface LeakKind {
  readonly key: keyof Growth;
  readonly least: number;
  readonly title: string;
  readonly unit: string;
  readonly column: number;
}

export const kinds: readonly LeakKind[] = [
  { key: "blocks", least: 1, title: "Rust's memory is never freed", unit: "blocks of Rust's", column: 3 },
  {
    key: "callbacks",
    least: 1,
    title: "the consumer's callback object is never released",
    unit: "callback objects",
    column: 3,
  },
  { key: "heap", least: 1, title: "memory of the C heap is never freed", unit: "blocks of the C heap", column: 5 },
  // A table that only grows keeps its count of blocks. It doubles now and then, so only the long window can be judged.
  { key: "bytes", least: 4, title: "a block of Rust's grows with every call", unit: "bytes of Rust's", column: 4 },
];

/** For `run.sh`: the fault is there if the measurement's second window grows by `least`. */
export function showGrowth(measurement: Measurement, kind: LeakKind, least: number): NonNullable<Fault["show"]> {
  return (api) => {
    const script = new Script(false);
    const exercises = measurement.exercises.map((each) => ({ ...each, api }));
    const [, from = 0, to = 0] = write(script, { ...measurement, exercises });
    const [file, shift] = kind.key === "callbacks" || kind.key === "own" ? ["consumer", 1] : ["library", 0];
    const at = (step: number): string => `$1 == ${step - shift} && $2 != "step"`;
    const now = `$${kind.column}`;
    const settles = worksInBackground(api) && (kind.key === "blocks" || kind.key === "bytes");
    const lowered = (name: string, step: number): string =>
      settles ? ` $1 > ${step} && $2 == "ledger" && ${now} < ${name} { ${name} = ${now} }` : "";
    const told = `"${measurement.windows[1]} runs left", grown, "more ${kind.unit.replace("'s", "")}"`;
    const program = `${at(from)} { before = ${now} }${lowered("before", from)}
  ${at(to)} { after = ${now} }${lowered("after", to)}
  END { grown = after == "" ? 0 : after - before; print ${told}; exit grown < ${least} }`;
    return { files: script.files(), script: shownIf(`awk '${program}' run/${file}.trace`) };
  };
}
