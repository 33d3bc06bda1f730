import { declared } from "../../../model/interface.js";
import { type Cause, types } from "../../cause-kit.js";
import { formOf } from "./triggers.js";

export const swiftBridgeEmptyStructValue: Cause = {
  id: "swift-bridge-empty-struct-value",
  title: "A struct with no field does not compile as a field or as an async result",
  severity: "build",
  explanation:
    "The macro converts a struct with no field to `()`, since it is left out of a function's parameters and " +
    "result. As a field, and as the argument of a completion callback, it keeps its C struct, and the types do " +
    "not match.",
  versions: ["0.1.59"],
  proof: {
    kind: "removal",
    trigger: types(({ api, callable, type, slots, holders }) => {
      if (type.kind !== "record" || declared(api.records, type.name).fields.length > 0) return undefined;
      const slot = slots.at(-1) ?? "";
      // A module that only declares the struct again does not know that it is empty.
      if (callable.module !== undefined && (slot === "result" || formOf(api, holders.at(-1)) === "tuple"))
        return undefined;
      return slot.endsWith("field") || (slot === "result" && callable.async && !callable.throws)
        ? { kind: "i32" }
        : undefined;
    }),
  },
  witnesses: { all: ["9b798f9f"] },
};
