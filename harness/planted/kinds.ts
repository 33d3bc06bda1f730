import { type BoltffiLane, inBoltffi } from "./boltffi-files.js";
import { type Edits, type PlantedFault, substitute } from "./planted-fault.js";

const inPython = (substitution: string): Edits => ({ python: substitute("probe.py", substitution) });

function inUniffi(name: string, symptom: RegExp, edits: Edits): PlantedFault {
  return { name, symptom, edits, subject: "uniffi", idl: "harness/test/cases/uniffi-kinds.yml", check: "value" };
}

function inBoltffiKinds(name: string, symptom: RegExp, substitutions: Parameters<typeof inBoltffi>[0]): PlantedFault {
  const idl = "harness/test/cases/boltffi-kinds.yml";
  return { name, symptom, edits: inBoltffi(substitutions), subject: "boltffi", idl, check: "value" };
}

/** The file has each of these numbers once. */
function offByOne(number: number): Record<BoltffiLane, string> {
  const edit = String.raw`s/\b${number}(?!\d)/${number + 1}/g`;
  return { c: edit, dart: edit, dotnet: edit, java: edit, kotlin: edit, python: edit, swift: edit };
}

const { c: _, ...wrongDefault } = offByOne(8043);
const lateInstant = String.raw`s/ofEpochSecond\(\w+/$& + 1/`;

/** For the check `value`: a fault in each kind of type or member that only some subjects have, and in awkward names. */
export const kindFaults: readonly PlantedFault[] = [
  inUniffi("a timestamp a second late", /timestamp changes$/, {
    ...inPython(String.raw`s/seconds = buf.read_i64\(\)/$& + 1/`),
    kotlin: substitute("uniffi/probe/probe.kt", String.raw`s/val seconds = buf.getLong\(\)/$& + 1/g`),
    swift: substitute("probe.swift", String.raw`s/let seconds: Int64 = try readInt\(&buf\)/$& + 1/`),
    ruby: substitute("probe.rb", "s/seconds = stream.unpack_from 8, 'q>'/$&; seconds += 1/g"),
  }),
  inUniffi("a duration that loses its fraction", /duration changes$/, {
    ...inPython(String.raw`s/value.microseconds \* 1000/0/`),
    kotlin: substitute("uniffi/probe/probe.kt", String.raw`s/putInt\(value.nano\)/putInt(0)/`),
    swift: substitute("probe.swift", String.raw`s/UInt32\(\(value - Double\(seconds\)\) \* 1.0e9\)/UInt32(0)/`),
    ruby: substitute("probe.rb", "s/nanoseconds = v.tv_nsec/nanoseconds = 0/g"),
  }),
  inUniffi("a set that gains an item", /set changes its keys$/, {
    ...inPython(String.raw`s/for i in range\(count\)\s+\}/$& | {77}/`),
    kotlin: substitute("uniffi/probe/probe.kt", String.raw`s/buildSet<[\w.]+>\(len\) \{/$& add(77u);/`),
    swift: substitute("probe.swift", String.raw`s/set.reserveCapacity\(Int\(len\)\)/set.insert(77)/`),
    ruby: substitute("probe.rb", "s/items = Set.new/items = Set[77]/"),
  }),
  inUniffi("a field's default that differs", /integer changes$/, {
    ...inPython(String.raw`s/tries:\s*int = \K3/4/`),
    kotlin: substitute("uniffi/probe/probe.kt", String.raw`s/UByte = \K3u/4u/`),
    swift: substitute("probe.swift", String.raw`s/tries: UInt8 = UInt8\(\K3/4/`),
    ruby: substitute("probe.rb", String.raw`s/tries: +\K3/4/`),
  }),
  inUniffi(
    "a box whose value changes",
    /integer changes$/,
    inPython(String.raw`s/return \w+Int64.read\(buf\)/$& ^ 1/`),
  ),
  inUniffi(
    "a custom type of a custom type whose value changes",
    /integer changes$/,
    inPython(String.raw`s/return \w+TypeMeters.lift\(value\)/$& ^ 1/`),
  ),
  inUniffi(
    "a record's method that is given another record",
    /bool changes$/,
    inPython(String.raw`s/TypeSpan.lower\(\Kself/Span(wide=not self.wide)/`),
  ),
  inUniffi(
    "a trait's method whose result changes",
    /integer changes$/,
    inPython(String.raw`s/= (\w+ConverterInt16.lift)/= lambda value: $1(value) ^ 1/`),
  ),
  inUniffi(
    "a callback in a record whose argument changes",
    /integer changes$/,
    inPython(String.raw`s/ConverterInt8.lift\(times\)/$& ^ 1/`),
  ),
  inBoltffiKinds("a timestamp a second late", /timestamp changes$/, {
    ...{ java: lateInstant, kotlin: lateInstant },
    c: String.raw`s/\.seconds = \K(?=boltffi_c_\w+_read_i64)/1 + /g`,
    dart: String.raw`s/final seconds = readI64\(\)/$& + 1/`,
    dotnet: String.raw`s/UnixEpoch\K(?=\.AddTicks)/.AddSeconds(1)/`,
    python: String.raw`s/return self\.i64\(\) \+/$& 1 +/`,
    swift: String.raw`s/let seconds = readI64\(\)/$& + 1/`,
  }),
  inBoltffiKinds("a duration that loses its fraction", /duration changes$/, {
    python: String.raw`s/seconds = int\(total\)\s+nanos = \K.*/0/`,
  }),
  inBoltffiKinds("a field's default that differs", /integer changes$/, offByOne(5021)),
  inBoltffiKinds("a parameter's default that differs", /integer changes$/, wrongDefault),
  inBoltffiKinds("a constant that differs", /integer changes$/, offByOne(4095)),
  {
    name: "a function with an awkward name that cannot be called",
    subject: "weaveffi",
    idl: "harness/test/cases/odd-names.yml",
    check: "value",
    symptom: /^fails on the way to Rust/,
    edits: {
      python: substitute("probe/probe.py", String.raw`s/^def import_\(.*\n/$&    raise RuntimeError("broken")\n/m`),
      node: substitute("index.js", String.raw`s/function import_\(n\) \{/$& throw new Error("broken");/`),
    },
  },
];
