import type { Cause } from "../../../cause-kit.js";

export const dartNoMarshalling: Cause = {
  id: "0.3-dart-no-marshalling",
  title: "Bytes, optionals, lists, maps and iterators do not compile in Dart",
  severity: "build",
  explanation:
    "The Dart wrapper converts only numbers, strings and objects. It passes on bytes, optionals, lists, maps and " +
    "iterators as they are, which does not compile.",
  versions: ["0.3.0", "0.4.0"],
  proof: { kind: "removal" },
  witnesses: { dart: ["2b8e89f1", "869b511e", "d57f0b09", "d8dfa4fd", "f36529ed"] },
};
