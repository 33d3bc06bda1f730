package bindcheck;

import java.lang.foreign.AddressLayout;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.PaddingLayout;
import java.lang.foreign.StructLayout;
import java.lang.foreign.ValueLayout;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Initialises the classes in a folder, and writes down what they tell the JDK's linker about the library. */
public final class Downcalls {
    private static final String VOID = "{\"kind\":\"void\"}";
    private static final TreeSet<String> LINES = new TreeSet<>();
    private static final MethodHandle DLADDR = Linker.nativeLinker().downcallHandle(
        Linker.nativeLinker().defaultLookup().find("dladdr").orElseThrow(),
        FunctionDescriptor.of(ValueLayout.JAVA_INT, ValueLayout.ADDRESS, ValueLayout.ADDRESS));

    public static void main(String[] arguments) throws Exception {
        Path folder = Path.of(arguments[0]);
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.filter(each -> each.toString().endsWith(".class")).toList()) {
                describe(Class.forName(folder.relativize(path).toString().replaceAll("\\.class$", "").replace('/', '.')));
            }
        }
        Files.write(Path.of("run/declared.jsonl"), LINES);
        System.exit(0);
    }

    /** Stands for {@code linker.downcallHandle}. */
    public static MethodHandle recorded(Linker linker, MemorySegment address, FunctionDescriptor descriptor, Linker.Option... options) {
        List<String> params = descriptor.argumentLayouts().stream().map(each -> shape(each, "")).toList();
        String result = descriptor.returnLayout().map(each -> shape(each, "")).orElse(VOID);
        LINES.add("{\"symbol\":\"%s\",\"prototype\":{\"kind\":\"function\",\"params\":[%s],\"result\":%s}}"
            .formatted(symbolAt(address), String.join(",", params), result));
        return linker.downcallHandle(address, descriptor, options);
    }

    private static String symbolAt(MemorySegment address) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment info = arena.allocate(ValueLayout.ADDRESS, 4);
            if ((int) DLADDR.invokeExact(address, info) == 0) throw new IllegalArgumentException("no symbol at " + address);
            return info.getAtIndex(ValueLayout.ADDRESS, 2).reinterpret(Integer.MAX_VALUE).getString(0);
        } catch (Throwable error) {
            throw new AssertionError(error);
        }
    }

    private static void describe(Class<?> type) throws IllegalAccessException {
        for (Field field : type.getDeclaredFields()) {
            if (field.getType() != StructLayout.class || !Modifier.isStatic(field.getModifiers())) continue;
            field.setAccessible(true);
            LINES.add("{\"struct\":%s}".formatted(shape((StructLayout) field.get(null), type.getSimpleName())));
        }
    }

    /** Java's integers are all signed, and say nothing of how the bindings read them. */
    private static String shape(MemoryLayout layout, String name) {
        if (layout instanceof StructLayout struct) return struct(struct, name);
        if (layout instanceof AddressLayout address) {
            String target = address.targetLayout().map(each -> shape(each, "")).orElse(VOID);
            return "{\"kind\":\"pointer\",\"size\":%s,\"target\":%s}".formatted(layout.byteSize(), target);
        }
        Class<?> carrier = layout instanceof ValueLayout value ? value.carrier() : null;
        boolean isFloat = carrier == float.class || carrier == double.class;
        String kind = carrier == null ? "block" : carrier == boolean.class ? "bool" : isFloat ? "float" : "integer";
        return "{\"kind\":\"%s\",\"size\":%s}".formatted(kind, layout.byteSize());
    }

    private static String struct(StructLayout struct, String name) {
        List<String> fields = new ArrayList<>();
        long offset = 0;
        for (MemoryLayout member : struct.memberLayouts()) {
            if (!(member instanceof PaddingLayout)) {
                fields.add("{\"name\":\"%s\",\"offset\":%s,\"shape\":%s}".formatted(member.name().orElse(""), offset, shape(member, "")));
            }
            offset += member.byteSize();
        }
        return "{\"kind\":\"struct\",\"name\":\"%s\",\"size\":%s,\"align\":%s,\"fields\":[%s]}"
            .formatted(name, struct.byteSize(), struct.byteAlignment(), String.join(",", fields));
    }

    private Downcalls() {}
}
