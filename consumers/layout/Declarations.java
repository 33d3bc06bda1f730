import com.sun.jna.Callback;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeMapped;
import com.sun.jna.NativeMappedConverter;
import com.sun.jna.Structure;
import com.sun.jna.Union;
import com.sun.jna.ptr.ByReference;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads the classes in a folder, and writes down what they tell JNA about the library. */
public final class Declarations {
    private static final String VOID = "{\"kind\":\"void\"}";
    private static final int POINTERS_FOLLOWED = 5;

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        TreeSet<String> lines = new TreeSet<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.filter(each -> each.toString().endsWith(".class")).toList()) {
                String name = folder.relativize(path).toString().replaceAll("\\.class$", "").replace('/', '.');
                describe(Class.forName(name, false, Declarations.class.getClassLoader()), lines);
            }
        }
        Files.write(Path.of("run/declared.jsonl"), lines);
    }

    private static void describe(Class<?> type, TreeSet<String> lines) throws Exception {
        boolean isLibrary = type.isInterface() && Library.class.isAssignableFrom(type);
        for (Method method : type.getDeclaredMethods()) {
            int modifiers = method.getModifiers();
            if (Modifier.isNative(modifiers) || isLibrary && Modifier.isAbstract(modifiers)) {
                lines.add("{\"symbol\":\"%s\",\"prototype\":%s}".formatted(method.getName(), prototype(method, 0)));
            }
        }
        if (type.getSuperclass() == Structure.class && type.isAnnotationPresent(Structure.FieldOrder.class)) {
            lines.add("{\"struct\":%s}".formatted(struct(type, 0)));
        }
    }

    private static String prototype(Method method, int depth) throws Exception {
        List<String> params = new ArrayList<>();
        for (Class<?> type : method.getParameterTypes()) params.add(shape(type, false, depth));
        return "{\"kind\":\"function\",\"params\":[%s],\"result\":%s}"
            .formatted(String.join(",", params), shape(method.getReturnType(), false, depth));
    }

    /** Java's integers are all signed, and say nothing of how the bindings read them. */
    private static String shape(Class<?> type, boolean isField, int depth) throws Exception {
        if (type == void.class || type == Void.class || depth > POINTERS_FOLLOWED) return VOID;
        if (Structure.class.isAssignableFrom(type)) {
            boolean isInline = isField
                ? !Structure.ByReference.class.isAssignableFrom(type)
                : Structure.ByValue.class.isAssignableFrom(type);
            return isInline ? struct(type, depth) : pointer(struct(type, depth + 1));
        }
        if (Callback.class.isAssignableFrom(type)) {
            Method method = Arrays.stream(type.getMethods())
                .filter(each -> Modifier.isAbstract(each.getModifiers()))
                .findFirst()
                .orElseThrow();
            return pointer(prototype(method, depth + 1));
        }
        if (ByReference.class.isAssignableFrom(type)) {
            return pointer(shape(type.getMethod("getValue").getReturnType(), true, depth + 1));
        }
        if (NativeMapped.class.isAssignableFrom(type)) {
            return shape(NativeMappedConverter.getInstance(type).nativeType(), isField, depth);
        }
        if (type == boolean.class || type == Boolean.class) return sized("bool", Native.getNativeSize(type));
        if (List.of(float.class, Float.class, double.class, Double.class).contains(type)) {
            return sized("float", Native.getNativeSize(type));
        }
        boolean isInteger = type.isPrimitive() || Number.class.isAssignableFrom(type);
        return isInteger ? sized("integer", Native.getNativeSize(type)) : pointer(VOID);
    }

    private static String struct(Class<?> type, int depth) throws Exception {
        Structure instance = (Structure) opened(type.getDeclaredConstructor()).newInstance();
        if (instance instanceof Union) return sized("block", instance.size());
        Method offsetOf = opened(Structure.class.getDeclaredMethod("fieldOffset", String.class));
        List<String> fields = new ArrayList<>();
        for (Object name : (List<?>) opened(Structure.class.getDeclaredMethod("getFieldOrder")).invoke(instance)) {
            Field field = opened(type.getField((String) name));
            String shape = field.getType().isArray()
                ? sized("block", Native.getNativeSize(field.getType(), field.get(instance)))
                : shape(field.getType(), true, depth);
            fields.add("{\"name\":\"%s\",\"offset\":%s,\"shape\":%s}".formatted(name, offsetOf.invoke(instance, name), shape));
        }
        int size = instance.size();
        Object align = opened(Structure.class.getDeclaredField("structAlignment")).get(instance);
        String name = type.getName().substring(type.getName().lastIndexOf('.') + 1).replace('$', '.');
        return "{\"kind\":\"struct\",\"name\":\"%s\",\"size\":%s,\"align\":%s,\"fields\":[%s]}"
            .formatted(name, size, align, String.join(",", fields));
    }

    private static String pointer(String target) {
        return "{\"kind\":\"pointer\",\"size\":%s,\"target\":%s}".formatted(Native.POINTER_SIZE, target);
    }

    private static String sized(String kind, int size) {
        return "{\"kind\":\"%s\",\"size\":%s}".formatted(kind, size);
    }

    private static <T extends AccessibleObject> T opened(T member) {
        member.setAccessible(true);
        return member;
    }
}
