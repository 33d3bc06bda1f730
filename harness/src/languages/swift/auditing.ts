import { type Auditing, because, closedEnums, closings, fixedIntegers, sanitized } from "../auditing.js";

export const auditing: Auditing = {
  // UBSan has no checks for Swift's own code.
  instrument: { ...sanitized("SWIFTFLAGS", "-sanitize=address"), watchers: ["AddressSanitizer", "LeakSanitizer"] },
  misuse: ["cancel races completion", "exit with calls in flight"],
  impossible: {
    ...because("The bindings have no explicit release.", closings),
    ...because("The language has no collector.", ["collection during a call"]),
    ...because("The language's strings cannot hold such a value.", ["ill-formed string"]),
    ...fixedIntegers,
    ...closedEnums,
  },
};
