import { append } from "../support/append.js";

/** The ledger at a mark. `heap` is absent where the C heap is not watched. */
export interface Reading {
  readonly blocks: number;
  readonly bytes: number;
  readonly heap?: number;
}

/** What happened to objects, in order, among the steps. */
export interface ObjectEvent {
  readonly kind: "step" | "new" | "drop" | "stray";
  readonly step: number;
  readonly serial: number;
}

function eachLine(text: string, visit: (step: number, rest: string) => void): void {
  // What follows the last line break was cut short by a crash.
  for (let start = 0, end; (end = text.indexOf("\n", start)) >= 0; start = end + 1) {
    const space = text.indexOf(" ", start);
    visit(Number(text.slice(start, space)), text.slice(space + 1, text[end - 1] === "\r" ? end - 1 : end));
  }
}

/** Both traces of one run of a consumer. Lines are kept by their step, without its number. */
export class Traces {
  readonly consumer = new Map<number, string[]>();
  readonly library = new Map<number, string[]>();
  readonly ledger = new Map<number, Reading>();
  /** By the step of a `collect`: how many of the consumer's callback objects were alive. */
  readonly liveCallbacks = new Map<number, number>();
  /** By the same step: what the language's own heap held, where the consumer can tell. */
  readonly ownHeap = new Map<number, number>();
  readonly ledgerFaults: { readonly step: number; readonly kind: string }[] = [];
  readonly objects: ObjectEvent[] = [];
  /** Faults of bindcheck's own code, as tokens. */
  readonly broken: string[] = [];
  /** The step that began last; 0 when none did. */
  lastStep = 0;

  constructor(consumerText: string, libraryText: string) {
    eachLine(consumerText, (step, line) => {
      if (line.startsWith("live ")) this.readLive(step, line);
      else if (line.startsWith("broken ")) this.broken.push(line.slice(7));
      else append(this.consumer, step, line);
    });
    eachLine(libraryText, (step, line) => this.readLibrary(step, line));
  }

  private readLive(step: number, line: string): void {
    const [, callbacks, heap] = line.split(" ");
    this.liveCallbacks.set(step, Number(callbacks));
    if (heap !== undefined) this.ownHeap.set(step, Number(heap));
  }

  private readLibrary(step: number, line: string): void {
    const [event, first = "", second, third] = line.split(" ", 4);
    switch (event) {
      case "step":
        this.lastStep = step;
        return void this.objects.push({ kind: event, step, serial: 0 });
      case "new":
      case "drop":
        return void this.objects.push({ kind: event, step, serial: Number(first) });
      case "ledger": {
        const heap = third === "-" ? undefined : Number(third);
        return void this.ledger.set(step, { blocks: Number(first), bytes: Number(second), heap });
      }
      case "fault":
        return void this.ledgerFaults.push({ step: step || this.lastStep, kind: first });
      case "broken":
        return void this.broken.push(first);
      case "stray":
        this.objects.push({ kind: event, step, serial: 0 });
        return append(this.library, step, line);
      default:
        return append(this.library, step, line);
    }
  }
}
