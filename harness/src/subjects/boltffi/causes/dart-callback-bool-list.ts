import { type Cause, types } from "../../cause-kit.js";
import { isEncoded } from "../crossing.js";

export const dartCallbackBoolList: Cause = {
  id: "dart-callback-bool-list",
  title: "A callback's method that takes a list of bools does not compile in Dart",
  severity: "build",
  explanation:
    "The callback's proxy fills a `Pointer<Bool>` through `asTypedList`, which only pointers to numbers have.",
  avoid: "Pass bytes, or put the list in a record.",
  versions: ["0.32.1"],
  proof: {
    kind: "removal",
    trigger: types((place) =>
      place.type.kind === "bool" && place.slots.join() === "callback-param,list" && !isEncoded(place)
        ? { kind: "i32" }
        : undefined,
    ),
    fails: ({ stage, detail }) => stage === "compile" && detail.includes("'asTypedList'"),
  },
  witnesses: { dart: ["aa33141b"] },
};
