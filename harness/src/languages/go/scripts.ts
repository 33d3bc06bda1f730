import { linesOf } from "../../support/code.js";
import { projectFiles } from "../../support/project-files.js";
import type { Consumer } from "../consumer.js";
import type { GoStyle } from "./style.js";

/** Each of these is part of the key of Go's build cache, so none may name a lane's folder. */
export const settings = [
  "export GOENV=off GOTOOLCHAIN=local GOPROXY=off GOFLAGS='-trimpath -buildvcs=false'",
  "export CGO_ENABLED=1 CGO_CFLAGS=-O0 CGO_LDFLAGS=-O0",
];

/** What generated packages are likely to import, beyond what the runtime does. */
const standardPackages = "encoding/binary encoding/json io iter reflect runtime/cgo sync/atomic unicode/utf8";

/** The copy gets its name in one step, because several builds may be making one. */
export const warmCache = [
  'export GOCACHE="$SCRATCH/go-cache"',
  'if [ ! -d "$GOCACHE" ]; then',
  '  cp -R "$PREPARED/go-cache" build/go-cache',
  '  mv build/go-cache "$SCRATCH" 2>/dev/null || [ -d "$GOCACHE" ]',
  "fi",
];

/** A workspace lets the build run in the lane's folder, so that diagnostics have paths from there. */
function workspace(modules: string): string[] {
  return ['export GOWORK="$PWD/build/go.work"', 'rm -f "$GOWORK"', `go work init ${modules}`];
}

/** No optimisation, inlining or debugging data, and every error in place of the first ten. */
const quickly = "-N -l -dwarf=false -e";

/** Under the race detector the consumer's own packages are not instrumented, so only the bindings can be blamed. */
const unwatched = "${RACE_DETECTOR:+-race=false}";
const raceDetector = `\${RACE_DETECTOR:+-race} -gcflags="consumer/...=${unwatched}"`;

export function scripts(style: GoStyle, optimised = false): Pick<Consumer, "prepare" | "compile" | "build" | "run"> {
  const flags = optimised ? "-dwarf=false" : quickly;
  const common = [settings, optimised && "export CGO_CFLAGS=-O2", warmCache, style.environment];
  const goBuild = `go build -gcflags="${style.module}/...=${flags} \${BINDINGS_GCFLAGS:-}"`;
  return {
    prepare: {
      files: projectFiles("consumers/go"),
      script: linesOf([settings, `GOWORK=off GOCACHE="$PWD/go-cache" go build ./bindcheck ${standardPackages}`]).join(
        "\n",
      ),
    },
    compile: linesOf([common, workspace("generated"), `${goBuild} ./generated/...`]).join("\n"),
    build: linesOf([
      common,
      style.link,
      workspace("generated consumer"),
      `LIBRARY_PATH="$PWD/lib:$PWD/build" ${goBuild} ${raceDetector} -gcflags="${flags} ${unwatched}" -ldflags='-s -w' -o build/consumer ./consumer`,
    ]).join("\n"),
    run: [
      'export LD_LIBRARY_PATH="$PWD/lib" DYLD_LIBRARY_PATH="$PWD/lib"',
      'LD_PRELOAD="$HEAP_WATCH" exec build/consumer',
    ].join("\n"),
  };
}
