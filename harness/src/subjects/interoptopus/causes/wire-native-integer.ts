import { type Cause, types } from "../../cause-kit.js";
import { isInWire, looksWireOnly } from "./wire-rules.js";

const trigger = types((place) => {
  const { api, type, slots, holders } = place;
  const holder = holders.at(-1);
  const field = slots.findLast((slot) => slot.endsWith("field"));
  const isNative = holder?.kind === "record" ? !looksWireOnly(api, holder) : field !== undefined && field !== "field";
  if (!isNative || !isInWire(place)) return undefined;
  const { pointerSized, ...fixed } = type;
  // A `Bool` by itself converts to a `bool`.
  return pointerSized ? fixed : type.kind === "bool" && field !== slots.at(-1) ? { kind: "i32" } : undefined;
});

export const wireNativeInteger: Cause = {
  id: "wire-native-integer",
  title: "A `usize` or a container of `bool` in a plain struct or a variant does not compile in a wire",
  severity: "build",
  explanation:
    "Such a field is declared with the types of the C ABI, `nuint`, `nint` and `Bool`, and the serialiser reads a " +
    "`long` or a `bool` into it.",
  avoid: "Put the field in a struct that also holds a string or a container.",
  versions: ["0.16.6"],
  proof: { kind: "removal", trigger, fails: ({ stage }) => stage === "compile" },
  witnesses: { dotnet: ["384bcb4a", "848dae9f"] },
};
