import { HarnessError } from "../../../support/errors.js";

/** A 64-bit little-endian shared library. */
export interface Elf {
  section(name: string): Buffer;
  /** The address of each symbol that the dynamic linker can find in it. */
  readonly exports: ReadonlyMap<string, number>;
}

const magic = "\x7fELF\x02\x01";
const symbolBytes = 24;

export function textAt(bytes: Buffer, offset: number): string {
  return bytes.toString("utf8", offset, bytes.indexOf(0, offset));
}

export function readElf(file: Buffer): Elf {
  if (file.toString("latin1", 0, magic.length) !== magic)
    throw new HarnessError("Layouts can be read only from a 64-bit little-endian ELF library.");
  const word = (bytes: Buffer, offset: number): number => Number(bytes.readBigUInt64LE(offset));
  const sections = Array.from({ length: file.readUInt16LE(0x3c) }, (_, index) => {
    const header = word(file, 0x28) + index * file.readUInt16LE(0x3a);
    const start = word(file, header + 24);
    return { name: file.readUInt32LE(header), bytes: file.subarray(start, start + word(file, header + 32)) };
  });
  const names = sections[file.readUInt16LE(0x3e)]?.bytes ?? Buffer.alloc(0);
  const section = (name: string): Buffer =>
    sections.find((each) => textAt(names, each.name) === name)?.bytes ?? Buffer.alloc(0);

  const [symbols, symbolNames] = [section(".dynsym"), section(".dynstr")];
  const exports = new Map<string, number>();
  for (let at = 0; at < symbols.length; at += symbolBytes) {
    const isLocal = symbols.readUInt8(at + 4) >> 4 === 0;
    const isDefined = symbols.readUInt16LE(at + 6) !== 0;
    if (isDefined && !isLocal) exports.set(textAt(symbolNames, symbols.readUInt32LE(at)), word(symbols, at + 8));
  }
  return { section, exports };
}
