import { type Cause, types } from "../../cause-kit.js";
import { isCStyleEnum, isInResult, isPrimitive } from "../crossing.js";

export const boltffiWasmCallbackResult: Cause = {
  id: "boltffi-wasm-callback-result",
  title: "The TypeScript target refuses a callback whose `Result` holds a number other than `i32`",
  severity: "build",
  explanation:
    "The TypeScript target can write the success of a callback method that returns `Result` only if it is an " +
    "`i32`, a record or an encoded value. For any other number, a bool or a plain enum it refuses the callback, " +
    "although the other targets take it and the manual names no such limit.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: types((place) => {
      const { api, type, slots } = place;
      const isRefused = (isPrimitive(type) && type.kind !== "i32") || isCStyleEnum(api, type);
      return slots.join() === "callback-result" && isInResult(place) && isRefused ? { kind: "i32" } : undefined;
    }),
    fails: ({ stage, detail }) => stage === "generate" && detail.includes("callback fallible success"),
  },
  witnesses: { wasm: ["70c97dfa"] },
};
