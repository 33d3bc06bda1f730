import { substitute } from "../../planted/planted-fault.js";
import { file, integers, taking } from "./declarations.js";
import type { Lookalike } from "./lookalike.js";

const withErrorFields = (fields: string): string =>
  `errors: [{ name: Gone, codes: [{ name: Lost, code: 1, message: lost, fields: ${fields} }] }]
functions: [{ name: visit, throws: Gone }]`;

const withCallbackParameters = (...names: string[]): string =>
  `callbacks: [{ name: Sink, methods: [{ name: put, params: ${integers(...names)} }] }]\n${taking("Sink")}`;

const withMethods = (...methods: string[]): string =>
  `interfaces: [{ name: Door, constructors: [{ name: new }], methods: [${methods.join(", ")}] }]`;

const twoFigures = `enums:
  - { name: Figure, variants: [{ name: Figure, fields: ${integers("x0")} }, { name: Dot }] }
  - { name: Shape, variants: [{ name: Stroke, fields: ${integers("x0")} }, { name: Blot }] }
${taking("Figure", "Shape")}`;

const kotlin = "uniffi/probe/probe.kt";

type Row = readonly [
  cause: string,
  language: Lookalike["language"],
  check: Lookalike["check"],
  declarations: string,
  files: string,
  substitution: string,
];

/** Beside the likely name that sets the cause off stands a harmless one, which the plant makes fail in the same way. */
const rows: readonly Row[] = [
  [
    "weaveffi/dart-field-named-other",
    "dart",
    "value",
    `records: [{ name: Pair, fields: ${integers("level", "other")} }]\nfunctions: [{ name: latest, return: Pair }]`,
    "lib/src/api.dart",
    String.raw`s/ level == other\.level/ level != other.level/`,
  ],
  ["weaveffi/variant-named-like-enum", "cpp", "build", twoFigures, "probe.hpp", String.raw`s/\bStroke\b/Shape/g`],
  [
    "weaveffi/variant-hides-type",
    "cpp",
    "build",
    `records: [{ name: Circle, fields: ${integers("x0")} }, { name: Square, fields: ${integers("x0")} }]
enums:
  - name: Figure
    variants:
      - { name: Circle, fields: [{ name: x0, type: Circle }] }
      - { name: Boxy, fields: [{ name: x0, type: Square }] }
${taking("Figure")}`,
    "probe.hpp",
    String.raw`s/\bBoxy\b/Square/g`,
  ],
  [
    "weaveffi/wrapper-parameter-hides-name",
    "dotnet",
    "build",
    `functions: [{ name: take, params: ${integers("ffi_err", "amount")}, return: i32 }]`,
    "Probe.cs",
    String.raw`s/\bamount\b/ffiResult/g`,
  ],
  [
    "weaveffi/dotnet-reserved-names",
    "dotnet",
    "build",
    `functions: [{ name: take, params: ${integers("__arglist", "amount")}, return: i32 }]`,
    "Probe.cs",
    String.raw`s/\bamount\b/__makeref/g`,
  ],
  [
    "weaveffi/member-replaces-inherited",
    "node",
    "value",
    withErrorFields("[{ name: message, type: string }, { name: place, type: string }]"),
    "index.js",
    String.raw`s/\z/\nObject.defineProperty(Error.prototype, "place", { get: () => "lost", set() {} });\n/`,
  ],
  [
    "weaveffi/go-callback-c-keyword",
    "go",
    "build",
    withCallbackParameters("int", "amount"),
    "bindings.go",
    String.raw`s/\bamount\b/long/g`,
  ],
  [
    "weaveffi/raw-error-field",
    "c",
    "build",
    withErrorFields(integers("loop", "level")),
    "probe_buffer.h",
    String.raw`s/\blevel\b/r#level/g`,
  ],
  [
    "uniffi/name-hides-local",
    "python",
    "value",
    withCallbackParameters("make_call", "level"),
    "probe.py",
    String.raw`s/\.lift\(\Klevel\b/uniffi_obj/`,
  ],
  [
    "uniffi/method-named-like-member",
    "kotlin",
    "build",
    withMethods("{ name: close }", "{ name: shut }"),
    kotlin,
    String.raw`s/\x60shut\x60/destroy/g`,
  ],
  [
    "uniffi/error-field-named-like-member",
    "kotlin",
    "build",
    withErrorFields(integers("message", "level")),
    kotlin,
    String.raw`s/\x60level\x60/cause/g`,
  ],
  ["uniffi/variant-hides-type", "kotlin", "build", twoFigures, kotlin, String.raw`s/\bStroke\b/Shape/g`],
  [
    "uniffi/declaration-named-like-runtime",
    "swift",
    "build",
    `records: [{ name: Data }, { name: Holder }]\n${taking("Data", "Holder")}`,
    "probe.swift",
    String.raw`s/\bHolder\b/RustBuffer/g`,
  ],
];

export const nameLookalikes: readonly Lookalike[] = rows.map(([cause, language, check, declarations, ...edit]) => ({
  ...{ cause, language, check },
  interface: file(declarations),
  plant: substitute(...edit),
}));
