import type { Type } from "../../../model/type.js";
import { type Cause, types } from "../../cause-kit.js";
import { formOf, hasResultStruct, isVec } from "./triggers.js";

/** The nearest type that has a name, for one that has none. */
function named(type: Type): Type | undefined {
  if (type.kind === "optional") return type.inner;
  if (isVec(type)) return { kind: "string" };
  return (type.kind === "i64" || type.kind === "u64") && !type.pointerSized
    ? { ...type, pointerSized: true }
    : undefined;
}

export const swiftBridgeResultPayloads: Cause = {
  id: "swift-bridge-result-payloads",
  title: "A `Result` or a tuple with an optional, a `Vec` or a 64-bit integer makes the macro panic",
  severity: "build",
  explanation:
    "A tuple needs a C struct that is named after the types in it. So does a `Result`, unless both its sides are " +
    "pointers or empty. The naming is unfinished for an optional, a `Vec`, `i64` and `u64`, where it panics.",
  versions: ["0.1.59"],
  proof: {
    kind: "removal",
    trigger: types(({ api, callable, type, slots, holders }) => {
      const isInResult = slots.at(-1) === "result" && hasResultStruct(callable, api);
      return isInResult || formOf(api, holders.at(-1)) === "tuple" ? named(type) : undefined;
    }),
    fails: ({ stage, detail }) => stage === "library" && detail.includes("not yet implemented"),
  },
  witnesses: { all: ["0826336f", "3a5a8471", "69f6715f", "8cb0a0cf", "a37062f5", "bb039d69"] },
};
