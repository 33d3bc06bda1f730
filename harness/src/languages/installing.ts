import type { ToolchainName } from "../runners/runner.js";
import type { Code } from "../support/code.js";
import type { Files } from "../support/project-files.js";

/**
 * How a user of one ecosystem installs a finished package, library and all, and calls through it. The scripts run in a
 * folder of their own, with neither the generator nor any other copy of the library:
 *
 *     dist/   what the generator's command built    app/    `files`    build/  empty
 */
export interface Installing {
  /** The ecosystem's tool, by name. */
  readonly tool: string;
  /** Fails where the tool cannot run. */
  readonly probe: string;
  /** Where that is not the lane's. Its image is then built only when the check is asked for by name. */
  readonly toolchain?: ToolchainName;
  /** Set where `install` fetches the package's dependencies. It may keep them in `$DOWNLOADS`. */
  readonly online?: true;
  /** A program that prints the values of its style's `calls`, on one line. */
  readonly files: Files;
  /** Leaves in `app/` and `build/` what works from any folder. */
  readonly install: Code;
  /** Runs the program. `dist/` is gone by then. */
  readonly use: Code;
  /** In the tool's output: it needs something from a registry, which says nothing against the package. */
  readonly offline?: RegExp;
}
