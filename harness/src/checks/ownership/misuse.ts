import type { Verdict } from "../../model/fault.js";
import { maxSerial } from "../../model/value.js";
import type { ScriptSection } from "../../protocol/script.js";
import type { Traces } from "../../protocol/traces.js";

const ledgerFaults: Readonly<Record<string, readonly [title: string, detail: string]>> = {
  "double-free": ["a block is freed twice", "The block was still in quarantine when it was freed again."],
  "foreign-free": ["a pointer that Rust did not allocate is freed", "Rust's allocator has no block at that address."],
  "wrong-size": ["a block is freed with the wrong size", "Its size or alignment is not what it was allocated with."],
  "wrong-allocator": [
    "a block of Rust's is given to another allocator",
    "It was passed to the C library's `free`, or its like.",
  ],
  overflow: ["a block is written past its end", "The bytes that follow it had changed when it was freed."],
  "write-after-free": ["a block is written after it was freed", "Its poison changed while it was in quarantine."],
};

/** `isThere` is a shell test for the fault in the traces of its scenario alone, in which its step has this number. */
export type Misuse = Verdict & { readonly step: number; isThere(step: number): string };

/** Whether a case needs the preloaded watcher of the C heap to show this symptom. */
export function needsHeapWatch(symptom: string): boolean {
  return /^leak of .*heap$/.test(symptom) || symptom === "wrong-allocator";
}

/** What the allocator saw. */
export function ledgerMisuse(traces: Traces): Misuse[] {
  return traces.ledgerFaults.map(({ step, kind }) => {
    const [title, detail] = ledgerFaults[kind] ?? [kind, ""];
    return {
      check: "ownership",
      symptom: kind,
      title,
      detail,
      step,
      isThere: () => `grep ' fault ${kind}' run/library.trace`,
    };
  });
}

/** Each object must live as long as the consumer holds it, and be dropped once. One that is never dropped is a leak. */
export function objectMisuse(traces: Traces, sections: readonly ScriptSection[]): Misuse[] {
  const heldAt = new Map(sections.flatMap((section) => [...section.heldAt]));
  const living = new Map<number, number>();
  const found: Misuse[] = [];
  for (const { kind, step, serial } of traces.objects) {
    if (kind === "new" || kind === "drop") living.set(serial, (living.get(serial) ?? 0) + (kind === "new" ? 1 : -1));
    if (kind === "drop" && (living.get(serial) ?? 0) < 0) {
      living.set(serial, 0);
      found.push({
        check: "ownership",
        symptom: "dropped twice",
        title: "an object is dropped twice",
        detail: "Rust ran its destructor more often than it made it.",
        step,
        isThere: () => `[ "$(grep -c ' drop ' run/library.trace)" -gt "$(grep -c ' new ' run/library.trace)" ]`,
      });
    }
    const dead = kind === "step" ? heldAt.get(step)?.find((held) => living.get(held) === 0) : undefined;
    if (dead !== undefined) {
      found.push({
        check: "ownership",
        symptom: "dropped early",
        title: "an object is dropped while the consumer holds it",
        detail: "Rust ran its destructor before the consumer gave up its reference.",
        step,
        isThere: (own) => `sed '/^${own} step/q' run/library.trace | grep ' drop ${dead % (maxSerial + 1)}$'`,
      });
    }
  }
  return found;
}
