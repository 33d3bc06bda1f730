import { probeScript } from "../../checks/layout/probe-files.js";
import type { Reflection } from "../../checks/layout/promises.js";

/** For bindings that reach the library through JNA. */
export const reflection: Reflection = probeScript(
  ["Declarations.java"],
  'java "@$PREPARED/jvm/java.options" "-Djna.tmpdir=$PWD/build" -cp "$KOTLIN_RUNTIME_CP:build/bindings" ' +
    "run/Declarations.java build/bindings",
);
