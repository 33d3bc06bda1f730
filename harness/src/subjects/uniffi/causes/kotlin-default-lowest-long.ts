import { type Cause, defaultValues } from "../../cause-kit.js";

const lowest = -(2n ** 63n);

export const kotlinDefaultLowestLong: Cause = {
  id: "kotlin-default-lowest-long",
  title: "A default of `i64::MIN` does not compile in Kotlin",
  severity: "build",
  explanation:
    "It is written as a literal with a minus sign. Kotlin reads the digits first, and they are one more than a " +
    "`Long` holds. That number can only be written as `Long.MIN_VALUE`.",
  avoid: "Make the parameter optional, and put the default in Rust.",
  versions: ["0.33.0"],
  proof: {
    kind: "mend",
    trigger: defaultValues((value) =>
      value.kind === "integer" && value.value === lowest ? { ...value, value: lowest + 1n } : undefined,
    ),
    edits: [{ file: /\.kt$/, anchor: /= -9223372036854775808L/, replacement: "= Long.MIN_VALUE" }],
  },
  witnesses: { kotlin: ["626aa3b7"] },
};
