package bindcheck;

import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** Runs the consumer's script, for any language of the JVM. The emitted code supplies the calls. */
public abstract class Session {
    static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(5);
    static final long POLL_NANOS = TimeUnit.MICROSECONDS.toNanos(200);

    private static final int RACERS = 3;
    private static final int LAPS_BEFORE_CLOSE = 30;
    private static final int MOST_LAPS = 2000;

    private record Flight(int step, Runnable cancel, CountDownLatch ended) {}

    public final Holdings holdings = new Holdings();
    public final Collector collector = new Collector();
    private final Kept kept = new Kept();
    private final Queue<Reader> queue = new ConcurrentLinkedQueue<>();
    private final Deque<Flight> started = new ArrayDeque<>();
    private OutputStream trace;

    /** Makes a synchronous call, and writes its outcome unless it throws. */
    protected abstract void call(String key, Reader script, Writer out) throws Throwable;

    /** Starts an async call, which sends its outcome and then counts `ended` down. Gives the way to cancel it. */
    protected abstract Runnable start(String key, Reader script, CountDownLatch ended);

    protected abstract void release(Object value) throws Exception;

    /** The bare message of one of the bindings' own errors, and a description of any other. */
    public abstract String message(Throwable error);

    public final synchronized void send(Writer out) {
        try {
            trace.write(out.finish());
        } catch (IOException error) {
            throw new UncheckedIOException(error);
        }
    }

    public final void say(int step, String words) {
        Writer out = new Writer(step);
        out.word(words);
        send(out);
    }

    public final void failed(int step, Throwable error) {
        Writer out = new Writer(step);
        out.word(error instanceof Broken ? "broken" : "fail");
        out.string(error instanceof Broken ? error.getMessage() : message(error));
        send(out);
    }

    public final void hold(Writer out, Object value, int serial) {
        holdings.keep(serial, value);
        out.i64(Integer.toUnsignedLong(serial));
    }

    /** Begins the line on which a callback method writes its arguments. */
    public final Writer invoked(int callback, int method) {
        Writer out = new Writer(nextReplyStep());
        out.word("got " + callback + " " + method);
        return out;
    }

    private int nextReplyStep() {
        for (Reader line : queue) if (line.operation.equals("reply")) return line.step;
        return 0;
    }

    /** Sends that line and makes the nested calls. Gives the reply, whose next word is `ok`, `err` or `fail`. */
    public final Reader reply(Writer out) {
        send(out);
        for (Reader script; (script = queue.poll()) != null; ) {
            if (script.operation.equals("reply")) return script;
            step(script);
        }
        throw new IllegalStateException("the script has no reply for this call of a callback");
    }

    /** Commits the misuse that is queued for between the making of an iterator and its first item. */
    public final void meanwhile() {
        while (!queue.isEmpty() && queue.peek().operation.startsWith("nested-")) step(queue.poll());
    }

    private void race(int step, int serial, String words) throws InterruptedException {
        AtomicInteger laps = new AtomicInteger();
        AtomicBoolean closed = new AtomicBoolean();
        Thread[] threads = new Thread[RACERS];
        for (int place = 0; place < RACERS; place++) {
            threads[place] = new Thread(() -> {
                do attempt(new Reader(step + " call " + words));
                while (laps.incrementAndGet() < MOST_LAPS && !closed.get());
                attempt(new Reader(step + " call " + words));
            });
            threads[place].start();
        }
        while (laps.get() < LAPS_BEFORE_CLOSE) Thread.yield();
        attempt(new Reader(step + " close " + serial));
        closed.set(true);
        for (Thread thread : threads) thread.join();
    }

    private void giveUp(int serial, String how) throws Exception {
        Object last = holdings.drop(serial);
        if (last != null && how.equals("release")) release(last);
    }

    private static void untilPending(boolean wanted) {
        long deadline = System.nanoTime() + PATIENCE_NANOS;
        while ((Library.bindcheck_pending() != 0) != wanted && System.nanoTime() - deadline < 0) {
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private void cancel(Flight flight, boolean atOnce) throws InterruptedException {
        if (!atOnce) untilPending(true);
        flight.cancel.run();
        if (!flight.ended.await(PATIENCE_NANOS, TimeUnit.NANOSECONDS)) say(flight.step, "stuck");
        untilPending(false);
    }

    private void perform(Reader script) throws Throwable {
        switch (script.operation) {
            case "call", "nested", "keep" -> {
                Writer out = new Writer(script.step);
                call(script.word(), script, out);
                send(out);
                if (script.operation.equals("keep")) kept.add(out.result);
            }
            case "compare" -> say(script.step, kept.compare());
            case "dispose" -> {
                if (kept.dispose()) say(script.step, "disposed");
            }
            case "start" -> {
                CountDownLatch ended = new CountDownLatch(1);
                started.push(new Flight(script.step, start(script.word(), script, ended), ended));
            }
            case "join" -> {
                while (!started.isEmpty()) started.pop().ended.await();
            }
            case "cancel", "abort" -> cancel(started.pop(), script.operation.equals("abort"));
            case "close", "nested-close" -> {
                Object value = holdings.find(script.i32());
                if (value != null) release(value);
            }
            case "nested-collect" -> {
                for (Integer serial; (serial = holdings.oldestSerial()) != null; ) giveUp(serial, "forget");
                collector.collect();
            }
            case "race" -> race(script.step, script.i32(), script.rest());
            case "release", "forget" -> giveUp(script.i32(), script.operation);
            case "clone" -> {
                int serial = script.i32();
                Object value = holdings.find(serial);
                if (value != null) holdings.keep(serial, value);
            }
            case "end" -> {
                String how = script.word();
                queue.clear();
                kept.clear();
                for (Integer serial; (serial = holdings.oldestSerial()) != null; ) giveUp(serial, how);
            }
            case "collect" -> say(script.step, "live " + collector.collect() + " " + Collector.liveBytes());
            case "mark" -> {}
            default -> throw new Broken("the script has an unknown operation, " + script.operation);
        }
    }

    private void step(Reader script) {
        Library.bindcheck_step(script.step);
        attempt(script);
    }

    private void attempt(Reader script) {
        try {
            perform(script);
        } catch (Throwable error) {
            failed(script.step, error);
        }
    }

    /** Runs the script and exits, whatever threads the bindings have left running. */
    public final void run() throws IOException {
        Path folder = Path.of(System.getenv().getOrDefault("BINDCHECK_RUN", "run"));
        trace = new FileOutputStream(folder.resolve("consumer.trace").toFile(), true);
        try (BufferedReader lines = Files.newBufferedReader(folder.resolve("consumer.script"))) {
            for (String line; (line = lines.readLine()) != null; ) {
                Reader script = new Reader(line);
                if (script.operation.equals("reply") || script.operation.startsWith("nested")) queue.add(script);
                else step(script);
            }
        }
        System.exit(0);
    }
}
