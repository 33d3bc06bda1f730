import type { Subject } from "../subject.js";
import { causes } from "./causes/index.js";
import { dialect } from "./dialect.js";
import { projectReader } from "./project.js";

export const cbindgen: Subject = {
  name: "cbindgen",
  defaultVersion: "0.29.4",
  mainCrate: "cbindgen",
  causes,
  projects: projectReader,
  dialects: [{ versions: "0.29.x", dialect }],
};
