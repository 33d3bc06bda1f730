import { type Cause, types } from "../../cause-kit.js";
import { isInWire, looksWireOnly } from "./wire-rules.js";

const trigger = types((place) => {
  const { api, type, slots, holders } = place;
  const holder = holders.at(-1);
  const isNative =
    holder?.kind === "record" ? !looksWireOnly(api, holder) : /^(variant|error)-field$/.test(slots.at(-1) ?? "");
  const { pointerSized, ...fixed } = type;
  return pointerSized && isNative && isInWire(place) ? fixed : undefined;
});

export const wireNativeInteger: Cause = {
  id: "wire-native-integer",
  title: "A `usize` or `isize` in a plain struct or a variant does not compile in a wire",
  severity: "build",
  explanation: "The field is a `nuint` or a `nint`, and the serialiser reads a `long` into it.",
  avoid: "Use `u64` or `i64`.",
  versions: ["0.16.6"],
  proof: { kind: "removal", trigger, fails: ({ stage }) => stage === "compile" },
  witnesses: { dotnet: ["384bcb4a"] },
};
