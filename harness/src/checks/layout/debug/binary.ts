/** A library, in whichever format. */
export interface Binary {
  /** Empty if it has none of that name. */
  section(name: string): Buffer;
  /** Each symbol that a loader can find in it, with its address as the debug information gives it. */
  readonly exports: ReadonlyMap<string, number>;
}

export const noBytes = Buffer.alloc(0);

export function textAt(bytes: Buffer, offset: number): string {
  return bytes.toString("utf8", offset, bytes.indexOf(0, offset));
}
