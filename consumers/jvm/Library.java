package bindcheck;

import com.sun.jna.Native;

/** The reference library's own functions, which bypass the bindings. Direct mapping leaves the C heap alone. */
final class Library {
    static {
        Native.register(Library.class, System.getenv("BINDCHECK_LIBRARY"));
    }

    static native void bindcheck_step(int step);

    static native int bindcheck_pending();

    private Library() {}
}
