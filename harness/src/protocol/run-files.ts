import { closeSync, existsSync, openSync, readSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { shortestLongText } from "./long-texts.js";
import type { Script } from "./script.js";
import { Traces } from "./traces.js";

function withFile<T>(path: string, mode: "r" | "w", use: (file: number) => T): T {
  const file = openSync(path, mode);
  try {
    return use(file);
  } finally {
    closeSync(file);
  }
}

export function writeScripts(folder: string, script: Script): void {
  for (const [name, text] of Object.entries(script.markedFiles())) {
    withFile(join(folder, name), "w", (file) => {
      for (const piece of script.longs.pieces(text)) writeFileSync(file, piece);
    });
  }
}

/** It grows to hold the longest line. Reading never waits, so all traces share it. */
let chunk = Buffer.allocUnsafe(4 << 20);

/** Whole lines as text. A long one that is just as the script expects keeps its marks. */
function textOf(lines: Buffer, script: Script): string {
  const parts: string[] = [];
  let taken = 0;
  for (let start = 0, end; (end = lines.indexOf(10, start)) >= 0; start = end + 1) {
    if (end - start < shortestLongText) continue;
    const rest = lines.indexOf(32, start) + 1;
    const step = Number(lines.toString("latin1", start, Math.min(rest, start + 12)));
    const marked = script.marked(step, lines.subarray(rest, lines[end - 1] === 13 ? end - 1 : end));
    if (marked === undefined) continue;
    parts.push(lines.toString("latin1", taken, rest), marked);
    taken = end;
  }
  return parts.join("") + lines.toString("latin1", taken);
}

/** What follows the last line break was cut short by a crash, and is left out. */
function readTrace(path: string, script: Script): string {
  if (!existsSync(path)) return "";
  return withFile(path, "r", (file) => {
    const parts: string[] = [];
    for (let held = 0, count; (count = readSync(file, chunk, held, chunk.length - held, null)) > 0;) {
      held += count;
      const whole = chunk.lastIndexOf(10, held - 1) + 1;
      parts.push(textOf(chunk.subarray(0, whole), script));
      held = chunk.copy(chunk, 0, whole, held);
      if (held === chunk.length) chunk = Buffer.concat([chunk], 2 * held);
    }
    return parts.join("");
  });
}

export function readTraces(folder: string, script: Script): Traces {
  return new Traces(
    readTrace(join(folder, "consumer.trace"), script),
    readTrace(join(folder, "library.trace"), script),
  );
}
