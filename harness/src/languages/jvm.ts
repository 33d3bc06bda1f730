import { misuseKinds } from "../model/audit-patterns.js";
import type { TimeKind } from "../model/type.js";
import { type Auditing, allMisuse, closedEnums, fixedIntegers, onPoisonedHeap, withSanitizedGlue } from "./auditing.js";
import { type Consumer, artifactFiles } from "./consumer.js";
import type { Timing } from "./timing.js";

/** The `run` script of any language on the JVM, whose prepared folder holds `consumers/jvm` as `jvm/`. */
export function jvmRun(environment: string, classPath: string, mainClass: string): string {
  return [
    `export BINDCHECK_LIBRARY="$PWD/lib/${artifactFiles.shared}"`,
    'set -- "@$PREPARED/jvm/java.options" "-Djna.tmpdir=$PWD/build" -XX:ErrorFile=build/crash.log',
    environment,
    `LD_PRELOAD="$HEAP_WATCH" exec java "$@" \${JAVA_FLAGS:-} -cp "${classPath}:build/consumer" ${mainClass}`,
  ].join("\n");
}

/** With `-Xbatch` a caller waits for the compiler, so the warm-up does as much on a busy machine as on an idle one. */
export const jvmTiming: Timing = {
  warmUpMilliseconds: 250,
  settings: 'export JAVA_FLAGS="-XX:TieredStopAtLevel=4 -Xbatch -Xms512m -XX:+AlwaysPreTouch ${JAVA_FLAGS:-}"',
};

export const jvmHeap: Consumer["heap"] = { ignore: ["libjvm", "libjava", "libjimage", "libzip", "libnio"] };

/** `release` is the style's explicit release. */
export function jvmAuditing({ release, jni }: { readonly release: string; readonly jni?: true }): Auditing {
  const flags = 'JAVA_FLAGS="${JAVA_FLAGS:-} -Xcheck:jni -Xmn4m"';
  const own = onPoisonedHeap(["-Xcheck:jni", "frequent collection"], flags);
  return {
    instrument: jni ? withSanitizedGlue(own) : own,
    ...allMisuse(misuseKinds, release, { ...fixedIntegers, ...closedEnums }),
  };
}

export const jvmTimeTypes: Readonly<Record<TimeKind, string>> = {
  timestamp: "java.time.Instant",
  duration: "java.time.Duration",
};
