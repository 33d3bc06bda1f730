import type { Binary } from "./binary.js";
import { readElf } from "./elf.js";
import { readPe } from "./pe.js";
import { readWasm } from "./wasm.js";

export function readBinary(file: Buffer): Binary {
  const magic = file.toString("latin1", 0, 4);
  return magic === "\0asm" ? readWasm(file) : magic.startsWith("MZ") ? readPe(file) : readElf(file);
}
