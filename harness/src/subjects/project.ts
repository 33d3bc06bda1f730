import type { Interface } from "../model/interface.js";
import type { Capabilities } from "../model/capabilities.js";

/** One of a user's callables, as the interfaces that stand for it, each of which has it first. Or why there is none. */
export interface Twinned {
  readonly name: string;
  readonly apis: readonly Interface[];
  readonly whyNot?: string;
}

/** A user's declarations, for a crate with the same names and bindcheck's bodies. */
export interface Twin {
  readonly callables: readonly Twinned[];
  /** Where it is not quite what was declared. */
  readonly notes: readonly string[];
}

/** Scripts for a folder that has `generated/`, an empty `build/`, and the real library in `lib/`. */
export interface RealLane {
  /** In place of the consumer's, where that knows the reference crate's file names. */
  readonly compile?: string;
  /** Loads the bindings, and has them check the library. It calls none of the user's functions. */
  readonly load: string;
  /** Finds, in a failure's output, an import of something that the project must bring and the toolchain lacks. */
  readonly lacking: RegExp;
}

/** How `bindcheck check` reads the projects that use a generator. Its scripts find the generator on `PATH`. */
export interface ProjectReader {
  /** That of the generator's own kind of interface file, with its dot, where only the generator can read one. */
  readonly extension?: string;
  /** Prints the interface of a built library or of such a file. It runs in the crate's folder. */
  describe(source: string): string;
  twinOf(description: string, capabilities: Capabilities, isFile: boolean): Twin;
  /** Writes one language's bindings for a library, with the project's own configuration. It runs in the crate's folder. */
  generate(target: string, library: string, out: string): string;
  readonly lanes: Readonly<Record<string, RealLane>>;
}
