import { type Binary, noBytes, textAt } from "./binary.js";

// The places are those of Microsoft's "PE Format", for PE32+.
const [sectionBytes, symbolBytes] = [40, 18];

/** A 64-bit DLL from MinGW, which keeps DWARF in sections with long names. */
export function readPe(file: Buffer): Binary {
  const header = file.readUInt32LE(0x3c) + 4;
  const optional = header + 20;
  const texts = file.readUInt32LE(header + 8) + file.readUInt32LE(header + 12) * symbolBytes;
  const sections = Array.from({ length: file.readUInt16LE(header + 2) }, (_, index) => {
    const at = optional + file.readUInt16LE(header + 16) + index * sectionBytes;
    const short = file.toString("latin1", at, at + 8).replace(/\0.*/s, "");
    const [size, address, stored, start] = [8, 12, 16, 20].map((place) => file.readUInt32LE(at + place)) as [
      number,
      number,
      number,
      number,
    ];
    const name = short.startsWith("/") ? textAt(file, texts + Number(short.slice(1))) : short;
    return { name, address, bytes: file.subarray(start, start + Math.min(size, stored)) };
  });
  const from = (address: number): Buffer => {
    const holder = sections.findLast((each) => each.address <= address);
    return holder?.bytes.subarray(address - holder.address) ?? noBytes;
  };

  const exports = new Map<string, number>();
  const [base, directory] = [Number(file.readBigUInt64LE(optional + 24)), file.readUInt32LE(optional + 112)];
  const table = (place: number): Buffer => from(from(directory).readUInt32LE(place));
  for (let index = 0; directory !== 0 && index < from(directory).readUInt32LE(24); index++) {
    const ordinal = table(36).readUInt16LE(2 * index);
    exports.set(textAt(from(table(32).readUInt32LE(4 * index)), 0), base + table(28).readUInt32LE(4 * ordinal));
  }
  return { section: (name) => sections.find((each) => each.name === name)?.bytes ?? noBytes, exports };
}
