import type { Artifact } from "../languages/consumer.js";
import type { Interface } from "../model/interface.js";
import type { Input } from "../model/trial.js";
import type { Files } from "../support/project-files.js";
import type { Lane } from "./subject.js";

/** Another form of the same interface, from which the generator must write the same bytes. */
export interface Format {
  /** Completes "generated from …". */
  readonly name: string;
  /** What the script needs beside the usual input. */
  readonly files?: (api: Interface) => Files;
  /** The build of the library that the script reads, if that is not the shared one. */
  readonly reads?: Artifact;
  /** Stands in for `Dialect.generate`. */
  readonly script: string;
}

/** `extra` is a file that the user added, and `stale` the output for a library of another name. */
export type Drift = "equal" | "changed" | "missing" | "extra" | "stale";

/** How the generator looks after a folder that it has written before. The scripts all use one such folder. */
export interface Upkeep {
  /** Where the lane's bindings are in it, from the lane's folder. */
  readonly bindings: string;
  /** Generates into it. */
  readonly write: string;
  /**
   * Generates into it for a library of another name, so that the files have other names too. Set where `write` must
   * remove what that left, and keep the user's files.
   */
  readonly writeFormer?: string;
  /** Compares it with what `write` would leave, and changes nothing. */
  readonly check: string;
  /** As documented. */
  readonly exitCodes: Readonly<Partial<Record<Drift, number>>>;
}

/** What a subject offers to someone who generates more than once. */
export interface Regeneration {
  formats(lane: Lane, input: Input): readonly Format[];
  upkeep?(lane: Lane, input: Input, version: string): Upkeep | undefined;
}
