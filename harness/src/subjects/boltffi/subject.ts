import type { Subject } from "../subject.js";
import { causes } from "./causes/index.js";
import { dialect } from "./dialect.js";

export const boltffi: Subject = {
  name: "boltffi",
  defaultVersion: "0.32.1",
  mainCrate: "boltffi",
  causes,
  dialects: [{ versions: "0.32.x", dialect }],
};
