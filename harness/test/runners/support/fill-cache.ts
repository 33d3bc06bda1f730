// Fills a cache entry, and holds it half filled until its input closes.
import { once } from "node:events";
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import { cachedFolder } from "../../../src/runners/cache.js";

await cachedFolder("area", "key", async (dir) => {
  appendFileSync(join(dir, "by"), "other");
  console.log("filling");
  await once(process.stdin.resume(), "end");
});
