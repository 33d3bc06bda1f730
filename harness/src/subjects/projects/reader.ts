import type { LanguageName } from "../../languages/consumer.js";
import type { Capabilities } from "../../model/capabilities.js";
import type { Interface } from "../../model/interface.js";
import type { Table } from "../../model/options.js";
import type { Files } from "../../support/project-files.js";

/** One of a user's callables, as the interfaces that stand for it, each of which has it first. Or why there is none. */
export interface Twinned {
  readonly name: string;
  readonly apis: readonly Interface[];
  readonly whyNot?: string;
}

/** A user's declarations, for a crate with the same names and bindcheck's bodies: whole, or callable by callable. */
export interface Twin {
  readonly whole?: Interface;
  readonly callables: readonly Twinned[];
  /** Where it is not quite what was declared. */
  readonly notes: readonly string[];
}

/** How a build of the library differs from the ordinary one. */
export interface Build {
  readonly target?: string;
  readonly cargo?: readonly string[];
  readonly rustc?: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
}

/**
 * Scripts for a folder that has `generated/`, an empty `build/`, and the real library in `lib/`. They find its path in
 * `$LIBRARY`, and the name of its crate in `$CRATE`.
 */
export interface RealLane {
  /** They go into `consumer/`. */
  readonly files?: Files;
  /** In place of the consumer's, where that knows the reference crate's file names. */
  readonly compile?: string;
  /** Loads the bindings, and has them check the library. It calls none of the user's functions. */
  readonly load: string;
  /** Finds, in a failure's output, an import of something that the project must bring and the toolchain lacks. */
  readonly lacking?: RegExp;
  /** Finds the C headers, by their paths below `generated/`, that declare the library's functions. */
  readonly headers?: RegExp;
  /** Set where the bindings need a build of their own. */
  readonly build?: Build;
}

/** How to tell that a crate uses a generator, and how it is built for it. */
interface Detection {
  /** The crate on which a project depends, where that is not the subject's main one. */
  readonly crate?: string;
  /** The name of its configuration file. */
  readonly config: string;
  /** cargo's flags for the features that the configuration asks for. */
  featuresIn?(config: Table): readonly string[];
}

/** For a generator that describes what it binds. Its scripts run in the crate's folder, with the generator on `PATH`. */
export interface BindingsReader extends Detection {
  readonly kind: "bindings";
  /** That of the generator's own kind of interface file, with its dot, where only the generator can read one. */
  readonly extension?: string;
  /** Whether the configuration asks for one of the generator's targets. */
  wants?(config: Table, target: string): boolean;
  /** Set where only a build of its own holds the interface. */
  readonly describedBuild?: Build;
  /** Writes the interface of a built library, or of such a file, to the file `out`. */
  describe(source: string, out: string): string;
  twinOf(description: Buffer, reading: Reading): Twin;
  /** Writes one language's bindings to the folder `out`, with the project's own configuration. */
  generate(target: string, crate: { library: string; features: readonly string[] }, out: string): string;
  readonly lanes: Readonly<Partial<Record<LanguageName, RealLane>>>;
}

export interface Reading {
  readonly capabilities: Capabilities;
  /** Set where the source was an interface file. */
  readonly isFile: boolean;
  readonly config: Table;
}

/** For a generator that writes only a header, for functions that are in C's ABI already. A crate need not depend on it. */
export interface HeaderReader extends Detection {
  readonly kind: "header";
  /** Writes the header to the file `out`. Without a configuration it is one for C. */
  generate(out: string, configFile: string | undefined): string;
  /** The macros that guard conditional declarations, and whether each holds in a build with these `cfg`s of Rust's. */
  macrosIn(config: Table, cfgs: readonly string[]): ReadonlyMap<string, boolean>;
}

/** How `bindcheck check` reads the projects that use a generator. */
export type ProjectReader = BindingsReader | HeaderReader;

/** What stands at a dotted key of a configuration. */
export function settingAt(config: Table, key: string): unknown {
  return key.split(".").reduce<unknown>((table, name) => (table as Table | undefined)?.[name], config);
}

export function textsAt(config: Table, key: string): string[] | undefined {
  const setting = settingAt(config, key);
  return Array.isArray(setting) ? setting.map(String) : undefined;
}
