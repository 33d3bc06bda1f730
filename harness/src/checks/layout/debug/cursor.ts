/** Reads little-endian numbers, one after the other. */
export class Cursor {
  constructor(
    readonly bytes: Buffer,
    public at: number,
  ) {}

  fixed(size: number): number {
    const start = this.skip(size);
    return size === 8 ? Number(this.bytes.readBigUInt64LE(start)) : this.bytes.readUIntLE(start, size);
  }

  /** An unsigned LEB128. */
  varying(): number {
    let value = 0;
    for (let scale = 1, byte = 0x80; byte >= 0x80; scale *= 0x80) value += ((byte = this.fixed(1)) & 0x7f) * scale;
    return value;
  }

  /** Returns where the skipped bytes start. */
  skip(size: number): number {
    this.at += size;
    return this.at - size;
  }
}
