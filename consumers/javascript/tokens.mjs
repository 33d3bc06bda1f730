// The tokens of scripts and traces. Text goes through Buffer, because TextDecoder drops a leading U+FEFF.
import { inspect } from "node:util";

const scratch = Buffer.alloc(8);

/** @type {(hexBits: string) => number} */
export const f32 = (hexBits) => Buffer.from(hexBits, "hex").readFloatBE();

/** @type {(hexBits: string) => number} */
export const f64 = (hexBits) => Buffer.from(hexBits, "hex").readDoubleBE();

/**
 * The items as a typed array. An audit's integer that is out of range stays in an `Array`, which does not wrap it.
 * @type {(Holder: new (items: any[]) => ArrayLike<unknown>, items: unknown[]) => ArrayLike<unknown>}
 */
export function typed(Holder, items) {
  const array = new Holder(items);
  return items.every((item, at) => Object.is(item, array[at])) ? array : items;
}

/**
 * An odd number of items as a typed array that starts and ends inside a larger buffer.
 * @type {(Holder: new (items: any[]) => ArrayLike<unknown>, items: unknown[]) => ArrayLike<unknown>}
 */
export function viewIfOdd(Holder, items) {
  if (items.length % 2 === 0) return items;
  const wider = typed(Holder, [items.at(-1), ...items, items[0]]);
  return wider instanceof Holder ? wider.subarray(1, -1) : items;
}

export class Reader {
  #words;
  #next = 0;

  /** @param {string} line */
  constructor(line) {
    this.#words = line.split(" ");
    this.step = this.integer();
    this.operation = this.word();
  }

  /** @returns {string} */
  word() {
    return this.#words[this.#next++];
  }

  /** @returns {number} */
  integer() {
    return Number(this.word());
  }

  /** @returns {bigint} */
  bigint() {
    return BigInt(this.word());
  }

  /** @returns {number} */
  f32() {
    return f32(this.word());
  }

  /** @returns {number} */
  f64() {
    return f64(this.word());
  }

  /** @returns {boolean} */
  boolean() {
    return this.word() === "1";
  }

  /** @returns {Uint8Array} */
  bytes() {
    return new Uint8Array(Buffer.from(this.word().slice(1), "hex"));
  }

  /** @returns {string} */
  string() {
    const word = this.word();
    return word === "xeda080" ? "\ud800" : Buffer.from(word.slice(1), "hex").toString();
  }

  /** @type {<T>(read: () => T) => T[]} */
  items(read) {
    return Array.from({ length: this.integer() }, () => read());
  }
}

/** JavaScript checks no types, so each method does, and writes an alien token for a value of another type. */
export class Writer {
  /** @param {number} step */
  constructor(step) {
    /** @type {unknown[]} */
    this.words = [step];
  }

  /** @param {...unknown} words */
  word(...words) {
    this.words.push(...words);
  }

  /** @param {unknown} value */
  alien(value) {
    const shown = inspect(value, { depth: 1, breakLength: Infinity }).slice(0, 80);
    this.word(`!${Buffer.from(`${typeof value} ${shown}`).toString("hex")}`);
  }

  /** @type {(value: unknown, fits: boolean) => boolean} */
  expect(value, fits) {
    if (!fits) this.alien(value);
    return fits;
  }

  /** @type {(value: unknown) => boolean} */
  expectObject(value) {
    return this.expect(value, typeof value === "object" && value !== null);
  }

  /** @param {unknown} value */
  nothing(value) {
    this.expect(value, value === undefined);
  }

  /** @param {any} value */
  integer(value) {
    if (this.expect(value, Number.isInteger(value) && !Object.is(value, -0))) this.word(BigInt(value));
  }

  /** @param {unknown} value */
  bigint(value) {
    if (this.expect(value, typeof value === "bigint")) this.word(value);
  }

  /** @param {any} value */
  f32(value) {
    if (!this.expect(value, typeof value === "number" && Object.is(Math.fround(value), value))) return;
    this.word(scratch.toString("hex", 0, scratch.writeFloatBE(value)));
  }

  /** @param {any} value */
  f64(value) {
    if (this.expect(value, typeof value === "number"))
      this.word(scratch.toString("hex", 0, scratch.writeDoubleBE(value)));
  }

  /** @param {unknown} value */
  boolean(value) {
    if (this.expect(value, typeof value === "boolean")) this.word(Number(value));
  }

  /** @param {any} value */
  bytes(value) {
    if (this.expect(value, value instanceof Uint8Array)) this.word(`x${Buffer.from(value).toString("hex")}`);
  }

  /**
   * Encoding would turn a lone surrogate into U+FFFD, and so hide it.
   * @param {any} value
   */
  string(value) {
    if (this.expect(value, typeof value === "string" && value.isWellFormed())) this.bytes(Buffer.from(value));
  }

  /**
   * Writes the length of an array, and gives its items.
   * @type {(value: any) => unknown[]}
   */
  counted(value) {
    if (!this.expect(value, Array.isArray(value))) return [];
    this.word(value.length);
    return value;
  }

  /**
   * Writes the size of a map that is a plain object, and gives its entries. A key that is not the text of any value of
   * its type stays text.
   * @type {(value: any, parse: (key: string) => unknown) => unknown[]}
   */
  properties(value, parse) {
    if (!this.expectObject(value)) return [];
    return this.counted(
      Object.entries(value).map(([key, item]) => [String(parse(key)) === key ? parse(key) : key, item]),
    );
  }

  /**
   * Writes the size of a Map, and gives its entries.
   * @type {(value: any) => unknown[]}
   */
  entries(value) {
    return this.expect(value, value instanceof Map) ? this.counted([...value]) : [];
  }
}

/**
 * The values for which the names of properties stand.
 * @type {Record<"integer" | "bigint" | "boolean" | "string", (key: string) => unknown>}
 */
export const keys = {
  integer: Number,
  bigint: (key) => (/^-?\d+$/.test(key) ? BigInt(key) : key),
  boolean: (key) => key === "true",
  string: String,
};

/**
 * The first `count` items, or all of them for -1.
 * @type {<T>(iterable: Iterable<T>, count: number) => T[]}
 */
export function taken(iterable, count) {
  const iterator = iterable[Symbol.iterator]();
  const items = [];
  while (items.length !== count) {
    const next = iterator.next();
    if (next.done) {
      // An exhausted iterator must stay so.
      const extra = iterator.next();
      return extra.done ? items : [...items, extra.value];
    }
    items.push(next.value);
  }
  iterator.return?.();
  return items;
}
