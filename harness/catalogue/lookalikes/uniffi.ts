import { substitute } from "../../planted/planted-fault.js";
import { file } from "./declarations.js";
import type { Lookalike } from "./lookalike.js";

/** In Python, the parameter `lambda` loses its escape, beside those that set the cause off. */
function bareKeywordBeside(cause: string, ...names: readonly string[]): Lookalike {
  const params = [...names, "lambda"].map((name) => `{ name: "${name}", type: i32 }`);
  return {
    cause,
    language: "python",
    check: "build",
    interface: file(`functions: [{ name: apply, params: [${params.join(", ")}] }]`),
    plant: substitute("probe.py", "s/\\b_lambda\\b/lambda/g"),
  };
}

export const uniffiLookalikes: readonly Lookalike[] = [
  {
    // The function ends the process however few its parameters are.
    cause: "uniffi/libffi-stacked-buffers",
    language: "python",
    platform: "aarch64",
    check: "value",
    interface: file(
      `functions: [{ name: send, params: [${Array.from({ length: 14 }, (_, at) => `{ name: p${at}, type: string }`).join(", ")}] }]`,
    ),
    plant: substitute("probe.py", String.raw`s/def send\(.*\n/$&    os.abort()\n/`),
  },
  {
    // A renamed record keeps the bindings from loading too.
    cause: "uniffi/renamed-callback-symbol",
    language: "ruby",
    check: "build",
    interface: file(
      "options: { bindings.ruby.rename: types }",
      "records: [{ name: Point }]",
      "callbacks: [{ name: Watcher, methods: [{ name: seen }] }]",
      "functions:",
      "  - { name: watch, params: [{ name: watcher, type: Watcher }] }",
      "  - { name: place, params: [{ name: point, type: Point }] }",
    ),
    plant: substitute("probe.rb", String.raw`s/\z/\nraise "lost" if Probe.const_defined?(:RenamedPoint)\n/`),
  },
  {
    // A method whose name is no keyword gets backticks too.
    cause: "uniffi/swift-keyword-in-header",
    language: "swift",
    check: "build",
    interface: file(
      "callbacks: [{ name: Watcher, methods: [{ name: repeat }, { name: seen }] }]",
      "functions: [{ name: watch, params: [{ name: watcher, type: Watcher }] }]",
    ),
    plant: substitute("probeFFI.h", String.raw`s/ seen;/ \x60seen\x60;/`),
  },
  {
    // An error that is declared as one is read too far as well.
    cause: "uniffi/thrown-plain-enum",
    language: "python",
    check: "value",
    interface: file(
      "errors:",
      "  - { name: Busy, plain: true, codes: [{ name: Later, code: 1, message: later }] }",
      "  - { name: Gone, codes: [{ name: Forever, code: 1, message: gone }] }",
      "functions: [{ name: book, throws: Busy }, { name: visit, throws: Gone }]",
    ),
    plant: substitute("probe.py", String.raw`s/return Gone.Forever\(/buf.read_i32(); $&/`),
  },
  {
    // A record loses its trait too.
    cause: "uniffi/python-plain-enum-traits",
    language: "python",
    check: "value",
    interface: file(
      "enums: [{ name: Level, variants: [{ name: Low }], methods: [{ name: text, implements: Display }] }]",
      "records: [{ name: Point, methods: [{ name: below, implements: Ord }] }]",
    ),
    plant: substitute("probe.py", String.raw`s/__rust_cmp__\(other\) < 0/__rust_cmp__(other) >= 0/g`),
  },
  {
    // The error of the other crate is no exception either.
    cause: "uniffi/python-thrown-foreign-enum",
    language: "python",
    check: "value",
    interface: file(
      "errors:",
      "  - { name: Busy, plain: true, codes: [{ name: Later, code: 1, message: later, fields: [{ name: a, type: u8 }] }] }",
      "  - { name: Gone, codes: [{ name: Forever, code: 1, message: gone }] }",
      "functions: [{ name: book, throws: Busy, module: dependent }, { name: visit, throws: Gone, module: dependent }]",
    ),
    plant: substitute("probe_types.py", String.raw`s/class Gone\(Exception\)/class Gone/`),
  },
  {
    // The panic is lost in another way, which the mend leaves.
    cause: "uniffi/ruby-comparison-hides-panic",
    language: "ruby",
    check: "value",
    interface: file("interfaces: [{ name: Version, methods: [{ name: older, implements: Ord }] }]"),
    plant: substitute("probe.rb", String.raw`s/^rescue(?=\s+nil)/rescue InternalError\n  0\n$&/m`),
  },
  {
    // Values of one variant are not asked about either.
    cause: "uniffi/ruby-equality-across-variants",
    language: "ruby",
    check: "value",
    interface: file(
      "enums:",
      "  - name: Shape",
      "    variants: [{ name: Dot }, { name: Line, fields: [{ name: length, type: i32 }] }]",
      "    methods: [{ name: same, implements: Eq }]",
    ),
    plant: substitute(
      "probe.rb",
      String.raw`s/^(\s*)def ==\(other\)\n(?=\s*return false unless)/$&  return true if other.class == self.class\n/mg`,
    ),
  },
  {
    // A present value at the inner level is lost too.
    cause: "uniffi/flattened-optional",
    language: "python",
    check: "value",
    interface: file('functions: [{ name: lookup, return: "i32??" }]'),
    plant: substitute("probe.py", String.raw`s/\z/\ndef lookup(inner=lookup):\n    inner()\n/`),
  },
  {
    // An object that is in no box is missed too.
    cause: "uniffi/swift-box-hides-object",
    language: "swift",
    check: "build",
    interface: file(
      "interfaces: [{ name: Door }]",
      "records:",
      '  - { name: Packed, fields: [{ name: door, type: "box<Door>" }] }',
      "  - { name: Plain, fields: [{ name: door, type: Door }] }",
      "functions: [{ name: enter, params: [{ name: a, type: Packed }, { name: b, type: Plain }] }]",
    ),
    plant: substitute("probe.swift", "s/public struct Plain\\b/$&: Hashable/"),
  },
  {
    // Another type comes to hide one of Kotlin's.
    cause: "uniffi/kotlin-type-hides-standard",
    language: "kotlin",
    check: "build",
    interface: file(
      "records: [{ name: UInt, fields: [{ name: a, type: u32 }] }, { name: Holder }]",
      "functions: [{ name: count, params: [{ name: a, type: UInt }, { name: b, type: Holder }] }]",
    ),
    plant: substitute("uniffi/probe/probe.kt", "s/\\bHolder\\b/Long/g"),
  },
  {
    // Earlier times lose their sign too.
    cause: "uniffi/timestamp-sign",
    language: "python",
    check: "value",
    interface: file("functions: [{ name: created, return: timestamp }]"),
    plant: substitute("probe.py", "s/ - datetime.timedelta\\(seconds=-/ + datetime.timedelta(seconds=-/"),
    values: 32,
  },
  {
    // The plain number beside the box is lowered as a buffer too.
    cause: "uniffi/python-box-in-buffer",
    language: "python",
    check: "value",
    interface: file('functions: [{ name: add, params: [{ name: a, type: "box<i32>" }, { name: b, type: i64 }] }]'),
    plant: substitute("probe.py", "s/Int64.lower\\(b\\)/String.lower(str(b))/"),
  },
  {
    // A function that takes the enum is missing too.
    cause: "uniffi/ruby-plain-enum-methods",
    language: "ruby",
    check: "value",
    interface: file(
      "enums: [{ name: Side, variants: [{ name: Left }], methods: [{ name: flip }] }]",
      "functions: [{ name: turn, params: [{ name: side, type: Side }] }]",
    ),
    plant: substitute("probe.rb", "s/def self\\.turn\\b/def self.gone/"),
  },
  {
    // A default with nothing to escape changes too.
    cause: "uniffi/default-unescaped",
    language: "python",
    check: "value",
    interface: file(
      "functions:",
      "  - name: open_dir",
      "    params: [{ name: folder, type: string, default: 'c:\\temp' }, { name: mode, type: string, default: read }]",
    ),
    plant: substitute("probe.py", 's/= "read"/= "write"/g'),
  },
  {
    // Another name is undefined on import, beside the alias.
    cause: "uniffi/python-custom-in-cycle",
    language: "python",
    check: "build",
    interface: file(
      "customs: [{ name: Boxed, repr: Knot }]",
      'records: [{ name: Knot, fields: [{ name: below, type: "[Boxed]" }] }]',
      "functions: [{ name: tie, params: [{ name: knot, type: Knot }] }]",
    ),
    plant: substitute("probe.py", "s/^class _UniffiFfiConverterTypeBoxed:/Loose = Undefined\\n$&/m"),
  },
  {
    // The field beside it has no reader either.
    cause: "uniffi/ruby-field-initialize",
    language: "ruby",
    check: "value",
    interface: file(
      "records: [{ name: Job, fields: [{ name: initialize, type: i32 }, { name: steps, type: i32 }] }]",
      "functions: [{ name: submit, params: [{ name: job, type: Job }] }]",
    ),
    plant: substitute("probe.rb", "s/, :steps$//m"),
  },
  {
    // The sign of a NaN is lost as well as its signal.
    cause: "uniffi/jna-callback-f32",
    language: "kotlin",
    check: "value",
    interface: file(
      "callbacks: [{ name: Gauge, methods: [{ name: report, params: [{ name: level, type: f32 }] }] }]",
      "functions: [{ name: watch, params: [{ name: gauge, type: Gauge }] }]",
    ),
    plant: substitute(
      "uniffi/probe/probe.kt",
      "s/(fun lift\\(value: Float\\): Float \\{\\s*return) value/$1 if (value.isNaN()) Float.NaN else value/",
    ),
    values: 64,
  },
  {
    // Two parameters that are apart in any case become one, beside the two that collide.
    cause: "uniffi/names-collide-after-casing",
    language: "python",
    check: "build",
    interface: file(
      "functions:",
      "  - name: apply",
      "    params: [{ name: a_b, type: i32 }, { name: aB, type: i32 }, { name: c_d, type: i32 }, { name: cd, type: i32 }]",
    ),
    plant: substitute("probe.py", "s/\\bc_d\\b/cd/g"),
  },
  {
    // A function that takes a slice never reaches Rust, however the slice is declared.
    cause: "uniffi/ruby-borrowed-bytes",
    language: "ruby",
    check: "value",
    interface: file("functions: [{ name: digest, params: [{ name: data, type: bytes, borrowed: true }] }]"),
    plant: substitute("probe.rb", "s/def self\\.digest\\(data\\)/$&\\n  return/"),
  },
  {
    // A record's class starts with a small letter too.
    cause: "uniffi/ruby-callback-class-name",
    language: "ruby",
    check: "build",
    interface: file(
      "records: [{ name: Tone, fields: [{ name: pitch, type: i32 }] }]",
      "callbacks: [{ name: bell, methods: [{ name: ring, params: [{ name: tone, type: Tone }] }, { name: stop }] }]",
      "functions: [{ name: watch, params: [{ name: target, type: bell }] }]",
    ),
    plant: substitute("probe.rb", "s/class Tone\\b/class tone/"),
  },
  {
    // The next parameter, whose name is plain, is read under a wrong name too.
    cause: "uniffi/ruby-callback-parameter-name",
    language: "ruby",
    check: "value",
    interface: file(
      "callbacks:",
      "  - { name: Bell, methods: [{ name: ring, params: [{ name: aB, type: i32 }, { name: pitch, type: i32 }] }] }",
      "functions: [{ name: watch, params: [{ name: bell, type: Bell }] }]",
    ),
    plant: substitute("probe.rb", "s/\\bpitch\\.to_i/pitches.to_i/"),
  },
  {
    // A callback from another thread waits for ever, with or without the global lock.
    cause: "uniffi/ruby-callback-thread",
    language: "ruby",
    check: "value",
    interface: file(
      "callbacks: [{ name: Bell, methods: [{ name: ring }] }]",
      "functions: [{ name: watch, params: [{ name: bell, type: Bell }] }]",
    ),
    plant: substitute("probe.rb", "s/make_call = Proc\\.new do/$&\\n sleep unless Thread.current == Thread.main/"),
  },
  {
    // The keyword `end` loses its escape.
    cause: "uniffi/ruby-keyword-in",
    language: "ruby",
    check: "build",
    interface: file("functions: [{ name: apply, params: [{ name: in, type: i32 }, { name: end, type: i32 }] }]"),
    plant: substitute("probe.rb", "s/\\b_end\\b/end/g"),
  },
  {
    // `true` is lost too, in the same optional.
    cause: "uniffi/ruby-optional-false",
    language: "ruby",
    check: "value",
    interface: file('functions: [{ name: toggle, params: [{ name: flag, type: "bool?" }] }]'),
    plant: substitute("probe.rb", "s/flag \\? true : false/nil/"),
  },
  {
    // A NaN with a payload becomes the negative quiet one, where `pack` gives the positive one.
    cause: "uniffi/ruby-pack-f32-nan",
    language: "ruby",
    check: "value",
    interface: file('functions: [{ name: plot, params: [{ name: levels, type: "[f32]" }] }]'),
    plant: substitute(
      "probe.rb",
      's/builder\\.pack_into\\(4, .g., v\\)/v.nan? && [v].pack("G")[2, 6].sum > 0 ? builder.pack_into(4, "L>", 0xffc00000) : $&/',
    ),
    values: 64,
  },
  {
    // A negative `i64` is read as unsigned, beside the `u8` that is read as signed.
    cause: "uniffi/ruby-signed-u8",
    language: "ruby",
    check: "value",
    interface: file(
      "records: [{ name: Reading, fields: [{ name: level, type: u8 }, { name: offset, type: i64 }] }]",
      "functions: [{ name: latest, return: Reading }]",
    ),
    plant: substitute("probe.rb", "s/(unpack_from 8, .)q>/$1Q>/"),
  },
  {
    // A record whose bytes are absent is compared by identity too.
    cause: "uniffi/kotlin-bytes-by-identity",
    language: "kotlin",
    check: "value",
    interface: file(
      "records: [{ name: Digest, fields: [{ name: raw, type: bytes? }] }]",
      "functions: [{ name: latest, return: Digest }]",
    ),
    plant: substitute("uniffi/probe/probe.kt", "s/data class Digest/class Digest/"),
  },
  {
    // The default beside it is out of range too.
    cause: "uniffi/kotlin-default-lowest-long",
    language: "kotlin",
    check: "build",
    interface: file(
      "functions:",
      "  - name: seek",
      "    params: [{ name: a, type: i64, default: -9223372036854775808 }, { name: b, type: i64, default: 77 }]",
    ),
    plant: substitute("uniffi/probe/probe.kt", "s/= 77L/= 9223372036854775808L/"),
  },
  {
    // The raw type is misspelt too.
    cause: "uniffi/swift-enum-without-protocols",
    language: "swift",
    check: "build",
    interface: file(
      "interfaces: [{ name: Door }]",
      "enums:",
      "  - { name: Side, variants: [{ name: Left, value: 5 }], methods: [{ name: open, params: [{ name: a, type: Door }] }] }",
    ),
    plant: substitute("probe.swift", "s/enum Side: Int32/enum Side: Int31/"),
  },
  {
    // The method is missing whether it is async or not.
    cause: "uniffi/ruby-async-value-methods",
    language: "ruby",
    check: "value",
    interface: file("records: [{ name: Job, methods: [{ name: finish, async: true }] }]"),
    plant: substitute("probe.rb", "s/def finish\\b/def gone/"),
  },
  {
    // The public function of the record beside it is private too.
    cause: "uniffi/swift-box-of-foreign-type",
    language: "swift",
    check: "build",
    interface: file(
      "records: [{ name: Packed }, { name: Plain }]",
      "functions:",
      '  - { name: send, params: [{ name: a, type: "box<Packed>" }, { name: b, type: Plain }], module: dependent }',
    ),
    plant: substitute("probe_types.swift", "s/public(?= func FfiConverterTypePlain_lower)/fileprivate/"),
  },
  {
    // The method is missing whether its type is renamed or not.
    cause: "uniffi/renaming-skips-methods",
    language: "ruby",
    check: "value",
    interface: file(
      "options: { bindings.ruby.rename: types }",
      "records: [{ name: Job, methods: [{ name: finish }] }]",
    ),
    plant: substitute("probe.rb", "s/def finish\\b/def gone/"),
  },
  {
    // The constructor raises the same error whether its types are renamed or not.
    cause: "uniffi/renaming-skips-constructors",
    language: "ruby",
    check: "value",
    interface: file(
      "options: { bindings.ruby.rename: types }",
      "errors: [{ name: Gone, codes: [{ name: Forever, code: 1, message: gone }] }]",
      "interfaces: [{ name: Job, constructors: [{ name: begin_now, throws: Gone }] }]",
    ),
    plant: substitute("probe.rb", String.raw`s/def self.begin_now\(.*\n/$&    lost_helper\n/`),
  },
  {
    // A record's function is looked for under a wrong name too, however the record is declared.
    cause: "uniffi/udl-enum-display",
    language: "python",
    check: "build",
    interface: file(
      "enums:",
      "  - name: Shape",
      "    variants: [{ name: Dot, fields: [{ name: size, type: i32 }] }]",
      "    methods: [{ name: text, implements: Display, udl: true }]",
      "records: [{ name: Point, fields: [{ name: x, type: i32 }], methods: [{ name: text, implements: Display, udl: true }] }]",
    ),
    plant: substitute("probe.py", "s/point_uniffi_trait_display/$&_gone/g"),
  },
  {
    cause: "uniffi/swift-renamed-holder",
    language: "swift",
    check: "build",
    interface: file(
      "options: { bindings.swift.rename: types }",
      "interfaces: [{ name: Door }]",
      "records: [{ name: Room, fields: [{ name: door, type: Door }] }]",
      "functions: [{ name: enter, params: [{ name: room, type: Room }] }]",
    ),
    plant: substitute("probe.swift", "s/public struct Room\\b/$&: Equatable, Hashable/"),
  },
  {
    // The enum is not `indirect` under its own name either.
    cause: "uniffi/swift-renamed-recursion",
    language: "swift",
    check: "build",
    interface: file(
      "options: { bindings.swift.rename: types }",
      'enums: [{ name: Chain, variants: [{ name: End }, { name: Link, fields: [{ name: next, type: "box<Chain>" }] }] }]',
      "functions: [{ name: walk, params: [{ name: chain, type: Chain }] }]",
    ),
    plant: substitute("probe.swift", "s/indirect //g"),
  },
  {
    // The record's field loses its default too.
    cause: "uniffi/kotlin-value-method-defaults",
    language: "kotlin",
    check: "build",
    interface: file(
      "records:",
      "  - name: Retry",
      "    fields: [{ name: first, type: bool }, { name: tries, type: u8, default: 3 }]",
      "    methods: [{ name: delay, params: [{ name: base, type: i32, default: 0 }] }]",
    ),
    plant: substitute("uniffi/probe/probe.kt", "s/UByte = 3u/UByte/"),
  },
  bareKeywordBeside("uniffi/underscore-digit-name", "_1"),
  bareKeywordBeside("uniffi/underscore-name", "__"),
];
