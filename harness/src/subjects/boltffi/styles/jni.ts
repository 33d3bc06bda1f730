import { jniGlue } from "../../../languages/jni.js";

/** Under the name that the loaders of the Kotlin and Java bindings look for first. */
export const glue = jniGlue("probe_jni", "generated/jni/jni_glue.c");
