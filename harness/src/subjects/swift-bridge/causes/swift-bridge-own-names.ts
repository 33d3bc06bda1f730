import type { Trigger } from "../../../model/cause.js";
import { type Cause, anyOf } from "../../cause-kit.js";
import { declaredNames } from "../../declared-names.js";

const ofAsync = (...words: string[]): Trigger =>
  declaredNames(({ name, role, callable }) => role === "parameter" && callable?.async === true && words.includes(name));

const inSwift = anyOf(
  ofAsync("continuation", "wrapper"),
  declaredNames(
    ({ name, role }) => (role === "callback-parameter" && name === "this") || (role === "method" && name === "ptr"),
  ),
);

export const swiftBridgeOwnNames: Cause = {
  id: "swift-bridge-own-names",
  title: "A parameter or a method named like one that the bridge adds, such as `callback` or `ptr`, does not compile",
  severity: "build",
  explanation:
    "An async function gets the parameters `callback` and `callback_wrapper` in Rust, and the locals `wrapper` " +
    "and `continuation` in Swift. A method of Swift's gets `this`, and every class has a `ptr`. Nothing keeps the" +
    " interface's names apart from those.",
  versions: ["0.1.59"],
  proof: [
    { kind: "removal", lanes: ["all"], trigger: ofAsync("callback", "callback_wrapper") },
    { kind: "removal", lanes: ["swift"], trigger: inSwift },
  ],
  witnesses: { all: ["0d94882c"], swift: ["57c260c4"] },
};
