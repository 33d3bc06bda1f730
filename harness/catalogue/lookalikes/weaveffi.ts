import { substitute } from "../../planted/planted-fault.js";
import { file, integers, taking } from "./declarations.js";
import type { Lookalike } from "./lookalike.js";

const pythonModule = "probe/probe.py";

function withParameters(...names: string[]): string {
  return file(`functions: [{ name: take, params: ${integers(...names)}, return: i32 }]`);
}

function records(...names: string[]): string {
  return `records: [${names.map((name) => `{ name: ${name}, fields: ${integers("x0")} }`).join(", ")}]`;
}

function sink(type: string): string {
  return `callbacks: [{ name: Sink, methods: [{ name: put, params: [{ name: p0, type: ${type} }] }] }]`;
}

const returnsText = file("functions: [{ name: text, return: string }]");
const fails = file("functions: [{ name: attempt, throws: any }]");

/** Each changes the values that its cause changes, or their neighbours, in another way. */
const wrongValues: readonly Lookalike[] = [
  {
    cause: "weaveffi/python-arm-soft-float",
    language: "python",
    platform: "armv7",
    check: "value",
    interface: file(
      "callbacks: [{ name: Sink, methods: [{ name: put, params: [{ name: p0, type: f64 }], return: string }] }]",
      taking("Sink"),
    ),
    plant: substitute(
      pythonModule,
      String.raw`s/return (t\.from_address\(address\)\.value)/return -$1 if t is ctypes.c_double else $1/`,
    ),
  },
  {
    // A present value at the inner level is lost too.
    cause: "weaveffi/flattened-optional",
    language: "python",
    check: "value",
    interface: file('functions: [{ name: lookup, return: "i32??" }]'),
    plant: substitute(pythonModule, String.raw`s/\z/\ndef lookup(inner=lookup):\n    inner()\n/`),
  },
  {
    cause: "weaveffi/js-proto-key",
    language: "node",
    check: "value",
    interface: 'format: 1\nfunctions: [{ name: counts, return: "{string:i32}" }]',
    plant: substitute("runtime.js", 's/out\\[k\\] = (readValue\\(this\\));/const v = $1; if (k !== "") out[k] = v;/'),
    values: 64,
  },

  {
    cause: "weaveffi/js-leading-bom",
    language: "node",
    check: "value",
    interface: returnsText,
    plant: substitute(
      "runtime.js",
      String.raw`s/decoder\.decode\(bytes\)/$&.slice(bytes[0] === 0xef && bytes[1] === 0xbb ? 1 : 0)/`,
    ),
    values: 128,
  },
  {
    cause: "weaveffi/dart-leading-bom",
    language: "dart",
    check: "value",
    interface: returnsText,
    plant: substitute(
      "lib/src/runtime/core.dart",
      String.raw`s/decode\(ptr\.asTypedList\(len\)/$&.sublist(len > 3 && ptr[0] == 0xef && ptr[1] == 0xbb ? 4 : 0)/`,
    ),
    values: 128,
  },
  {
    cause: "weaveffi/koffi-callback-u64",
    language: "node",
    check: "value",
    interface: file("functions: [{ name: total, async: true, return: u64 }]"),
    plant: substitute("native.js", String.raw`s/\(v\) => BigInt\(v\)/$& + (v < 0 ? 1n : 0n)/`),
    values: 32,
  },
  {
    cause: "weaveffi/jna-callback-f32",
    language: "kotlin",
    check: "value",
    interface: file(sink("f32"), taking("Sink")),
    plant: substitute(
      "src/main/kotlin/probe/CLibrary.kt",
      String.raw`s/\.put\(p0\)/.put(if (p0.isNaN()) Float.NaN else p0)/`,
    ),
    values: 128,
  },
  {
    cause: "weaveffi/ruby-pack-f32-nan",
    language: "ruby",
    check: "value",
    interface: file(taking("[f32]")),
    plant: substitute(
      "lib/probe/runtime.rb",
      String.raw`s/\.pack\(".*\*"\)/$&.gsub([0x7fc00000].pack("L"), [0xffc00000].pack("L"))/`,
    ),
    values: 64,
  },
  {
    cause: "weaveffi/ruby-empty-message",
    language: "ruby",
    check: "value",
    interface: fails,
    plant: substitute("lib/probe/runtime.rb", String.raw`s/message\.empty\? \? nil/message.empty? ? "Probe::Failure"/`),
    values: 128,
  },
  {
    cause: "weaveffi/cpp-message-nul",
    language: "cpp",
    check: "value",
    interface: fails,
    plant: substitute(
      "probe.hpp",
      String.raw`s/return (std::string\(.*err\.message_len\));/auto s = $1; return s.find(char()) == s.npos ? s : s.insert(s.find(char()), "?");/`,
    ),
    values: 128,
  },
  {
    cause: "weaveffi/custom-scalar-in-container",
    language: "python",
    check: "value",
    interface: file("customs: [{ name: Id, repr: i32 }]", 'functions: [{ name: ids, return: "[Id]" }]'),
    plant: substitute(pythonModule, String.raw`s/return _take_array\(_ret.*/$&\[::-1]/`),
  },
  {
    cause: "weaveffi/custom-string-to-callback",
    language: "python",
    check: "value",
    interface: file("customs: [{ name: Email, repr: string }]", sink("Email"), taking("Sink")),
    plant: substitute(pythonModule, String.raw`s/_peek_str\(p0\)/"?" * len($&)/`),
  },
];

/** Each gives the same error for a sound name or type in the same signature, which the cause's rule must not cover. */
const failedBuilds: readonly Omit<Lookalike, "check">[] = [
  {
    cause: "weaveffi/c-reserved-names",
    language: "c",
    interface: withParameters("NULL", "switch"),
    plant: substitute("probe.h", "s/switch_/switch/"),
  },
  {
    cause: "weaveffi/c-parameter-hides-type",
    language: "c",
    interface: withParameters("int32_t", "count", "p2"),
    plant: substitute("probe.h", "s/int32_t count,/int32_t int32_t,/"),
  },
  {
    cause: "weaveffi/vtable-member-names",
    language: "c",
    interface: file("callbacks: [{ name: Sink, methods: [{ name: free }, { name: length }] }]", taking("Sink")),
    plant: substitute("probe.h", String.raw`s/\(\*length\)/(*size)/`),
  },
  {
    cause: "weaveffi/cpp-reserved-names",
    language: "cpp",
    interface: file(`records: [{ name: BUFSIZ, fields: ${integers("switch")} }]`, taking("BUFSIZ")),
    plant: substitute("probe.hpp", "s/switch_/switch/g"),
  },
  {
    cause: "weaveffi/cpp-type-named-like-parameter",
    language: "cpp",
    interface: file(records("a", "b"), taking("a", "b")),
    plant: substitute("probe.hpp", "s/const b& a, const b& b/const b& b, const b& a/g"),
  },
  {
    cause: "weaveffi/cpp-cycle-order",
    language: "cpp",
    interface: file(
      'records: [{ name: Folder, fields: [{ name: x0, type: "[Link]" }] }, { name: Link, fields: [{ name: x0, type: Folder }, { name: x1, type: string }] }]',
      taking("Folder"),
    ),
    plant: substitute("probe.hpp", "s/std::string x1/Folder x1/"),
  },
  {
    cause: "weaveffi/go-parameter-hides-name",
    language: "go",
    interface: withParameters("int32", "count"),
    plant: substitute("bindings.go", String.raw`s/\bcount\b/wvTrap/g`),
  },
  {
    cause: "weaveffi/declaration-named-like-runtime",
    language: "node",
    interface: file(
      "enums: [{ name: Symbol, variants: [{ name: V0 }] }, { name: Level, variants: [{ name: V0 }] }]",
      taking("Symbol", "Level"),
    ),
    plant: substitute("index.d.ts", String.raw`s/\bLevel\b/Error/g`),
  },
  {
    cause: "weaveffi/names-collide-after-casing",
    language: "node",
    interface: withParameters("a_b", "aB", "a_c", "a_d"),
    plant: substitute("index.js", String.raw`s/\baD\b/aC/g`),
  },
  {
    cause: "weaveffi/underscore-name",
    language: "python",
    interface: withParameters("__", "__left__"),
    plant: substitute(pythonModule, "s/ left: int/ : int/"),
  },
  {
    cause: "weaveffi/underscore-digit-name",
    language: "python",
    interface: withParameters("_1", "a_2"),
    plant: substitute(pythonModule, String.raw`s/\ba_2\b/2/g`),
  },
  {
    cause: "weaveffi/type-named-like-keyword",
    language: "python",
    interface: file(`records: [{ name: class, fields: ${integers("from")} }]`, taking("class")),
    plant: substitute(pythonModule, String.raw`s/\bfrom_\b/from/g`),
  },
  {
    cause: "weaveffi/python-inherited-names",
    language: "python",
    interface: file(`records: [{ name: Item, fields: ${integers("__class__", "rank", "x2")} }]`, taking("Item")),
    plant: substitute(pythonModule, "s/ rank: int/$& = 0/"),
  },
  {
    cause: "weaveffi/python-hidden-globals",
    language: "python",
    interface: file(records("ctypes", "Holder"), taking("ctypes", "Holder")),
    plant: substitute(pythonModule, String.raw`s/\bHolder\b/_bind/g`),
  },
  {
    cause: "weaveffi/ruby-type-case",
    language: "ruby",
    interface: file(
      "enums: [{ name: low, variants: [{ name: V0 }] }, { name: High, variants: [{ name: V0 }] }]",
      taking("low", "High"),
    ),
    plant: substitute("lib/probe.rb", "s/(module|class) High/$1 high/"),
  },
  {
    cause: "weaveffi/deprecation-line-break",
    language: "ruby",
    interface: file(String.raw`functions: [{ name: take, deprecated: "a\nb" }, { name: give, deprecated: quiet }]`),
    plant: substitute("lib/probe.rb", String.raw`s/deprecated quiet/$&\nunknown/`),
  },
  {
    cause: "weaveffi/text-breaks-comment",
    language: "node",
    interface: file(
      "records: [{ name: Item, doc: quiet }]",
      'functions: [{ name: take, doc: "a */ b", params: [{ name: p0, type: Item }] }]',
    ),
    plant: substitute("index.d.ts", String.raw`s/\bquiet\b/*\/ )/`),
  },
  {
    cause: "weaveffi/swift-type-hides-standard",
    language: "swift",
    interface: file(records("Data", "Holder"), taking("Data", "Holder")),
    plant: substitute("Sources/Probe/Probe.swift", String.raw`s/\bHolder\b/Double/g`),
  },
  {
    cause: "weaveffi/dart-nested-optional",
    language: "dart",
    interface: file(taking("i32??")),
    plant: substitute("lib/src/api.dart", String.raw`s/\? p0\b/?? p0/`),
  },
  {
    cause: "weaveffi/dotnet-nested-optional",
    language: "dotnet",
    interface: file(taking("i32??")),
    plant: substitute("Probe.cs", String.raw`s/\? p0\b/?? p0/`),
  },
];

export const weaveffiLookalikes: readonly Lookalike[] = [
  ...wrongValues,
  ...failedBuilds.map((each): Lookalike => ({ ...each, check: "build" })),
];
