import type { Dialect } from "../../subject.js";
import { cLanes } from "./styles/c/lanes.js";
import { dotnetLane } from "./styles/dotnet.js";
import { pythonLane } from "./styles/python.js";
import { rubyLane } from "./styles/ruby.js";

export const lanes: Dialect["lanes"] = {
  ...cLanes,
  ruby: rubyLane,
  dotnet: dotnetLane,
  python: pythonLane,
};
