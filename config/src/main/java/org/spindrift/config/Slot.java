package org.spindrift.config;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** A key of a section, as its record declares it. */
record Slot(String name, Type type, Key key) {
    /** The key that selects one record of a sealed section. */
    static final String KIND = "kind";

    static List<Slot> of(Class<?> section) {
        return Arrays.stream(section.getRecordComponents())
                .map(component -> new Slot(
                        component.getName().replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT),
                        component.getGenericType(),
                        Objects.requireNonNull(component.getAnnotation(Key.class), component.getName())))
                .toList();
    }

    /** Returns the records of a sealed section, by the name of their kind. */
    static Map<String, Class<?>> kinds(Class<?> section) {
        Map<String, Class<?>> kinds = new LinkedHashMap<>();
        for (Class<?> choice : section.getPermittedSubclasses()) {
            kinds.put(choice.getAnnotation(Kind.class).name(), choice);
        }
        return kinds;
    }

    /** Returns an enum's constants, by the name that a case gives them. */
    static Map<String, Object> constants(Class<?> choice) {
        Map<String, Object> constants = new LinkedHashMap<>();
        for (Object constant : choice.getEnumConstants()) {
            constants.put(((Enum<?>) constant).name().toLowerCase(Locale.ROOT), constant);
        }
        return constants;
    }

    static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    /** Returns what an optional, a list or a map holds. */
    static Type element(Type type) {
        Type[] arguments = ((ParameterizedType) type).getActualTypeArguments();
        return arguments[arguments.length - 1];
    }

    boolean isRequired() {
        return key.otherwise().isEmpty() && raw(type) != Optional.class && raw(type) != Map.class;
    }
}
