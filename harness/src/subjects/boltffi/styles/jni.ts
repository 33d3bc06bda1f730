import { linkedLibraryPath } from "../../../languages/library-path.js";

/** The C glue of the Kotlin and Java bindings, built as the library that their loaders look for first. */
export const jniGlue = {
  compile:
    'cc -c -fPIC -I "$JAVA_HOME/include" -I "$JAVA_HOME/include/linux" generated/jni/jni_glue.c -o build/jni_glue.o',
  link: "mkdir -p build/jni && cc -shared build/jni_glue.o -L lib -lprobe -o build/jni/libprobe_jni.so",
  environment: [linkedLibraryPath, 'set -- "$@" "-Djava.library.path=$PWD/build/jni"'].join("\n"),
} as const;
