import { type Cause, namesFound } from "../../cause-kit.js";

export const interoptopusNonAsciiName: Cause = {
  id: "interoptopus-non-ascii-name",
  title: "A service's method with a letter beyond ASCII in its name does not compile",
  severity: "build",
  explanation: "`ffi_service` puts the name into that of a `#[no_mangle]` function, which Rust allows only in ASCII.",
  versions: ["0.14.27"],
  proof: {
    kind: "removal",
    trigger: namesFound(({ signatures }) =>
      signatures.flatMap(({ name, owner }) => (owner && /\W/.test(name) ? [{ name, position: "method" }] : [])),
    ),
  },
  witnesses: { all: ["ead460ff"] },
};
