package bindcheck;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** The results that the script keeps, to use the members that the generator gave them. */
final class Kept {
    private final List<Object> results = new ArrayList<>();

    void add(Object result) { results.add(result); }

    void clear() { results.clear(); }

    String compare() throws ReflectiveOperationException {
        Object first = results.get(0);
        StringBuilder words = new StringBuilder("compared");
        if (first.getClass().getMethod("equals", Object.class).getDeclaringClass() == Object.class) return "compared";
        for (Object other : results.subList(1, results.size())) {
            words.append(!first.equals(other) ? " unequal" : first.hashCode() == other.hashCode() ? " equal" : " other-hash");
        }
        return words.toString();
    }

    /** Tells whether the result has a release of its own. A method that the interface declares is none. */
    boolean dispose() throws Exception {
        Object result = results.get(0);
        if (result instanceof AutoCloseable closeable) {
            closeable.close();
            return true;
        }
        for (Class<?> type = result.getClass(); type != null; type = type.getSuperclass()) {
            for (Class<?> contract : type.getInterfaces()) {
                for (Method method : contract.getMethods()) {
                    if (!method.getName().equals("destroy") || method.getParameterCount() > 0) continue;
                    method.invoke(result);
                    return true;
                }
            }
        }
        return false;
    }
}
