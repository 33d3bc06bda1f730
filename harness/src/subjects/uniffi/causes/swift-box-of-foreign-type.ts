import { type Cause, types } from "../../cause-kit.js";
import { isForeignBuffer } from "./in-buffer.js";

export const swiftBoxOfForeignType: Cause = {
  id: "swift-box-of-foreign-type",
  title: "A `Box` of another crate's record or enum does not compile in Swift",
  severity: "build",
  explanation:
    "A named type is lifted and lowered through public functions, so that other crates can use it. A `Box` has no " +
    "name, so its content's converter is called directly, and that is private to the other crate's file.",
  avoid: "Pass the value without its `Box`.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: types((place) => {
      const { boxed, ...held } = place.type;
      return boxed && isForeignBuffer(place) ? held : undefined;
    }),
    fails: ({ check, detail }) => check === "build" && detail.includes("'fileprivate'"),
  },
  witnesses: { swift: ["4a39cf60"] },
};
