import type { Dialect } from "../subject.js";
import { cLanes } from "./styles/c/lanes.js";
import { kotlinLane } from "./styles/kotlin.js";
import { pythonLane } from "./styles/python.js";

export const lanes: Dialect["lanes"] = {
  ...cLanes,
  kotlin: kotlinLane,
  python: pythonLane,
};
