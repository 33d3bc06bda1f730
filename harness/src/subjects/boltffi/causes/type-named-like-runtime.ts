import { type Cause, names } from "../../cause-kit.js";
import { typeName } from "../styles/names.js";

const taken: Readonly<Record<string, RegExp>> = {
  dart: /^(Exception|List|Map|Object|Set|Stream)$/,
  dotnet: /^(FfiBuf|NativeMethods|WireReader|WireWriter)$/,
  java: /^(Object|Wire(Lease|Reader|Sizes|Writer|WriterPool))$/,
  kotlin: /^(BooleanArray|Exception|List|Native|Pair|Triple|Utf8Codec|Wire(Reader|Writer|WriterPool))$/,
  python: /^(Reader|Writer)$/,
  swift: /^(Data|Date|Equatable|Error|FfiError|Hashable|Sendable|Void|WireReader|WireWriter)$/,
};

const trigger = names((name, position, language) =>
  position === "function"
    ? language === "dart" && name === "pragma"
    : position === "type" && taken[language]?.test(typeName(name)) === true,
);

export const typeNamedLikeRuntime: Cause = {
  id: "type-named-like-runtime",
  title: "A type named like one that the runtime declares or uses, such as `Data` in Swift, does not compile",
  severity: "build",
  explanation:
    "The runtime stands in one module with the library's types, and names its own and the standard library's with" +
    " no module before them. In Dart a function `pragma` hides the annotation. In Python's C glue, the encoder of " +
    "a `Reader` has the name of the runtime's `boltffi_python_wire_reader`.",
  versions: ["0.32.1"],
  proof: { kind: "removal", trigger },
  witnesses: {
    dart: ["0a61ed56", "36d4501d"],
    dotnet: ["f214a0db"],
    java: ["7c76bcb3", "88b36726"],
    kotlin: ["100749cb", "4de7ecb8", "9ee0f388", "fa4a4d90"],
    python: ["5781d653"],
    swift: ["16ba18c7", "197c0ed1", "a14889cc"],
  },
};
