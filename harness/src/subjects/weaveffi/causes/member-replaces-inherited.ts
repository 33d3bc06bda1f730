import type { Cause } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";
import { spelling } from "./casing.js";

/** By lane and role. */
const inherited: Readonly<Record<string, readonly string[]>> = {
  "node error-field": ["message"],
  "ruby error-field": ["initialize", "method_missing"],
  "ruby method": ["tap"],
  "swift method": ["hashValue"],
  "wasm error-field": ["message"],
};

const trigger = declaredNames(
  (declared, language) => inherited[`${language} ${declared.role}`]?.includes(spelling(declared, language)) === true,
);

export const memberReplacesInherited: Cause = {
  id: "member-replaces-inherited",
  title: "A member replaces one that its class inherits, as an error's field `message` does in JavaScript",
  severity: "wrong-value",
  explanation:
    "In JavaScript an error's field `message` overwrites the message of its code. In Ruby a method `tap` is " +
    "called in place of the one with which every wrapper is made, and an error's field `method_missing` breaks " +
    "`raise`. In Swift a method `hash_value` is declared twice.",
  versions: ["0.26.0"],
  proof: { kind: "removal", trigger, fails: ({ check }) => check === "build" || check === "value" },
  witnesses: { node: ["aa691c59"], ruby: ["2b37e82f", "e7c85357"], swift: ["1a3b303b"], wasm: ["786c6ca2"] },
};
