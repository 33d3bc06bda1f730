import type { Dialect } from "../../subject.js";
import { cLanes } from "./styles/c/lanes.js";
import { dotnetLane } from "./styles/dotnet.js";
import { pythonLane } from "./styles/python.js";

export const lanes: Dialect["lanes"] = {
  ...cLanes,
  dotnet: dotnetLane,
  python: pythonLane,
};
