import type { Subject } from "../subject.js";
import { causes } from "./causes/index.js";
import { dialectOf } from "./dialect.js";
import { projectReader } from "./project/reader.js";

const minors = [29, 30, 31, 32, 33];

export const uniffi: Subject = {
  name: "uniffi",
  defaultVersion: "0.33.0",
  mainCrate: "uniffi",
  causes,
  projects: projectReader,
  dialects: minors.map((minor) => ({ versions: `0.${minor}.x`, dialect: dialectOf(minor) })),
};
