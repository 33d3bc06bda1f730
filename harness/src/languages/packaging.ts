import type { Code } from "../support/code.js";
import type { Files } from "../support/project-files.js";

/**
 * How a user of one ecosystem takes up a generated package. The scripts run in the lane's toolchain, with neither the
 * network nor the generator, and with the variables of a `Consumer`, in a folder that is not the lane's:
 *
 *     package/  a copy of the generator's output    lib/    the library's builds
 *     app/      `files`                             build/  empty
 */
export interface Packaging {
  /** The ecosystem's tool, by name. */
  readonly tool: string;
  /** Fails where the tool cannot run. */
  readonly probe: string;
  /** The smallest program that depends on the package. */
  readonly files: Files;
  /** Builds the package, and installs it or links the program with it. */
  readonly install: Code;
  /** Runs the program, which loads the library. `package/` is gone by then. */
  readonly use: Code;
  /** In the tool's output: it needs something from a registry, which says nothing against the package. */
  readonly offline?: RegExp;
}
