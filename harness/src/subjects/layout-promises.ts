import type { LanguageName } from "../languages/consumer.js";
import type { Difference } from "../model/layout/compare.js";
import type { Files } from "../support/project-files.js";

/** clang reads a header as C, and clang++ as C++; likewise gcc and g++. */
export type Compiler = "gcc" | "clang" | "g++" | "clang++";

export interface Header {
  /** Below `generated/`. */
  readonly path: string;
  /** Those that must take it, alone and twice. */
  readonly compilers: readonly Compiler[];
  /** Another header below `generated/`, which its users are told to include first. */
  readonly after?: string;
  /** Set on the header that declares the library's functions. */
  readonly declares?: true;
  /** Set where it does so in C++. */
  readonly isCpp?: true;
}

/** The same header, as MinGW reads it. */
export function forWindows(header: Header): Header {
  return { ...header, compilers: ["gcc"] };
}

/** Two generated libraries in one process. Both scripts run in the lane's folder, after the build. */
export interface Neighbour {
  /** Builds the crate under another name, and generates its bindings. */
  readonly make: string;
  /** They go into `run/`. */
  readonly files: Files;
  /** Loads both libraries through their bindings. */
  readonly script: string;
}

/** What a subject promises of its binary interface. */
export interface LayoutPromises {
  /** The lanes that take their declarations from a header. Only the one that `declares` need be generated. */
  readonly headers?: Readonly<Partial<Record<LanguageName, readonly Header[]>>>;
  /** Rust stubs for the library's author, below `generated/`. They must declare what the lane's header does. */
  readonly scaffolds?: Readonly<Partial<Record<LanguageName, string>>>;
  /** The dependencies whose own functions the library exports. */
  readonly runtimeCrates?: readonly string[];
  /** Every symbol that it has the library export starts with this, in lower or upper case. */
  readonly prefix?: string;
  /** The lanes whose bindings refuse a library in which a signature has changed. */
  readonly refusesSkew?: readonly LanguageName[];
  readonly neighbours?: Readonly<Partial<Record<LanguageName, Neighbour>>>;
  /** For a difference that the bindings make on purpose, and undo themselves. */
  isDeliberate?(difference: Difference, language: LanguageName | "all"): boolean;
}
