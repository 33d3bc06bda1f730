import type { Subject } from "../subject.js";
import { causes } from "./causes/index.js";
import { dialect } from "./dialect.js";

export const swiftBridge: Subject = {
  name: "swift-bridge",
  defaultVersion: "0.1.59",
  mainCrate: "swift-bridge",
  causes,
  dialects: [{ versions: "^0.1.59", dialect }],
};
