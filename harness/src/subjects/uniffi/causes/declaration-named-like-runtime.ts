import { type Cause, names, wordSet } from "../../cause-kit.js";
import { snake, upperCamel } from "../../heck-names.js";

const types: Readonly<Record<string, RegExp>> = {
  kotlin:
    /^(FfiConverter\w*|Uniffi(Lib|RustCallStatus|Cleaner|HandleMap)|RustBuffer|ForeignBytes|InternalException|Disposable|ByteBuffer|ByteOrder|Pointer|Structure|Native|Exception)$/,
  python: /^(Exception|InternalError|TypeError|ValueError)$/,
  ruby: /^(RustBuffer(Builder|Stream)?|RustCallStatus|InternalError)$/,
  swift:
    /^(FfiConverter\w*|InitializationResult|Uniffi(HandleMap|InternalError)|RustBuffer|RustCallStatus|ForeignBytes|Data|Array|Bool|Double|Equatable|Float|FixedWidthInteger|Hashable|U?Int(8|16|32|64)?|LocalizedError|MemoryLayout|Never|Sendable|Sequence|String|Swift|Unsafe(Buffer|Mutable|MutableRawBuffer|RawBuffer)?Pointer)$/,
};

const functions: Readonly<Record<string, ReadonlySet<string>>> = {
  python: wordSet("getattr isinstance len range str super type"),
  ruby: wordSet("consume_buffer_into_error rust_call rust_call_with_error"),
};

const trigger = names((name, position, language) =>
  position === "type"
    ? types[language]?.test(upperCamel(name)) === true
    : position === "function" && functions[language]?.has(snake(name)) === true,
);

export const declarationNamedLikeRuntime: Cause = {
  id: "declaration-named-like-runtime",
  title:
    "A type or a function named like one that the runtime declares or uses, such as `Data` in Swift, breaks the bindings",
  severity: "build",
  explanation:
    "The library's declarations stand in one module with the runtime, which declares `RustBuffer` and its " +
    "converters, and names what it imports with no package. Kotlin and Swift then do not compile. In Python and " +
    "Ruby the library's declaration replaces the other, so a Python function `len` breaks every call that passes " +
    "a string.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger, fails: ({ check }) => check === "build" || check === "value" },
  witnesses: {
    kotlin: ["64e12a83"],
    python: ["8435c6d9"],
    ruby: ["285271eb"],
    swift: ["75902961", "7b2c14c8", "d2a031dc", "e8ad48c6"],
  },
};
