import { scalarKinds, timeOf } from "../../../model/type.js";
import { type Cause, types } from "../../cause-kit.js";
import { isInBuffer } from "./in-buffer.js";

/** What crosses in another form when it is a whole value than it has inside a buffer. */
const unbuffered: readonly string[] = [...scalarKinds, "string", "object"];

export const pythonBoxInBuffer: Cause = {
  id: "python-box-in-buffer",
  title: "A `Box` of a number, a string or an object cannot be passed or returned in Python",
  severity: "crash",
  explanation:
    "Rust lifts and lowers a `Box<T>` as it does `T`. Python's converter always wraps it in a `RustBuffer`, which is " +
    "right only where `T` crosses in one, with the same content.",
  avoid: "Pass the value without its `Box`.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: types((place) => {
      const { boxed, ...held } = place.type;
      return boxed && !isInBuffer(place) && unbuffered.includes(held.kind) && !timeOf(held) ? held : undefined;
    }),
    fails: ({ check, stage }) => stage === "inspect" && ["value", "ownership", "safety"].includes(check),
  },
  witnesses: { python: ["416a4789", "76223be1"] },
};
