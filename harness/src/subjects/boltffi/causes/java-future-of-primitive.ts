import { isScalar, withoutRustSpelling } from "../../../model/type.js";
import { type Cause, types } from "../../cause-kit.js";

export const javaFutureOfPrimitive: Cause = {
  id: "java-future-of-primitive",
  title: "An async function that returns a custom type of a number or a bool does not compile in Java",
  severity: "build",
  explanation:
    "A custom type's result is encoded, and the Java target takes every encoded result for a reference type. So it " +
    "is not boxed, and the function returns a `CompletableFuture<int>`.",
  avoid: "Return the number itself, or a record.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: types(({ type, slots, callable }) =>
      callable.async && slots.join() === "result" && type.custom !== undefined && isScalar(type)
        ? withoutRustSpelling(type)
        : undefined,
    ),
    fails: ({ stage, detail }) => stage === "compile" && detail.includes("required: reference"),
  },
  witnesses: { java: ["451d9c97"] },
};
