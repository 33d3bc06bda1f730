import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { SlowFirst } from "./harness/test/slow-first.js";

const minutes = 60_000;
const source = fileURLToPath(new URL("harness/src", import.meta.url));

export default defineConfig({
  // For examples/ and the released program, which import bindcheck as its users do.
  resolve: {
    alias: [
      { find: /^bindcheck$/, replacement: `${source}/index.ts` },
      { find: /^bindcheck\/(\w+)$/, replacement: `${source}/$1.ts` },
    ],
  },
  test: {
    include: ["harness/test/**/*.test.ts"],
    // The first test of a lane may have to install a generator or build an image, while the other worker does too.
    testTimeout: 30 * minutes,
    hookTimeout: 30 * minutes,
    // Each test that runs a lane keeps every core busy by itself.
    maxWorkers: 2,
    sequence: { sequencer: SlowFirst },
  },
});
