import { type Reflection, probeScript } from "../layout-probes.js";
import type { JavaStyle } from "./style.js";

/** A method handle does not tell its descriptor, so a copy of the bindings is made to hand each to the probe. */
export function downcalls({ sources, environment }: JavaStyle, javac: string): Reflection {
  return probeScript(
    ["Downcalls.java"],
    [
      "rm -rf build/recording && mkdir -p build/recording/sources",
      `for file in $(grep -rlF '.downcallHandle(' ${sources}); do`,
      String.raw`  sed -E 's/(\w+)\.downcallHandle\(/bindcheck.Downcalls.recorded(\1, /' "$file" > "build/recording/sources/$(basename "$file")"`,
      "done",
      `${javac} -cp build/bindings -d build/recording run/Downcalls.java build/recording/sources/*.java`,
      'set -- "@$PREPARED/jvm/java.options"',
      environment,
      'java "$@" -cp build/recording:build/bindings bindcheck.Downcalls build/bindings',
    ],
  );
}
