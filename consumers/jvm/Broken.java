package bindcheck;

/** A fault of the consumer itself, which must never pass for one of the bindings. */
public final class Broken extends Error {
    private static final long serialVersionUID = 1;

    public Broken(String message) {
        super(message);
    }
}
