import { timeSteps } from "../../../languages/limits.js";
import { swift } from "../../../languages/swift/consumer.js";
import { lowerCamel, upperCamel } from "../../heck-names.js";
import type { Lane } from "../../subject.js";
import { isPrimaryConstructor } from "../capabilities.js";
import { failureType, hasFailureType } from "../rust.js";

export const swiftLane: Lane = {
  target: "swift",
  without: {
    "unchecked-panics": "A Swift function that cannot throw is documented to stop the process on a panic.",
    cancellation: "UniFFI does not pass the cancellation of a Swift task on to Rust.",
  },
  limits: [timeSteps(1_953_125n, "Swift holds time as seconds in a Double, so only multiples of 1/512 s are sent.")],
  consumer: swift({
    sources: "generated/probe.swift",
    flags: "-Xcc -fmodule-map-file=generated/probeFFI.modulemap",
    type: upperCamel,
    member: lowerCamel,
    variant: lowerCamel,
    load: "uniffiEnsureProbeInitialized()",
    isInitialiser: isPrimaryConstructor,
    bytes: "Data",
    errors: {
      type: ({ name }) => `Probe.${upperCamel(name)}`,
      code: upperCamel,
      bareMessage: (api) => [
        hasFailureType(api) && `if case Probe.${failureType}.Message(let message) = error { return message }`,
        // The type of a panic is private.
        "return (error as? LocalizedError)?.errorDescription",
      ],
    },
  }),
};
