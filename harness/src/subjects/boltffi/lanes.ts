import type { Dialect } from "../subject.js";
import { dotnetLane } from "./styles/dotnet.js";
import { javaLane } from "./styles/java.js";
import { kotlinLane } from "./styles/kotlin.js";
import { pythonLane } from "./styles/python.js";
import { swiftLane } from "./styles/swift.js";

export const lanes: Dialect["lanes"] = {
  swift: swiftLane,
  kotlin: kotlinLane,
  java: javaLane,
  python: pythonLane,
  dotnet: dotnetLane,
};
