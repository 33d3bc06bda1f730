import type { Direction } from "../../model/reach.js";
import { type Value, maxSerial } from "../../model/value.js";
import { UsageError } from "../../support/errors.js";
import type { Dice } from "../dice.js";

export interface Handle {
  readonly serial: number;
  readonly name: string;
}

/** What one scenario has made so far, and what it may still spend. */
export class Scene {
  /** One entry for each reference that the consumer holds. */
  readonly held: Handle[] = [];
  readonly callbacks: Handle[] = [];
  /** Lists and maps of `longLengths`. */
  longLeft = 2;
  private serials = 0;

  constructor(
    private readonly dice: Dice,
    private readonly sharesObjects: boolean,
    /** The chance, in percent, that an object is one that the consumer holds already. */
    private readonly reuse: number,
  ) {}

  get serialsLeft(): number {
    return maxSerial - this.serials;
  }

  object(name: string, direction: Direction): Value {
    const mayReuse = direction === "to-rust" || this.sharesObjects;
    const known = mayReuse && this.dice.percent(this.reuse) ? this.held.filter((each) => each.name === name) : [];
    if (known.length === 0) return this.freshObject(name);
    const handle = this.dice.pick(known);
    if (direction === "from-rust") this.held.push(handle);
    return { kind: "object", serial: handle.serial };
  }

  freshObject(name: string): Value {
    return { kind: "object", serial: this.add(this.held, name) };
  }

  callback(name: string): Value {
    return { kind: "callback", serial: this.add(this.callbacks, name) };
  }

  private add(handles: Handle[], name: string): number {
    if (this.serialsLeft === 0) {
      throw new UsageError(`one scenario needs more than ${maxSerial} objects. Pass fewer in each signature.`);
    }
    handles.push({ serial: ++this.serials, name });
    return this.serials;
  }
}

/** The state of drawing one argument, result or error field. */
export interface Drawing {
  readonly scene: Scene;
  /** Small random values, which use up no edges: for what is repeated many times, or is never delivered. */
  readonly small: boolean;
  /** How many more items and variants may be drawn freely. After that each value is the least of its type. */
  fuel: number;
}

/** The successive values of one place in a signature: first its edges, then random ones. */
export type Source = (drawing: Drawing) => Value;
