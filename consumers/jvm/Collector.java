package bindcheck;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.AbstractOwnableSynchronizer;
import java.util.concurrent.locks.AbstractQueuedSynchronizer.ConditionObject;
import java.util.concurrent.locks.LockSupport;

/**
 * Forces collection, and waits for the cleaners and finalisers that it wakes. They run on threads that belong to the
 * bindings, and a fixed pause would turn a busy machine into a leak. So this looks at the threads themselves, for
 * which java.lang.ref and java.util.concurrent.locks must be opened.
 */
public final class Collector {
    private static final int MOST_ROUNDS = 8;
    private final List<WeakReference<Object>> watched = new ArrayList<>();

    public synchronized <T> T watch(T callback) {
        watched.add(new WeakReference<>(callback));
        return callback;
    }

    private synchronized int live() {
        watched.removeIf(reference -> reference.refersTo(null));
        return watched.size();
    }

    /** Gives the number of watched objects that are left. */
    int collect() {
        try {
            // What a cleaner lets go of in one round is garbage only in the next.
            round();
            for (int count = 1; count < MOST_ROUNDS; count++) {
                int before = live();
                round();
                if (live() == before) break;
            }
            return live();
        } catch (ReflectiveOperationException | RuntimeException error) {
            throw new Broken("cannot wait for this JVM's cleaners: " + error);
        }
    }

    /** What the last collection left. Unlike the heap's present use, that has no buffer of a thread in it. */
    static long liveBytes() {
        long bytes = 0;
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            MemoryUsage usage = pool.getCollectionUsage();
            if (usage != null) bytes += usage.getUsed();
        }
        return bytes;
    }

    private static void round() throws ReflectiveOperationException {
        System.gc();
        Method enqueueing = Reference.class.getDeclaredMethod("waitForReferenceProcessing");
        enqueueing.setAccessible(true);
        while ((Boolean) enqueueing.invoke(null)) Thread.yield();
        long deadline = System.nanoTime() + Session.PATIENCE_NANOS;
        while (anyBusy() && System.nanoTime() - deadline < 0) LockSupport.parkNanos(Session.POLL_NANOS);
    }

    private static boolean anyBusy() throws ReflectiveOperationException {
        ThreadGroup system = Thread.currentThread().getThreadGroup().getParent();
        Thread[] threads = new Thread[system.activeCount() + 16];
        for (int at = system.enumerate(threads) - 1; at >= 0; at--) {
            Thread thread = threads[at];
            boolean ofTheMachine = thread.getThreadGroup() == system && !thread.getName().equals("Finalizer");
            if (!ofTheMachine && thread != Thread.currentThread() && isBusy(thread)) return true;
        }
        return false;
    }

    private static boolean isBusy(Thread thread) throws ReflectiveOperationException {
        Thread.State state = thread.getState();
        Object blocker = LockSupport.getBlocker(thread);
        if (blocker instanceof ConditionObject) {
            // A thread that has been signalled says that it is waiting until it gets a core.
            Field firstWaiter = ConditionObject.class.getDeclaredField("firstWaiter");
            firstWaiter.setAccessible(true);
            return firstWaiter.get(blocker) == null;
        }
        if (blocker instanceof AbstractOwnableSynchronizer || state != thread.getState()) return true;
        // A native thread that stays attached is runnable for ever, with no frames.
        return state == Thread.State.BLOCKED || (state == Thread.State.RUNNABLE && thread.getStackTrace().length > 0);
    }
}
