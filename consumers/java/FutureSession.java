package bindcheck;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/** A session whose async calls are futures. */
public abstract class FutureSession extends Session {
    /** Writes the outcome of a future that has completed. */
    protected interface Outcome {
        void write(Writer out) throws Throwable;
    }

    protected record Pending(CompletableFuture<?> future, Outcome outcome) {}

    private static final Executor REPLIES = Executors.newSingleThreadExecutor();

    // An outcome is written on a thread of its own, as in an application, and never inside the library's callback.
    private final Executor outcomes = Executors.newSingleThreadExecutor();

    protected abstract Pending begin(String key, Reader script);

    @Override
    protected final Runnable start(String key, Reader script, CountDownLatch ended) {
        Pending pending = begin(key, script);
        pending.future.whenCompleteAsync((value, error) -> {
            finish(script.step, pending);
            ended.countDown();
        }, outcomes);
        return () -> pending.future.cancel(true);
    }

    private void finish(int step, Pending pending) {
        try {
            Writer out = new Writer(step);
            pending.outcome.write(out);
            send(out);
        } catch (CancellationException cancelled) {
            say(step, "cancelled");
        } catch (Throwable error) {
            failed(step, error);
        }
    }

    /** The value of a completed future. It throws the exception itself, and not a wrapper of it. */
    protected static <T> T resultOf(CompletableFuture<T> future) throws Throwable {
        try {
            return future.join();
        } catch (CompletionException wrapper) {
            throw wrapper.getCause();
        }
    }

    /** Throws where a callback's reply is a failure. Otherwise tells whether an error of its domain follows. */
    protected static boolean repliesWithError(Reader script) {
        String kind = script.word();
        if (kind.equals("fail")) throw new RuntimeException(script.string());
        return kind.equals("err");
    }

    /** Throws an exception that the bindings' interface declares, from a method that does not repeat that. */
    @SuppressWarnings("unchecked")
    protected static <T extends Throwable> RuntimeException unchecked(Throwable error) throws T {
        throw (T) error;
    }

    /** The future of a callback's async method, which is completed on another thread. */
    protected static <T> CompletableFuture<T> later(Callable<T> work) {
        CompletableFuture<T> future = new CompletableFuture<>();
        REPLIES.execute(() -> {
            try {
                future.complete(work.call());
            } catch (Throwable error) {
                future.completeExceptionally(error);
            }
        });
        return future;
    }

    protected static List<Byte> listed(byte[] bytes) {
        List<Byte> items = new ArrayList<>();
        for (byte each : bytes) items.add(each);
        return items;
    }

    protected static byte[] unlisted(List<Byte> items) {
        byte[] bytes = new byte[items.size()];
        for (int at = 0; at < bytes.length; at++) bytes[at] = items.get(at);
        return bytes;
    }

    protected static ByteBuffer directBuffer(byte[] bytes) {
        return ByteBuffer.allocateDirect(bytes.length).put(0, bytes);
    }

    /**
     * The exception that carries an error, from its public constructor. Where the bindings offer none, no user can
     * throw the error either. That is their fault, so it reaches Rust as a failure and does not stop the build.
     */
    protected static RuntimeException carry(Class<? extends RuntimeException> carrier, Object error) {
        try {
            return carrier.getConstructor(error.getClass()).newInstance(error);
        } catch (ReflectiveOperationException missing) {
            return new UnsupportedOperationException(carrier.getName() + " has no public constructor");
        }
    }
}
