import { type Reflection, probeScript } from "../layout-probes.js";
import { compileScript } from "./compile.js";
import type { DartStyle } from "./style.js";

const redirectImports = String.raw`s/^(import\s+(.))dart:ffi\2/$1package:recording\/recording_ffi.dart$2/`;

/** Dart forgets a function's native type once it is bound, so a copy of the bindings is given a dart:ffi that keeps it. */
export function reflection(style: DartStyle): Reflection {
  return probeScript(
    ["declarations.dart", "recording_ffi.dart"],
    [
      style.environment,
      "rm -rf build/copy && mkdir -p build/recording/lib && cp run/recording_ffi.dart build/recording/lib",
      `cp -R ${style.packageRoot} build/copy`,
      style.library !== undefined && `cp build/copy/lib/${style.library} build/copy/lib/probe.dart`,
      `find build/copy -name '*.dart' -exec perl -pi -e '${redirectImports}' {} +`,
      compileScript({ probe: "copy", recording: "recording" }, "run/declarations.dart", "build/declarations.dill"),
      "dart build/declarations.dill",
    ],
  );
}
