import { type Config, defineConfig } from "bindcheck/config";
import { tinybind } from "./subject.js";

const config: Config = defineConfig({
  define: [tinybind],
  languages: ["python"],
  checks: ["generate", "build", "value"],
  idl: [`${import.meta.dirname}/scalars.yml`],
  seed: 1,
  signatures: 0,
  values: 8,
  known: "none",
  shrink: false,
  valgrind: false,
  resume: false,
  runner: "auto",
  images: {},
  jobs: 1,
});

export default config;
