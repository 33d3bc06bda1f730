import { defineConfig } from "bindcheck/config";
import { tinybind } from "./subject.js";

export default defineConfig({
  define: [tinybind],
  subjects: ["tinybind=."],
  signatures: 30,
});
