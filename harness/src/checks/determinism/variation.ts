import type { Interface } from "../../model/interface.js";
import type { Files } from "../../support/project-files.js";
import { quote } from "../../support/shell.js";

/** One way to generate that must not change the output. */
export interface Variation {
  /** Completes "the output differs …". */
  readonly when: string;
  /** The folder to work in, in place of the usual one. */
  readonly folder?: string;
  /** For the generator and for `--post-generate`. */
  readonly env?: Readonly<Record<string, string>>;
  /** The start of a command that runs another. */
  readonly wrapper?: string;
  /** Stands in for the dialect's `generate`, and may need `files`. */
  readonly script?: string;
  readonly files?: (api: Interface) => Files;
  /** The library is built anew. */
  readonly rebuilt?: true;
}

/** Something about the machine. */
export interface Circumstance extends Variation {
  /** A script that fails where it cannot be changed, and what is then missing. */
  readonly needs?: { readonly script: string; readonly what: string };
}

export const usualFolder = "first";

export const again: Variation = { when: "from one run to the next" };

export const afterRebuilding: Variation = { when: "after the crate is built again", rebuilt: true };

const oneProcessor = `taskset -c "$(taskset -cp $$ | sed 's/.*: //; s/[^0-9].*//')"`;

/** About 400 days. It is in the past, since in the future cargo would take its whole cache for unused. */
const earlierClock = "faketime -f -34567890";

export const circumstances: readonly Circumstance[] = [
  { when: "in another folder", folder: "another földer/deeper" },
  {
    when: "under another locale",
    env: { LANG: "tr_TR.UTF-8", LC_ALL: "tr_TR.UTF-8" },
    needs: { script: "locale -a | grep -qi '^tr_TR.utf'", what: "the locale tr_TR.UTF-8" },
  },
  // Written as a rule, which needs no database of zones. No place on earth has this offset.
  { when: "in another time zone", env: { TZ: "FAR-13:37" } },
  { when: "at another time", wrapper: earlierClock, needs: { script: `${earlierClock} true`, what: "faketime" } },
  {
    when: "with another number of threads",
    env: { RAYON_NUM_THREADS: "1" },
    wrapper: oneProcessor,
    needs: {
      script: `[ "$(nproc)" -gt 1 ] && ${oneProcessor} true`,
      what: "taskset and a second processor",
    },
  },
];

/** All of them at once, so that a sound generator costs one run. */
export function together(all: readonly Variation[]): Variation {
  return {
    when: "when several circumstances change at once",
    folder: all.find(({ folder }) => folder !== undefined)?.folder,
    env: Object.fromEntries(all.flatMap(({ env = {} }) => Object.entries(env))),
    wrapper: all.flatMap(({ wrapper }) => wrapper ?? []).join(" ") || undefined,
  };
}

export function scriptOf({ wrapper, script }: Variation, usual: string): string {
  return wrapper === undefined ? (script ?? usual) : `${wrapper} sh -ec ${quote(script ?? usual)}`;
}
