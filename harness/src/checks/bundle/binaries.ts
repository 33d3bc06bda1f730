/** What a library's own bytes say of it: a Mach-O or ELF file, an archive of them, or a universal file of those. */

/** One object file, or one linked library. */
export interface Unit {
  readonly format: "mach-o" | "elf" | "unread";
  /** As Apple's tools name it. */
  readonly architecture?: string;
  /** As in `ios` and `ios-simulator`. An object from an assembler has none, and a zippered library two. */
  readonly platforms: readonly string[];
  /** As C names them. */
  readonly symbols: readonly string[];
}

// The numbers are those of <mach-o/loader.h>, <mach-o/nlist.h>, <mach/machine.h> and the ELF specification.
const platformNumbers: Readonly<Record<number, string>> = {
  ...{ 1: "macos", 2: "ios", 3: "tvos", 4: "watchos", 6: "ios-maccatalyst", 7: "ios-simulator" },
  ...{ 8: "tvos-simulator", 9: "watchos-simulator", 10: "driverkit", 11: "xros", 12: "xros-simulator" },
};
/** The commands that came before `LC_BUILD_VERSION`. With them, Intel code for a device's system is for its simulator. */
const olderCommands: Readonly<Record<number, string>> = { 0x24: "macos", 0x25: "ios", 0x2f: "tvos", 0x30: "watchos" };
const commands = { symbols: 0x2, buildVersion: 0x32 };
/** By type, or by type and subtype. */
const processors: Readonly<Record<string, string>> = {
  ...{ "7": "i386", "1000007": "x86_64", "1000007.8": "x86_64h", "100000c": "arm64", "100000c.2": "arm64e" },
  ...{ "200000c": "arm64_32", "c.9": "armv7", "c.b": "armv7s", "c.c": "armv7k" },
};
const elfMachines: Readonly<Record<number, string>> = {
  3: "i386",
  40: "armv7",
  62: "x86_64",
  183: "arm64",
  243: "riscv64",
};

const unread: Unit = { format: "unread", platforms: [], symbols: [] };

function textAt(bytes: Buffer, at: number): string {
  return bytes.toString("utf8", at, bytes.indexOf(0, at));
}

function machO(bytes: Buffer, isWide: boolean): Unit {
  const [type, subtype] = [bytes.readUInt32LE(4), bytes.readUInt32LE(8) & 0xffffff].map((each) => each.toString(16));
  const architecture = processors[`${type}.${subtype}`] ?? processors[type ?? ""] ?? `processor 0x${type}`;
  const [platforms, symbols]: [string[], string[]] = [[], []];
  for (let left = bytes.readUInt32LE(16), at = isWide ? 32 : 28; left > 0; left--) {
    const word = (place: number): number => bytes.readUInt32LE(at + 4 * place);
    const older = olderCommands[word(0)];
    if (older) platforms.push(older !== "macos" && /86/.test(architecture) ? `${older}-simulator` : older);
    if (word(0) === commands.buildVersion) platforms.push(platformNumbers[word(2)] ?? `platform ${word(2)}`);
    for (let index = 0; word(0) === commands.symbols && index < word(3); index++) {
      const entry = word(2) + index * (isWide ? 16 : 12);
      const kind = bytes.readUInt8(entry + 4);
      const isDefinedExternal = (kind & 0xe1) === 1 && (kind & 0x0e) !== 0;
      if (isDefinedExternal) symbols.push(textAt(bytes, word(4) + bytes.readUInt32LE(entry)).replace(/^_/, ""));
    }
    if (word(1) < 8) throw new RangeError("a load command has no size");
    at += word(1);
  }
  return { format: "mach-o", architecture, platforms, symbols };
}

/** GNU's index, which stands for the symbols of all the members. */
function indexed(index: Buffer): Unit {
  const symbols = index.toString("utf8", 4 + 4 * index.readUInt32BE(0)).split("\0");
  return { format: "elf", platforms: [], symbols: symbols.filter(Boolean) };
}

function archive(bytes: Buffer): Unit[] {
  const units: Unit[] = [];
  let index: Buffer | undefined;
  for (let at = 8; at < bytes.length;) {
    const size = Number(bytes.toString("latin1", at + 48, at + 58));
    if (!(size >= 0) || at + 60 + size > bytes.length) throw new RangeError("a member is cut short");
    const short = bytes.toString("latin1", at, at + 16).trim();
    // BSD's form has a long name at the start of the member.
    const start = at + 60 + Number(/^#1\/(\d+)/.exec(short)?.[1] ?? 0);
    const [name, member] = [short + bytes.toString("latin1", at + 60, start), bytes.subarray(start, at + 60 + size)];
    if (short === "/") index ??= member;
    else if (!/^\/(\/|SYM64\/)$|__\.SYMDEF/.test(name) && member.length > 0) units.push(unitOf(member));
    at += 60 + size + (size % 2);
  }
  if (!units.some(({ format }) => format === "elf")) return units;
  return [...units, index ? indexed(index) : unread];
}

function unitOf(bytes: Buffer): Unit {
  const magic = bytes.toString("hex", 0, 4);
  if (/^c[ef]faedfe$/.test(magic)) return machO(bytes, magic.startsWith("cf"));
  if (magic !== "7f454c46") return unread;
  const machine = bytes.readUInt16LE(18);
  return { format: "elf", architecture: elfMachines[machine] ?? `machine ${machine}`, platforms: [], symbols: [] };
}

function thin(bytes: Buffer): Unit[] {
  return bytes.toString("latin1", 0, 8) === "!<arch>\n" ? archive(bytes) : [unitOf(bytes)];
}

/** One list for each part of a universal file. It throws a `RangeError` for a file that is cut short or corrupt. */
export function partsOf(bytes: Buffer): Unit[][] {
  const magic = bytes.toString("hex", 0, 4);
  if (!/^cafebab[ef]$/.test(magic)) return [thin(bytes)];
  const isWide = magic.endsWith("f");
  const parts: Unit[][] = [];
  for (let index = 0; index < bytes.readUInt32BE(4); index++) {
    const at = 8 + index * (isWide ? 32 : 20) + 8;
    const [start = 0, size = 0] = [0, 1].map((place) =>
      isWide ? Number(bytes.readBigUInt64BE(at + 8 * place)) : bytes.readUInt32BE(at + 4 * place),
    );
    if (start + size > bytes.length) throw new RangeError("a part is cut short");
    parts.push(thin(bytes.subarray(start, start + size)));
  }
  return parts;
}
