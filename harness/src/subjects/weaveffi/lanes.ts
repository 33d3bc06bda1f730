import type { Dialect } from "../subject.js";
import { kotlinLane } from "./styles/kotlin.js";
import { pythonLane } from "./styles/python.js";

export const lanes: Dialect["lanes"] = {
  kotlin: kotlinLane,
  python: pythonLane,
};
