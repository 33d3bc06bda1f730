import { type Reflection, probeScript } from "../layout-probes.js";

/** For bindings that reach the library through JNA. */
export const reflection: Reflection = probeScript(
  ["Declarations.java"],
  'java "@$PREPARED/jvm/java.options" "-Djna.tmpdir=$PWD/build" -cp "$KOTLIN_RUNTIME_CP:build/bindings" ' +
    "run/Declarations.java build/bindings",
);
