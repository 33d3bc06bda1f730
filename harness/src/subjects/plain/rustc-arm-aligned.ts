import { declared } from "../../model/interface.js";
import { placesOf } from "../../model/place.js";
import { type Cause, shapes } from "../cause-kit.js";
import { naturalAlignment } from "./alignment.js";

const trigger = shapes((api) => {
  const passed = placesOf(api).flatMap(({ type, slots }) =>
    type.kind === "record" && /^(callback-)?param$/.test(slots.at(-1) ?? "") ? [declared(api.records, type.name)] : [],
  );
  const raised = passed.filter(({ align = 1, fields }) => align > 4 && naturalAlignment(api, fields, "armv7") <= 4);
  const records = api.records.map((record) => {
    const { align, ...plain } = record;
    return raised.includes(record) ? plain : record;
  });
  return raised.length > 0 ? { ...api, records } : undefined;
});

/** Every subject that passes such a struct by value meets it. Each gives it its own versions and witnesses. */
export const rustcArmAligned: Omit<Cause, "versions" | "witnesses"> = {
  id: "rustc-arm-aligned",
  title: "On 32-bit ARM, a struct with `repr(align(N))` that is passed by value is read from the wrong place",
  severity: "wrong-value",
  explanation:
    "The fault is rustc 1.99's, and shows with C and Rust alone. An argument that is aligned to eight bytes starts " +
    "at an even register. gcc and clang go by the alignment of its fields, as ARM's standard says, and rustc by that " +
    "of the struct.",
  avoid: "Pass a pointer to the struct.",
  proof: { kind: "removal", trigger, fails: ({ stage, check }) => stage === "inspect" && check !== "layout" },
};
