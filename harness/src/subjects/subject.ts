import type { Consumer, LanguageName, Limit } from "../languages/consumer.js";
import type { Packaging } from "../languages/packaging.js";
import type { Custody } from "../model/audit-patterns.js";
import type { Capabilities, Feature } from "../model/capabilities.js";
import type { Cause } from "../model/cause.js";
import type { InterfaceFormat } from "../model/file/document.js";
import { type Interface, type Signature, emptyInterface } from "../model/interface.js";
import type { PlatformName } from "../model/platform.js";
import type { Call } from "../model/scenario.js";
import type { Input, NamePosition } from "../model/trial.js";
import type { ToolchainName } from "../runners/runner.js";
import type { Files } from "../support/project-files.js";
import type { LayoutPromises } from "./layout-promises.js";
import type { Regeneration } from "./regeneration.js";
import type { ProjectReader } from "./projects/reader.js";
import type { AppleFiles, Shipping } from "./shipping.js";

/** Where a generator's crates come from. */
export interface Source {
  readonly version: string;
  readonly checkout?: Checkout;
}

/** Its root, and the folder of each crate in it. A crate that it lacks comes from the registry. */
export interface Checkout {
  readonly root: string;
  readonly crates: Readonly<Record<string, string>>;
}

/** A package of the subject's own that its bindings import, and that is no crate. Without it the lane is not run. */
export interface RuntimePackage {
  readonly name: string;
  /** The environment variable in which a user can name a folder or tarball of it. */
  readonly variable: string;
  /** Installs it, from that variable if it is set. It runs once, with the network, in the folder that becomes `$RUNTIME`. */
  readonly script: (source: Source) => string;
}

export interface Lane {
  readonly consumer: Consumer;
  /** The generator's own name for the language. */
  readonly target: string;
  readonly runtime?: RuntimePackage;
  /** Set by bindcheck, on a lane that it has moved to another platform than the machine's own. */
  readonly platform?: PlatformName;
  /** Features of the subject that its documentation withholds from this language, each with the reason. */
  readonly without?: Readonly<Partial<Record<Feature, string>>>;
  /** Set where the bindings end the process on a panic in a function that declares no errors. */
  readonly stopsOnPanic?: true;
  /** For shapes that its documentation withholds: the reason, if this signature has one. */
  refuses?(signature: Signature, api: Interface): string | undefined;
  /** More arguments of `cargo rustc`, for a consumer whose artifact is not the shared library. */
  readonly cargoArguments?: readonly string[];
  /** Limits of the style, beyond those of the language. */
  readonly limits?: readonly Limit[];
  /** Where the bindings' paths or names depend on the interface's options, or on where its types are declared. */
  configured?(api: Interface): Lane;
}

/** The lane as it builds and calls this interface. */
export function configuredFor(lane: Lane, api: Interface): Lane {
  return lane.configured?.(api) ?? lane;
}

/** A lane from the function that makes it for any interface. */
export function configurable(make: (api: Interface) => Lane): Lane {
  const configured = (api: Interface): Lane => ({ ...make(api), configured });
  return configured(emptyInterface);
}

/**
 * The versions of a subject that are driven in one way. The crate and its library are always named `probe`. Scripts
 * are POSIX shell and run in a lane's folder (see `Consumer`), with the generator on `PATH`, and with cargo set up to
 * build `crate/` offline.
 */
export interface Dialect {
  readonly capabilities: Capabilities;
  readonly layout?: LayoutPromises;
  readonly lanes: Readonly<Partial<Record<LanguageName, Lane>>>;
  /** Set where records are documented to compare by value. Otherwise one that does not is only a note. */
  readonly promisesEquality?: true;
  /** For the table of an audit. */
  readonly custody?: Custody;
  /** The interface as the generator will see it, where it implies or demands more than was declared. */
  complete?(api: Interface): Interface;
  /** Puts the generator's programs in `./bin`. It runs with the network, in a folder that holds `files`. */
  install(source: Source): { readonly script: string; readonly files?: Files };
  /**
   * For a generator that builds the crate itself, in a way of its own: a script that compiles the dependencies in that
   * way too. It runs once, beside the `Cargo.toml` of an empty crate whose target folder is `target`.
   */
  readonly warmUp?: string;
  /** The crate's `Cargo.toml` and sources. bindcheck adds the support crate, as `support/`. A `build.rs` may run the generator. */
  crate(api: Interface, source: Source): Files;
  /**
   * For subjects that work by macros: `src/lib.rs` with none of them. When the crate fails to build and this builds,
   * the fault is the subject's. Without it, a crate that fails to build is a harness error. Where other files have
   * macros too, it gives all that are to be replaced.
   */
  bareSource?(api: Interface): string | Files;
  /**
   * For a plain reproducer: the files of `src/`, with no support crate. The function of `call` has its values written
   * out, and no other is called. It may throw `NotPlain`.
   */
  plainSource?(api: Interface, call?: Call): Files;
  /**
   * For subjects that also read an interface file: that file. Bindings made from it must work with a library that has
   * more declarations, and other names for parameters and fields, because one library then serves many builds.
   */
  idl?(api: Interface): Files;
  /**
   * Set where the generator reads only the crate's source, and the library needs nothing from the bindings. One
   * library then serves every part of its batch, and a search for a compiler's error builds none.
   */
  readonly readsSource?: true;
  /**
   * With `idl`: the positions whose names the library need not share with the file. It gives them neutral ones, so that
   * a name which Rust cannot spell can still be tried. Parameters and fields, when absent.
   */
  readonly unsharedNames?: readonly NamePosition[];
  /** @deprecated Leave `"field"` out of `unsharedNames`. */
  readonly exportsFieldNames?: true;
  /** What the generator is given besides signatures, by a part of its name. The output must mention each. */
  alsoDeclared?(api: Interface): readonly string[];
  /** Has the generator read the interface, for no one language. A failure here belongs to every lane. */
  accept?(input: Input): string;
  /** How long `accept` or `generate` may take before it counts as hung. 90 when absent. */
  readonly generatorSeconds?: number;
  /** Set where the generator needs none of a language's tools. A lane that only generates then needs no image of its own. */
  readonly generatesAlone?: true;
  /** Leaves the lane's bindings, and nothing else, in `generated/`. */
  generate(lane: Lane, input: Input): string;
  /** For the check `determinism`: other input formats, clean-up and a drift check, where the subject has them. */
  readonly regeneration?: Regeneration;
  /** For the check `package`: how each language takes up the output, or why that is not tried. Absent if it is no package. */
  readonly packages?: Readonly<Partial<Record<LanguageName, Packaging | ((api: Interface) => Packaging) | string>>>;
  /** For the same check: the packages that the generator's own command builds, with the library inside. */
  readonly ships?: Readonly<Partial<Record<LanguageName, Shipping>>>;
  /** For the same check, where the Swift lane is meant for iOS and macOS. */
  readonly apple?: AppleFiles;
}

export interface Subject {
  readonly name: string;
  readonly defaultVersion: string;
  /** The crate whose version is the subject's, by which a checkout is recognised. */
  readonly mainCrate: string;
  /** Its own kinds of interface file, which `--idl` then reads for any subject. */
  readonly formats?: readonly InterfaceFormat[];
  /** Its faults that the catalogue holds. */
  readonly causes?: readonly Cause[];
  /** Each with the range of versions that it covers. */
  readonly dialects: readonly { readonly versions: string; readonly dialect: Dialect }[];
  /** Set where `bindcheck check` can read a crate that uses it. */
  readonly projects?: ProjectReader;
}

export function unsharedNames({ unsharedNames: given, exportsFieldNames }: Dialect): readonly NamePosition[] {
  return given ?? ["parameter", "callback-parameter", ...(exportsFieldNames ? [] : (["field"] as const))];
}

/** Where the generator runs for a lane. */
export function generatorToolchain({ generatesAlone }: Dialect, { consumer }: Lane): ToolchainName {
  return generatesAlone ? "rust" : consumer.toolchain;
}
