import { c } from "../../languages/c/consumer.js";
import { type Loader, loaders } from "../../languages/c/loaders.js";
import { plainStyle } from "../plain/c/style.js";
import { stringsWithout } from "../plain/rules.js";
import type { Dialect, Lane } from "../subject.js";
import { convention } from "./styles/c.js";
import { dotnetConsumer, neverCollected } from "./styles/dotnet/consumer.js";
import { beyondCtypes, pythonConsumer } from "./styles/python/consumer.js";

const ascii = stringsWithout(
  /\0|\P{ASCII}/gu,
  "An AsciiPointer is ASCII that ends at U+0000, so no string holds that or any character beyond ASCII.",
);

function cLane(loader: Loader): Lane {
  return { target: "c", limits: [ascii], consumer: c(plainStyle("probe.h", convention), loader) };
}

export const lanes: Dialect["lanes"] = {
  c: cLane(loaders.c),
  "c-windows": cLane(loaders["c-windows"]),
  python: { target: "python", limits: [ascii], consumer: pythonConsumer, refuses: beyondCtypes },
  dotnet: { target: "csharp", limits: [ascii, neverCollected], consumer: dotnetConsumer },
};
