import { type Cause, types } from "../../cause-kit.js";
import { isPrimitive } from "../crossing.js";

export const kotlinCallbackUnsignedList: Cause = {
  id: "kotlin-callback-unsigned-list",
  title: "A callback that takes a list of unsigned numbers keeps the Kotlin bindings from loading",
  severity: "build",
  explanation:
    "The static method that JNI calls takes a `UShortArray`, `UIntArray` or `ULongArray`. These are inline classes, " +
    "so the compiler adds a suffix to the method's name, and `JNI_OnLoad` does not find it.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: types(({ type, slots, holders }) => {
      const isItem = slots.join() === "callback-param,list" && holders[0]?.custom === undefined;
      return isItem && isPrimitive(type) && /^u(16|32|64)$/.test(type.kind) ? { kind: "i32" } : undefined;
    }),
    fails: ({ stage, detail }) => stage === "load" && detail.includes("could not resolve static method"),
  },
  witnesses: { kotlin: ["3859a798"] },
};
