import type { Cause } from "../../cause-kit.js";

export const boltffiJavaConstructorError: Cause = {
  id: "boltffi-java-constructor-error",
  title: "a call's error arrives as a failure",
  severity: "wrong-value",
  explanation:
    "A Java constructor catches the library's error, and throws a `RuntimeException` with a fixed text. The " +
    "error's variant and fields are lost, though every other call gives them.",
  versions: ["0.32.1"],
  proof: { kind: "removal" },
  witnesses: { java: ["bf10f97f"] },
};
