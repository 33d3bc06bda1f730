import { linkedLibraryPath } from "./library-path.js";

/** The members of a Kotlin or Java style that build C glue as the library which the bindings load by `name`. */
export function jniGlue(
  name: string,
  source: string,
): { jni: true; compile: string; link: string; environment: string } {
  const includes = '-I "$JAVA_HOME/include" -I "$JAVA_HOME/include/linux"';
  return {
    jni: true,
    compile: `cc -c -fPIC \${CFLAGS:-} ${includes} ${source} -o build/glue.o`,
    link: `mkdir -p build/jni && cc -shared \${CFLAGS:-} build/glue.o -L lib -lprobe -o build/jni/lib${name}.so`,
    environment: [linkedLibraryPath, 'set -- "$@" "-Djava.library.path=$PWD/build/jni"'].join("\n"),
  };
}
