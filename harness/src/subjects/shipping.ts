import type { Artifact } from "../languages/consumer.js";
import type { Installing } from "../languages/installing.js";
import type { Code } from "../support/code.js";
import type { Files } from "../support/project-files.js";

/** The package that the generator's own command builds for one lane, from a small crate as a user would write it. */
export interface Shipping extends Installing {
  /** The files of the crate that differ from an empty interface's. */
  readonly crate: Files;
  /** The build that `pack` finds in `lib/`. Absent where it builds the crate itself. */
  readonly library?: { readonly artifact: Artifact; readonly cargoArguments?: readonly string[] };
  /** Runs as `Dialect.generate` does, in the lane's toolchain, and leaves the packages in `dist/`. */
  readonly pack: Code;
  /** The line that the program must print. */
  readonly prints: string;
}

/** The calls of a shipped crate's two functions, by their names in one language. */
export const calls = (add: string, greet: string): string[] => [`${add}(2, 3)`, `${greet}("you")`];

/** What a program prints for those calls. */
export const sumAndGreeting = "5 hello you";

/** What the Swift lane's output gives to a build for Apple's systems. The paths start at `generated/`. */
export interface AppleFiles {
  readonly headerFolder: string;
  /** Absent where the library's author writes it. */
  readonly moduleMap?: string;
}
