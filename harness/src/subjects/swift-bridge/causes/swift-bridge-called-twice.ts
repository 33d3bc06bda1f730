import type { Callable } from "../../../model/interface.js";
import { scalarKinds } from "../../../model/type.js";
import { type Cause, shapes } from "../../cause-kit.js";
import { isVec } from "./triggers.js";

/** The method with a plain `Vec` as its result, where it has an optional one and moves an argument. */
function calledOnce(method: Callable): Callable {
  const { returns, params } = method;
  const moves = params.some(({ type }) => !scalarKinds.some((kind) => kind === type.kind));
  return moves && returns?.kind === "optional" && isVec(returns.inner) ? { ...method, returns: returns.inner } : method;
}

export const swiftBridgeCalledTwice: Cause = {
  id: "swift-bridge-called-twice",
  title: "The macro writes two calls of a Swift function that returns an optional `Vec`",
  severity: "build",
  explanation:
    "To convert an optional `Vec`, the macro repeats the expression that gives it: once to test for null, and once " +
    "to take the value. For a function that Swift implements, that expression is the call. With an argument that " +
    "is moved, such as a `String`, the crate does not compile.",
  versions: ["0.1.59"],
  proof: {
    kind: "removal",
    trigger: shapes((api) =>
      api.callbacks.some(({ methods }) => methods.some((each) => calledOnce(each) !== each))
        ? { ...api, callbacks: api.callbacks.map((each) => ({ ...each, methods: each.methods.map(calledOnce) })) }
        : undefined,
    ),
    fails: ({ symptom, detail }) => symptom === "expansion does not compile" && detail.includes("E0382"),
  },
  witnesses: { all: ["620b047f"] },
};
