import type { ToolchainName } from "../../runners/runner.js";
import { nativeAuditing } from "../auditing.js";
import { type Artifact, type Consumer, artifactFiles } from "../consumer.js";
import { linkedLibraryPath } from "../library-path.js";

/** One way to fill the dispatch table, with the platform that it is for. */
export interface Loader extends Pick<Consumer, "run" | "heap" | "auditing" | "portable"> {
  readonly toolchain: ToolchainName;
  readonly artifact: Artifact;
  /** Shell words for the compiler. */
  readonly compiler: string;
  /** The file of the runtime that implements `bc_platform.h`. */
  readonly platform: string;
  /** What the consumer loads. Absent where the library is linked. */
  readonly path?: string;
  /** The last arguments of the compiler. */
  readonly link: string;
  /** How a plain reproducer is linked and run. */
  readonly plain?: { readonly link: string; readonly run: string };
}

/** A link to `lib/`, with a space, and characters of two, three and four bytes in UTF-8. */
export const awkwardFolder = "build/lib ø 库 𝄞";

const started = "exec ${BINDCHECK_WRAPPER:-} build/consumer";

const posix = {
  toolchain: "c",
  compiler: "${CC:-cc}",
  platform: "bc_posix.c",
  run: `LD_PRELOAD="$HEAP_WATCH" ${started}`,
  auditing: nativeAuditing("CFLAGS"),
  heap: { ignore: [] },
  portable: {},
} as const;

export const loaders = {
  c: {
    ...posix,
    artifact: "shared",
    path: `${awkwardFolder}/${artifactFiles.shared}`,
    link: "-pthread -ldl -o build/consumer",
    plain: { link: "-L lib -lprobe -o build/consumer", run: `${linkedLibraryPath}\n${started}` },
  },
  "c-static": {
    ...posix,
    artifact: "static",
    link: `-DBC_STATIC lib/${artifactFiles.static} -pthread -ldl -lm -o build/consumer`,
    plain: { link: `lib/${artifactFiles.static} -pthread -ldl -lm -o build/consumer`, run: started },
  },
  "c-windows": {
    toolchain: "windows",
    artifact: "windows",
    // `CC` is the host's compiler. This is the name by which Rust's build scripts find the target's.
    compiler: "${CC_x86_64_pc_windows_gnu:-x86_64-w64-mingw32-gcc}",
    platform: "bc_windows.c",
    path: `${awkwardFolder}/${artifactFiles.windows}`,
    link: "-o build/consumer.exe",
    // Wine reads the names of files in the locale's encoding.
    run: 'LC_ALL=C.UTF-8 WINEDEBUG="${WINEDEBUG:--all}" exec wine build/consumer.exe',
  },
} as const satisfies Record<string, Loader>;
