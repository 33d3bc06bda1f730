import type { Subject } from "../subject.js";
import { causes } from "./causes/index.js";
import { dialect } from "./dialect.js";
import { dialect as v016 } from "./v016/dialect.js";

export const interoptopus: Subject = {
  name: "interoptopus",
  defaultVersion: "0.14.27",
  mainCrate: "interoptopus",
  causes,
  dialects: [
    { versions: ">=0.14.25 <0.15.0", dialect },
    { versions: "^0.16.6", dialect: v016 },
  ],
};
