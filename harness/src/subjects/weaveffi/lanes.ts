import type { Dialect } from "../subject.js";
import { pythonLane } from "./styles/python.js";

export const lanes: Dialect["lanes"] = {
  python: pythonLane,
};
