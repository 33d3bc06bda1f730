import { type Cause, names } from "../../cause-kit.js";

const inSymbols: readonly string[] = ["function", "method", "type", "callback-method"];

export const nonAsciiName: Cause = {
  id: "non-ascii-name",
  title: "A function or a type with a letter beyond ASCII in its name does not compile",
  severity: "build",
  explanation: "The macros put the name into that of a `#[no_mangle]` item, which Rust allows only in ASCII.",
  versions: ["0.33.0"],
  proof: { kind: "removal", trigger: names((name, position) => inSymbols.includes(position) && /\W/.test(name)) },
  witnesses: { all: ["2e28b93f", "ffcbc334"] },
};
