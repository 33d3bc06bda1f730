import { type Cause, types } from "../../cause-kit.js";
import { formOf } from "./triggers.js";

export const swiftBridgeAlreadyDeclaredOption: Cause = {
  id: "swift-bridge-already-declared-option",
  title: "An `Option` of an `already_declared` struct or enum does not compile",
  severity: "build",
  explanation:
    "A struct or an enum that is `already_declared` in another module is reached through `super::`, but the " +
    "struct for an `Option` of it is not.",
  versions: ["0.1.59"],
  proof: {
    kind: "removal",
    trigger: types(({ api, callable, type, slots }) => {
      if (callable.module === undefined || slots.length > 1 || type.kind !== "optional") return undefined;
      const { inner } = type;
      return inner.kind === "enum" || (inner.kind === "record" && formOf(api, inner) === undefined) ? inner : undefined;
    }),
  },
  witnesses: { all: ["9efea35c"] },
};
