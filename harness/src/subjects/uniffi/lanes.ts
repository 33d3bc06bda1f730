import { type Dialect, configurable } from "../subject.js";
import { kotlinLane } from "./styles/kotlin.js";
import { pythonLane } from "./styles/python.js";
import { rubyLane } from "./styles/ruby.js";
import { swiftLane } from "./styles/swift.js";

/** The lanes of the releases 0.MINOR.x. A lane that differs between releases is made from `minor`. */
export const lanesOf: (minor: number) => Dialect["lanes"] = (minor) => ({
  kotlin: configurable((api) => kotlinLane(minor, api)),
  python: configurable(pythonLane),
  ruby: configurable((api) => rubyLane(minor, api)),
  swift: configurable((api) => swiftLane(minor, api)),
});
