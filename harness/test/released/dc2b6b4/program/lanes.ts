import { testLanes } from "bindcheck/vitest";
import config from "./bindcheck.config.js";

export function declareTests(subject: string, out: string): void {
  // With no language named, a lane whose toolchain is missing is skipped.
  const { languages, ...choices } = config;
  testLanes({ ...choices, subjects: [subject], out }, { timeout: 900_000 });
}
