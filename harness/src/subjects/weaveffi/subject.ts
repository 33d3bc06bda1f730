import type { Subject } from "../subject.js";
import { causes } from "./causes/index.js";
import { current } from "./dialect.js";
import { weaveffiFormat } from "./idl/read.js";
import { projectReader } from "./project/reader.js";
import { causes as olderCauses } from "./v03/causes/index.js";
import { modular } from "./v03/dialect.js";

export const weaveffi: Subject = {
  name: "weaveffi",
  defaultVersion: "0.26.0",
  mainCrate: "weaveffi-cli",
  projects: projectReader,
  formats: [weaveffiFormat],
  causes: [...causes, ...olderCauses],
  dialects: [
    { versions: "0.26.x", dialect: current },
    { versions: "0.3.x - 0.4.x", dialect: modular },
  ],
};
