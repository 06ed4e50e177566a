package reqstool.build;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.objectweb.asm.Type;

/** The primitive types and their wrapper classes. */
final class Primitives {
    private static final Map<Type, Type> WRAPPERS = Map.of(
            Type.BOOLEAN_TYPE, Type.getType(Boolean.class),
            Type.CHAR_TYPE, Type.getType(Character.class),
            Type.BYTE_TYPE, Type.getType(Byte.class),
            Type.SHORT_TYPE, Type.getType(Short.class),
            Type.INT_TYPE, Type.getType(Integer.class),
            Type.FLOAT_TYPE, Type.getType(Float.class),
            Type.LONG_TYPE, Type.getType(Long.class),
            Type.DOUBLE_TYPE, Type.getType(Double.class));

    private Primitives() {}

    static boolean include(Type type) {
        return WRAPPERS.containsKey(type);
    }

    static Type wrapperOf(Type primitive) {
        return requireNonNull(WRAPPERS.get(primitive));
    }

    static Optional<Type> wrappedBy(Type type) {
        return WRAPPERS.keySet().stream()
                .filter(primitive -> wrapperOf(primitive).equals(type))
                .findFirst();
    }
}
