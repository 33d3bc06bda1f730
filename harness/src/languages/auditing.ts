import type { MisuseKind } from "../model/audit-patterns.js";

/** A way to run a consumer so that a memory fault ends it. */
export interface Instrument {
  /** What then watches the consumer, for the report. */
  readonly watchers: readonly string[];
  /** Shell lines that set the variables of `Consumer.run`, and of `Consumer.build` where it `rebuilds`. */
  readonly settings: string;
  readonly rebuilds?: true;
}

/** What a language offers the check `safety`. */
export interface Auditing {
  readonly instrument: Instrument;
  /** For `--valgrind`. */
  readonly valgrind?: Instrument;
  /** The misuse that its runtime can commit, with the lines that docs/protocol.md lists for each. */
  readonly misuse: readonly MisuseKind[];
  /** Why some of the rest cannot be committed at all. */
  readonly impossible?: Readonly<Partial<Record<MisuseKind, string>>>;
  /** Set where the language's integers cannot go beyond 64 bits, so only narrower types can be overrun. */
  readonly machineIntegers?: true;
  /** Set where the library cannot start a thread, so no future is woken by one. */
  readonly threadless?: true;
}

export const closings = [
  "use after close",
  "closing twice",
  "closing from a callback",
  "iterator outlives owner",
] as const satisfies MisuseKind[];

export function because(reason: string, kinds: readonly MisuseKind[]): Auditing["impossible"] {
  return Object.fromEntries(kinds.map((kind) => [kind, reason]));
}

/** For a runtime that can commit every misuse but the `impossible`. `release` is its style's explicit release. */
export function allMisuse(
  kinds: readonly MisuseKind[],
  release: unknown,
  impossible: Auditing["impossible"] = {},
): Pick<Auditing, "misuse" | "impossible"> {
  const reasons = {
    ...(release === undefined && because("The bindings have no explicit release.", closings)),
    ...impossible,
  };
  return { misuse: kinds.filter((kind) => !(kind in reasons)), impossible: reasons };
}

export const fixedIntegers = because("The language's integer types cannot hold such a value.", [
  "integer out of range",
]);
export const closedEnums = because("The language's enums cannot hold such a value.", ["enum out of range"]);
export const oneThread = because("An object cannot be shared between threads.", ["several threads"]);

const poisonedHeap = "a poisoned C heap (glibc)";

/** glibc then fills each block that is freed, so that a late read gives a wrong value or a crash. */
export function onPoisonedHeap(watchers: readonly string[], variables: string): Instrument {
  return { watchers: [...watchers, poisonedHeap], settings: `export MALLOC_PERTURB_=165 ${variables}` };
}

/** The first report ends the process, so that the trace places it. `flags` is added to the variable's own value. */
export function sanitized(variable: string, flags: string): Instrument {
  return {
    watchers: ["AddressSanitizer", "LeakSanitizer", "UBSan"],
    settings: [
      `export ${variable}="\${${variable}:-} ${flags}"`,
      "export ASAN_OPTIONS=detect_leaks=1:detect_stack_use_after_return=1:color=never",
      "export UBSAN_OPTIONS=halt_on_error=1:print_stacktrace=1:color=never",
    ].join("\n"),
    rebuilds: true,
  };
}

/**
 * For bindings with glue in C, whose compiler takes `$CFLAGS`. The runtime is not instrumented, so the sanitizer is loaded
 * before it, and leaves it its own signals and leaks.
 */
export function withSanitizedGlue({ watchers, settings }: Instrument): Instrument {
  return {
    watchers: [...watchers.filter((each) => each !== poisonedHeap), "AddressSanitizer and UBSan on the glue"],
    settings: [
      settings,
      'export CFLAGS="${CFLAGS:-} -g1 -fsanitize=address,undefined -fno-sanitize-recover=all"',
      'export HEAP_WATCH="$(cc -print-file-name=libasan.so)" PYTHONMALLOC=malloc',
      "export ASAN_OPTIONS=detect_leaks=0:handle_segv=0:color=never UBSAN_OPTIONS=print_stacktrace=1:color=never",
    ].join("\n"),
    rebuilds: true,
  };
}

/** For C and C++, whose `run` script starts the consumer through `$BINDCHECK_WRAPPER`. */
export function nativeAuditing(variable: string): Auditing {
  const outside = ["use after close", "closing twice", "closing from a callback", "enum out of range"] as const;
  return {
    instrument: sanitized(variable, "-g1 -fsanitize=address,undefined -fno-sanitize-recover=all"),
    valgrind: {
      watchers: ["Valgrind"],
      settings: 'export BINDCHECK_WRAPPER="valgrind -q --error-exitcode=99 --exit-on-first-error=yes --leak-check=no"',
    },
    misuse: ["cancel races completion"],
    impossible: {
      ...because("In C and C++ only what the subject's contract allows is tried.", outside),
      ...because("The language has no collector.", ["collection during a call"]),
      ...fixedIntegers,
    },
  };
}
