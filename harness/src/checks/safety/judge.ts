import type { Expectation, ScriptSection } from "../../protocol/script.js";
import { readableLine } from "../../protocol/tokens.js";
import type { Traces } from "../../protocol/traces.js";
import { clipped } from "../../support/text.js";
import type { Harm } from "./deaths.js";
import type { Misdeed } from "./misdeeds.js";
import { surrogateHex } from "./spoiled.js";

/** `isThere` is a shell test for it in the traces of its exercise alone, given what the steps there are numbered. */
export type Seen = Harm & { isThere(renumber: (step: number) => number): string };

/** The serial of an object whose block the ledger has filled with its poison. */
const freedSerial = String(0xdddddddd);

function callsIn({ expectations }: ScriptSection): Expectation[] {
  return expectations.filter(({ kind, inCallback }) => kind === "arguments" && !inCallback);
}

function received(traces: Traces, step: number): string[] {
  return traces.library.get(step)?.filter((line) => /^(args|stray)\b/.test(line)) ?? [];
}

function replyStep({ expectations }: ScriptSection): number | undefined {
  return expectations.find(({ inCallback }) => inCallback)?.step;
}

/** Whether the misuse really took place. Another fault may have kept the consumer from getting that far. */
export function wasCommitted({ kind }: Misdeed, section: ScriptSection, traces: Traces): boolean {
  const step = callsIn(section)[0]?.step ?? 0;
  switch (kind) {
    case "closing from a callback":
    case "collection during a call": {
      // The trace's order tells a method that ran during the call from one that was posted for later.
      const order = [...traces.consumer.keys()];
      const invoked = order.indexOf(replyStep(section) ?? 0);
      return invoked >= 0 && invoked < order.indexOf(step);
    }
    case "integer out of range":
    case "enum out of range":
    case "ill-formed string":
    case "cancel races completion":
      return traces.consumer.has(step);
    default:
      return received(traces, step).length > 0;
  }
}

const droppedEarly = {
  symptom: "dropped during a call",
  title: "an object is dropped while Rust is using it",
  detail: "Rust ran its destructor before the call that was given it had returned.",
};

/** An object must outlive the call that was given it, whatever a callback does meanwhile. */
function droppedInUse({ inUse = [] }: Misdeed, section: ScriptSection, traces: Traces): Seen | undefined {
  const reply = replyStep(section);
  if (reply === undefined) return undefined;
  // A drop under the last queued line may have come after the call, so only those before it count.
  const early = traces.objects.find(
    ({ kind, step, serial }) =>
      kind === "drop" &&
      step >= section.first &&
      step < reply - 1 &&
      inUse.some((own) => section.handles.object(own) === serial),
  );
  return (
    early && {
      ...droppedEarly,
      isThere: (renumber) => `grep '^${renumber(early.step)} drop ' run/library.trace`,
    }
  );
}

/** Rust traces a call from inside it. So one that follows the object's drop had the object taken from under it. */
function droppedUnderThreads(
  { inUse: [raced = 0] = [] }: Misdeed,
  section: ScriptSection,
  traces: Traces,
  race: number,
): Seen | undefined {
  const events = traces.objects.filter(({ step }) => step === race);
  const drop = events.findIndex(({ kind, serial }) => kind === "drop" && serial === section.handles.object(raced));
  if (drop < 0 || !events.slice(drop).some(({ kind }) => kind === "stray")) return undefined;
  return {
    ...droppedEarly,
    isThere: (renumber) => `sed -n '/^${renumber(race)} drop /,$p' run/library.trace | grep '^${renumber(race)} stray'`,
  };
}

function arrival(symptom: string, title: string, step: number, line: string, pattern = ""): Seen {
  const detail = `Rust's trace has: ${clipped(readableLine(line), 200)}`;
  const isThere: Seen["isThere"] = (renumber) =>
    `grep -E '^${renumber(step)} (args|stray)${pattern}' run/library.trace`;
  return { symptom, title, detail, isThere };
}

/** What a misuse did, short of a crash or a fault in the ledger. An error is the right answer to any of them. */
export function judgeMisdeed(misdeed: Misdeed, section: ScriptSection, traces: Traces): Seen | undefined {
  const [first, second] = callsIn(section);
  const raced = misdeed.kind === "several threads" && droppedUnderThreads(misdeed, section, traces, first?.step ?? 0);
  if (raced) return raced;
  const { step = 0, text = "" } = second ?? first ?? {};
  const lines = received(traces, step);
  const [line] = lines;
  const freed = text.includes(freedSerial) ? undefined : lines.find((each) => each.split(" ").includes(freedSerial));
  switch (misdeed.kind) {
    case "use after close":
    case "several threads": {
      if (freed) return arrival("freed object", "Rust is given a freed object", step, freed, `.* ${freedSerial}`);
      const wasRight = first !== undefined && second !== undefined && received(traces, first.step)[0] === first.text;
      return wasRight && line !== undefined && line !== text
        ? arrival("another value", "Rust is given something else, with no error", step, line)
        : undefined;
    }
    case "closing from a callback":
    case "collection during a call":
      return droppedInUse(misdeed, section, traces);
    case "integer out of range":
    case "enum out of range":
      return line ? arrival("another value", "Rust is given another value, with no error", step, line) : undefined;
    case "ill-formed string":
      return line?.split(" ").includes(`x${surrogateHex}`) && line === text
        ? arrival("not UTF-8", "Rust is given a `str` that is not UTF-8", step, line, `.* x${surrogateHex}`)
        : undefined;
    case "cancel races completion": {
      const detail = "It was still running 5 s after it was cancelled.";
      const isThere = (): string => "grep ' stuck$' run/consumer.trace";
      const isStuck = traces.consumer.get(step)?.includes("stuck");
      return isStuck ? { symptom: "never ends", title: "the call never ends", detail, isThere } : undefined;
    }
    case "closing twice":
    case "iterator outlives owner":
    case "exit with calls in flight":
      return undefined;
  }
}
