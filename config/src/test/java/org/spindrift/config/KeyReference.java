package org.spindrift.config;

import java.lang.reflect.Type;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes the manual's tables of keys, one for each section. */
final class KeyReference {
    private final Map<Class<?>, String> titles = new LinkedHashMap<>();
    private final StringBuilder text = new StringBuilder();

    private KeyReference() {}

    static String markdown() {
        KeyReference reference = new KeyReference();
        reference.titles.put(Case.class, "Top level");
        reference.table(Case.class, "");
        return reference.text.toString();
    }

    private void table(Class<?> section, String name) {
        text.append("\n### ").append(titles.get(section)).append("\n");
        Kind kind = section.getAnnotation(Kind.class);
        if (kind != null) {
            text.append("\n").append(kind.help()).append("\n");
        }
        List<Slot> slots = Slot.of(section);
        if (!slots.isEmpty()) {
            text.append("\n| Key | Value | Default | Meaning |\n|---|---|---|---|\n");
        }
        List<Runnable> below = new ArrayList<>();
        for (Slot slot : slots) {
            String child = name.isEmpty() ? slot.name() : name + "." + slot.name();
            String otherwise = slot.key().otherwise();
            text.append(String.join(
                    " | ",
                    "| `" + slot.name() + "`" + (slot.key().shorthand() ? " †" : ""),
                    value(slot.type(), slot.key(), child, below),
                    slot.isRequired() ? "required" : otherwise.matches("|\\{}|\\[]") ? "" : "`" + otherwise + "`",
                    slot.key().help() + " |\n"));
        }
        below.forEach(Runnable::run);
    }

    private String value(Type type, Key key, String name, List<Runnable> below) {
        Class<?> raw = Slot.raw(type);
        String unit = key.unit().isEmpty() ? "" : " (" + key.unit() + ")";
        if (raw == Optional.class) {
            return value(Slot.element(type), key, name, below);
        } else if (raw == List.class) {
            return "list of " + value(Slot.element(type), key, name, below);
        } else if (raw == Map.class) {
            return "names to " + value(Slot.element(type), key, name, below);
        } else if (raw.isRecord()) {
            return link("section", raw, name, name, below) + unit;
        } else if (raw.isInterface() && raw.isSealed()) {
            return Slot.kinds(raw).entrySet().stream()
                    .map(kind -> link(kind.getKey(), kind.getValue(), name + ", kind " + kind.getKey(), name, below))
                    .collect(Collectors.joining(", ", "kind ", ""));
        } else if (raw.isEnum()) {
            return "`" + String.join("`, `", Slot.constants(raw).keySet()) + "`";
        }
        return scalar(raw) + unit;
    }

    private String link(String label, Class<?> section, String title, String name, List<Runnable> below) {
        if (titles.putIfAbsent(section, title) == null) {
            below.add(() -> table(section, name));
        }
        String anchor = titles.get(section).toLowerCase(Locale.ROOT).replaceAll("[.,]", "");
        return "[" + label + "](#" + anchor.replace(' ', '-') + ")";
    }

    private static String scalar(Class<?> type) {
        Map<Class<?>, String> names = Map.of(
                String.class, "text",
                Path.class, "path",
                Duration.class, "duration",
                Formula.class, "formula",
                boolean.class, "true or false",
                Boolean.class, "true or false",
                int.class, "integer",
                Integer.class, "integer");
        return names.getOrDefault(type, "number");
    }
}
