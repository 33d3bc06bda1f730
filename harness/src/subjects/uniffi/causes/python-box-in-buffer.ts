import { scalarKinds, timeOf } from "../../../model/type.js";
import { type Cause, types } from "../../cause-kit.js";
import { isForeignBuffer, isInBuffer } from "./in-buffer.js";

/** What crosses in another form when it is a whole value than it has inside a buffer. */
const unbuffered: readonly string[] = [...scalarKinds, "string", "object"];

export const pythonBoxInBuffer: Cause = {
  id: "python-box-in-buffer",
  title: "A `Box` of a number, a string, an object or another crate's type cannot cross in Python",
  severity: "crash",
  explanation:
    "Rust lifts and lowers a `Box<T>` as it does `T`. Python's converter always wraps it in its own module's " +
    "`RustBuffer`. That is right only where `T` crosses in one of that class, with the same content.",
  avoid: "Pass the value without its `Box`.",
  versions: ["0.33.0"],
  proof: {
    kind: "removal",
    trigger: types((place) => {
      const { boxed, ...held } = place.type;
      const isUnbuffered = !isInBuffer(place) && unbuffered.includes(held.kind) && !timeOf(held);
      return boxed && (isUnbuffered || (isForeignBuffer(place) && place.direction === "to-rust")) ? held : undefined;
    }),
    fails: ({ check, stage }) => stage === "inspect" && ["value", "ownership", "safety"].includes(check),
  },
  witnesses: { python: ["056097f6", "416a4789", "76223be1"] },
};
