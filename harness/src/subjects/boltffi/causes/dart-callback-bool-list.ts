import { type Cause, types } from "../../cause-kit.js";
import { isEncoded } from "../crossing.js";

export const dartCallbackBoolList: Cause = {
  id: "dart-callback-bool-list",
  title: "A callback's method that takes or returns a list of bools does not compile in Dart",
  severity: "build",
  explanation:
    "The callback's glue fills a `Pointer<Bool>` through `asTypedList`, which only pointers to numbers have.",
  avoid: "Pass bytes, or put the list in a record.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: types((place) =>
      place.type.kind === "bool" && /^callback-(param|result),list$/.test(place.slots.join()) && !isEncoded(place)
        ? { kind: "i32" }
        : undefined,
    ),
    fails: ({ stage, detail }) => stage === "compile" && detail.includes("'asTypedList'"),
  },
  witnesses: { dart: ["6f6f9dc3", "aa33141b"] },
};
