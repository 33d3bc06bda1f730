import type { Subject } from "../subject.js";
import { causes } from "./causes/index.js";
import { dialect } from "./dialect.js";
import { projectReader } from "./project/reader.js";

export const boltffi: Subject = {
  name: "boltffi",
  defaultVersion: "0.32.1",
  mainCrate: "boltffi",
  causes,
  projects: projectReader,
  dialects: [{ versions: "0.32.x", dialect }],
};
