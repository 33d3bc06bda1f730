import type { Dialect } from "../../subject.js";
import { cLanes } from "./styles/c/lanes.js";
import { pythonLane } from "./styles/python.js";

export const lanes: Dialect["lanes"] = { c: cLanes.c, python: pythonLane };
