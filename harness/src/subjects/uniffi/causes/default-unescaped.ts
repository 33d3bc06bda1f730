import { plainDefault } from "../../../shrink/size.js";
import { type Cause, defaultValues } from "../../cause-kit.js";

/** What has a meaning of its own between double quotes. */
const special: Readonly<Record<string, RegExp>> = {
  kotlin: /["\\\r\n]|\$[\p{L}_{]/u,
  python: /["\r\n]|\\([\\'abfnrtvxNuU0-7]|$)/,
  ruby: /["\\]|#[{$@]/,
  swift: /["\\\r\n]/,
};

export const defaultUnescaped: Cause = {
  id: "default-unescaped",
  title: "A string default is written into the bindings without escaping",
  severity: "wrong-value",
  explanation:
    "Each language's generator puts the text between double quotes as it is. A backslash then starts an escape, so " +
    "`c:\\temp` arrives with a tab in it. A quote or a line break ends the literal, and `$x` in Kotlin, `#{x}` in " +
    "Ruby and `\\(x)` in Swift are run as code.",
  avoid: "Make the parameter optional, and put the default in Rust.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: defaultValues((value, language) =>
      value.kind === "string" && special[language]?.test(value.value) ? plainDefault : undefined,
    ),
    fails: ({ check }) => check === "build" || check === "value",
  },
  witnesses: {
    kotlin: ["6b2cb14a", "72f2eaae"],
    python: ["1a9f82d7", "e995fe73"],
    ruby: ["6e1ec6d9", "f78d027a"],
    swift: ["0bb04d58", "678bd877"],
  },
};
