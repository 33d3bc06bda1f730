import { UsageError } from "../../support/errors.js";

/** Where a list or a mapping was written, and the line of each of its entries. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly entries: ReadonlyMap<PropertyKey, number>;
}

// Kept beside the data, so that the data stays plain and keeps its places when files are merged.
const places = new WeakMap<object, Place>();

export function placed<T extends object>(data: T, place: Place | undefined): T {
  if (place !== undefined) places.set(data, place);
  return data;
}

/** Marks `data` as written where `original` was. */
export function placedAs<T extends object>(original: object, data: T): T {
  return placed(data, places.get(original));
}

/** `file:line` of an entry, or of its container. */
export function where(container: object, key?: PropertyKey): string {
  const place = places.get(container);
  if (place === undefined) return "interface";
  return `${place.file}:${(key === undefined ? undefined : place.entries.get(key)) ?? place.line}`;
}

export function refuseAt(location: string, problem: string): never {
  throw new UsageError(`${location}: ${problem}`);
}

/** Ends the reading with a problem at one place. */
export type Refuse = (problem: string) => never;

export function refuser(container: object, key?: PropertyKey): Refuse {
  return (problem) => refuseAt(where(container, key), problem);
}

export function refuse(container: object, key: PropertyKey | undefined, problem: string): never {
  return refuseAt(where(container, key), problem);
}

/** Turns an offset in the text into its line, counted from 1. */
export function lineFinder(text: string): (offset: number) => number {
  const starts = [0];
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}
