// `npm test -- ARGS` is `vitest run ARGS`. vitest runs in this process, so signals and the exit code are its own.
import { prepare, root } from "./prepare.mjs";

prepare();
process.chdir(root);
process.argv.splice(2, 0, "run");

await import("../node_modules/vitest/vitest.mjs");
