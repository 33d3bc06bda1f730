import { HarnessError } from "../../../support/errors.js";
import { type Binary, noBytes, textAt } from "./binary.js";

/** Where things stand in the file's header, in a section's header and in a symbol, for 32 bits and for 64. */
const classes = [
  { word: 4, table: 0x20, sizes: 0x2e, start: 16, length: 20, symbol: { bytes: 16, value: 4, info: 12 } },
  { word: 8, table: 0x28, sizes: 0x3a, start: 24, length: 32, symbol: { bytes: 24, value: 8, info: 4 } },
] as const;

const arm = 40;

/** A little-endian shared library. */
export function readElf(file: Buffer): Binary {
  const at = file.toString("latin1", 0, 4) === "\x7fELF" && file[5] === 1 ? classes[(file[4] ?? 0) - 1] : undefined;
  if (at === undefined) throw new HarnessError("Layouts can be read only from a little-endian ELF library.");
  const word = (bytes: Buffer, offset: number): number =>
    at.word === 8 ? Number(bytes.readBigUInt64LE(offset)) : bytes.readUInt32LE(offset);
  const sections = Array.from({ length: file.readUInt16LE(at.sizes + 2) }, (_, index) => {
    const header = word(file, at.table) + index * file.readUInt16LE(at.sizes);
    const start = word(file, header + at.start);
    return { name: file.readUInt32LE(header), bytes: file.subarray(start, start + word(file, header + at.length)) };
  });
  const names = sections[file.readUInt16LE(at.sizes + 4)]?.bytes ?? noBytes;
  const section = (name: string): Buffer =>
    sections.find((each) => textAt(names, each.name) === name)?.bytes ?? noBytes;

  const [symbols, symbolNames] = [section(".dynsym"), section(".dynstr")];
  const exports = new Map<string, number>();
  for (let symbol = 0; symbol < symbols.length; symbol += at.symbol.bytes) {
    const info = symbols.readUInt8(symbol + at.symbol.info);
    const isDefined = symbols.readUInt16LE(symbol + at.symbol.info + 2) !== 0;
    const address = word(symbols, symbol + at.symbol.value);
    // The lowest bit of an ARM function's address says that it is Thumb code.
    const thumb = file.readUInt16LE(0x12) === arm && (info & 0xf) === 2 ? address % 2 : 0;
    if (isDefined && info >> 4 !== 0) exports.set(textAt(symbolNames, symbols.readUInt32LE(symbol)), address - thumb);
  }
  return { section, exports };
}
