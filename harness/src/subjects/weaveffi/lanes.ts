import { type Dialect, configurable } from "../subject.js";
import { cLanes } from "./styles/c/lanes.js";
import { cppLane } from "./styles/cpp.js";
import { dartLane } from "./styles/dart.js";
import { dotnetLane } from "./styles/dotnet.js";
import { goLane } from "./styles/go.js";
import { nodeLane, wasmLane } from "./styles/javascript.js";
import { kotlinLane } from "./styles/kotlin.js";
import { pythonLane } from "./styles/python.js";
import { rubyLane } from "./styles/ruby.js";
import { swiftLane } from "./styles/swift.js";

export const lanes: Dialect["lanes"] = {
  ...cLanes,
  go: configurable(goLane),
  kotlin: configurable(kotlinLane),
  cpp: configurable(cppLane),
  ruby: configurable(rubyLane),
  swift: configurable(swiftLane),
  dart: configurable(dartLane),
  node: nodeLane,
  python: configurable(pythonLane),
  dotnet: configurable(dotnetLane),
  wasm: wasmLane,
};
