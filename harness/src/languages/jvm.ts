import { misuseKinds } from "../model/audit-patterns.js";
import { type Auditing, allMisuse, closedEnums, fixedIntegers, onPoisonedHeap } from "./auditing.js";
import { type Consumer, artifactFiles } from "./consumer.js";

/** The `run` script of any language on the JVM, whose prepared folder holds `consumers/jvm` as `jvm/`. */
export function jvmRun(environment: string, classPath: string, mainClass: string): string {
  return [
    `export BINDCHECK_LIBRARY="$PWD/lib/${artifactFiles.shared}"`,
    'set -- "@$PREPARED/jvm/java.options" "-Djna.tmpdir=$PWD/build" -XX:ErrorFile=build/crash.log',
    environment,
    `LD_PRELOAD="$HEAP_WATCH" exec java "$@" \${JAVA_FLAGS:-} -cp "${classPath}:build/consumer" ${mainClass}`,
  ].join("\n");
}

export const jvmHeap: Consumer["heap"] = { ignore: ["libjvm", "libjava", "libjimage", "libzip", "libnio"] };

/** `release` is the style's explicit release. */
export function jvmAuditing(release: string): Auditing {
  const flags = 'JAVA_FLAGS="${JAVA_FLAGS:-} -Xcheck:jni -Xmn4m"';
  return {
    instrument: onPoisonedHeap(["-Xcheck:jni", "frequent collection"], flags),
    ...allMisuse(misuseKinds, release, { ...fixedIntegers, ...closedEnums }),
  };
}
