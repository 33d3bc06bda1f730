// `npm start -- ARGS` is `bindcheck ARGS`. The CLI runs in this process, so signals and the exit code are its own.
// The script in package.json says `exec`, or the shell would take the signals that npm passes on, and die of them.
import { prepare } from "./prepare.mjs";

prepare();

// npm moves to the package's folder, but the user's paths start where the user is.
if (process.env.npm_lifecycle_event === "start" && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);

await import("../dist/cli/main.js");
