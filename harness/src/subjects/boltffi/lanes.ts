import { type Dialect, configurable } from "../subject.js";
import { cLane } from "./styles/c/lane.js";
import { dartLane } from "./styles/dart.js";
import { dotnetLane } from "./styles/dotnet.js";
import { javaLane } from "./styles/java.js";
import { kotlinLane } from "./styles/kotlin.js";
import { pythonLane } from "./styles/python.js";
import { swiftLane } from "./styles/swift.js";
import { wasmLane } from "./styles/wasm.js";

export const lanes: Dialect["lanes"] = {
  c: cLane,
  swift: configurable(swiftLane),
  kotlin: configurable(kotlinLane),
  java: configurable(javaLane),
  python: configurable(pythonLane),
  dotnet: configurable(dotnetLane),
  dart: configurable(dartLane),
  wasm: wasmLane,
};
