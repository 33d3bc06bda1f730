import { c } from "../../languages/c/consumer.js";
import { type Loader, loaders } from "../../languages/c/loaders.js";
import { plainStyle } from "../plain/c/style.js";
import { stringsWithout } from "../plain/rules.js";
import { type Dialect, type Lane, configurable } from "../subject.js";
import { targets } from "./config.js";
import { conventionFor } from "./styles/c.js";
import { cppConsumer } from "./styles/cpp.js";
import { swiftLane } from "./styles/swift/lane.js";

const limits = [stringsWithout(/\0/g, "A string is a C string, which ends at U+0000, so none holds that character.")];

function cLane(loader: Loader): Lane {
  return configurable((api) => ({
    target: "c",
    limits,
    consumer: c(plainStyle(targets.c.header, conventionFor(api)), loader),
  }));
}

export const lanes: Dialect["lanes"] = {
  c: cLane(loaders.c),
  "c-static": cLane(loaders["c-static"]),
  "c-windows": cLane(loaders["c-windows"]),
  cpp: { target: "cpp", limits, consumer: cppConsumer },
  swift: { ...swiftLane, limits },
};
