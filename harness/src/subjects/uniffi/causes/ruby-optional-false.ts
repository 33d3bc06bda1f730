import type { Cause, Place } from "../../cause-kit.js";

/** Coercion starts at an argument, or where a custom type is lowered, and stops at a record or an enum. */
function isCoerced({ slots, holders, type }: Place): boolean {
  const [whole = type] = holders;
  const starts = slots[0] === "param" || (slots[0] === "callback-result" && whole.custom !== undefined);
  return starts && holders.every(({ kind }) => kind !== "record" && kind !== "enum");
}

export const rubyOptionalFalse: Cause = {
  id: "ruby-optional-false",
  title: "`false` passed from Ruby as an optional `bool` arrives as `None`",
  severity: "wrong-value",
  explanation:
    "An optional argument is coerced with `p0 ? … : nil`. `false` takes the second branch, so Rust receives `None` " +
    "for `Some(false)`. The same holds inside an argument's lists and maps, and for a custom type that a callback " +
    "returns.",
  avoid: "Use an enum with three variants.",
  versions: ["0.33.0"],
  proof: {
    kind: "prediction",
    value: (sent, place) =>
      sent.kind === "some" && sent.value.kind === "bool" && !sent.value.value && isCoerced(place)
        ? { kind: "none" }
        : undefined,
  },
  witnesses: { ruby: ["44d3c7e5"] },
};
