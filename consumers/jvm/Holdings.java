package bindcheck;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The consumer's references to objects, by serial. No lock is held while the bindings run. */
public final class Holdings {
    private final Map<Integer, List<Object>> held = new LinkedHashMap<>();

    /** Counts one more reference. */
    public synchronized <T> T keep(int serial, T value) {
        held.putIfAbsent(serial, new ArrayList<>());
        held.get(serial).add(value);
        return value;
    }

    /** The newest reference, or null. */
    public synchronized Object find(int serial) {
        List<Object> references = held.get(serial);
        return references == null ? null : references.get(references.size() - 1);
    }

    /** Drops the newest reference. Gives its wrapper if no other reference shares that, and otherwise null. */
    synchronized Object drop(int serial) {
        List<Object> references = held.get(serial);
        if (references == null) return null;
        Object value = references.remove(references.size() - 1);
        if (references.isEmpty()) held.remove(serial);
        for (Object other : references) if (other == value) return null;
        return value;
    }

    synchronized Integer oldestSerial() {
        return held.isEmpty() ? null : held.keySet().iterator().next();
    }
}
