import { type Cause, signatures } from "../../cause-kit.js";
import { formOf } from "./triggers.js";

export const swiftBridgeCopyInResult: Cause = {
  id: "swift-bridge-copy-in-result",
  title: "A `Result` of a `Copy` type and a `String` does not compile",
  severity: "build",
  explanation:
    "The macro takes every opaque type for a pointer, and casts it to one where the error is a pointer too. One " +
    "that is `Copy` crosses as a struct, which cannot be cast.",
  versions: ["0.1.59"],
  proof: {
    kind: "removal",
    trigger: signatures(({ throws, ...rest }, api) =>
      throws?.kind === "any" && formOf(api, rest.returns) === "opaque" ? rest : undefined,
    ),
  },
  witnesses: { all: ["09c9d953"] },
};
