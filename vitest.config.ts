import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const minutes = 60_000;

export default defineConfig({
  // For examples/, which import bindcheck as its users do.
  resolve: { alias: { "bindcheck/subject": fileURLToPath(new URL("harness/src/subject.ts", import.meta.url)) } },
  test: {
    include: ["harness/test/**/*.test.ts"],
    // The first test of a lane may have to install a generator or build an image.
    testTimeout: 15 * minutes,
    hookTimeout: 15 * minutes,
    // Each test that runs a lane keeps every core busy by itself.
    maxWorkers: 2,
  },
});
