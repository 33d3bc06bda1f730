// `bindcheck/config`: what a `bindcheck.config.ts` imports.
export { type Config, defineConfig } from "./commands/config/config.js";
