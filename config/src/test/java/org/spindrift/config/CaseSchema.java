package org.spindrift.config;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The JSON Schema of case files, from which editors complete and explain keys. */
final class CaseSchema {
    private final ObjectNode definitions = object();

    private CaseSchema() {}

    /** Returns the schema, in draft 7. */
    static String json() {
        CaseSchema schema = new CaseSchema();
        ObjectNode root = object().put("$schema", "http://json-schema.org/draft-07/schema#");
        root.put("title", "Spindrift case");
        root.setAll(schema.keys(Case.class));
        root.set("definitions", schema.definitions);
        return root.toPrettyString() + "\n";
    }

    private ObjectNode of(Type type, Key key) {
        Class<?> raw = Slot.raw(type);
        if (raw == Optional.class) {
            return of(Slot.element(type), key);
        } else if (raw == List.class) {
            ObjectNode element = of(Slot.element(type), key);
            return anyOf(List.of(typed("array").set("items", element), element));
        } else if (raw == Map.class) {
            return typed("object").set("additionalProperties", of(Slot.element(type), key));
        } else if (raw.isRecord() || (raw.isInterface() && raw.isSealed())) {
            return reference(raw);
        } else if (raw.isEnum()) {
            return oneOfNames(Slot.constants(raw).keySet());
        }
        return scalar(raw, key);
    }

    private static ObjectNode scalar(Class<?> type, Key key) {
        if (type == boolean.class || type == Boolean.class) {
            return typed("boolean");
        }
        boolean whole = type == int.class || type == Integer.class;
        if (!whole && type != double.class && type != Double.class && type != Formula.class) {
            return typed("string");
        }
        ObjectNode number = whole ? typed("integer") : object();
        if (!whole) {
            number.putArray("type").add("number").add("string");
        }
        if (key.positive()) {
            number.put("exclusiveMinimum", 0);
        }
        if (Double.isFinite(key.min())) {
            number.put("minimum", key.min());
        }
        if (Double.isFinite(key.max())) {
            number.put("maximum", key.max());
        }
        return number;
    }

    private ObjectNode reference(Class<?> section) {
        String name = section.getSimpleName();
        if (!definitions.has(name)) {
            definitions.set(name, section.isRecord() ? section(section) : choice(section));
        }
        // In draft 7 a reference hides the description beside it, unless it is wrapped.
        ObjectNode wrapper = object();
        wrapper.putArray("allOf").addObject().put("$ref", "#/definitions/" + name);
        return wrapper;
    }

    private ObjectNode section(Class<?> section) {
        return Slot.of(section).stream()
                .filter(slot -> slot.key().shorthand())
                .findFirst()
                .map(slot -> anyOf(List.of(keys(section), of(slot.type(), slot.key()))))
                .orElseGet(() -> keys(section));
    }

    private ObjectNode choice(Class<?> section) {
        Map<String, Class<?>> kinds = Slot.kinds(section);
        ObjectNode choice = object();
        ArrayNode options = choice.putArray("anyOf").add(oneOfNames(kinds.keySet()));
        kinds.forEach((name, kind) -> {
            ObjectNode option = keys(kind);
            option.withObjectProperty("properties")
                    .putObject(Slot.KIND)
                    .put("const", name)
                    .put("description", kind.getAnnotation(Kind.class).help());
            option.withArrayProperty("required").add(Slot.KIND);
            options.add(option);
        });
        return choice;
    }

    private ObjectNode keys(Class<?> section) {
        ObjectNode schema = typed("object").put("additionalProperties", false);
        for (Slot slot : Slot.of(section)) {
            String otherwise = slot.key().otherwise();
            String note = otherwise.matches("|\\{}|\\[]") ? "" : " Default: " + otherwise + ".";
            ObjectNode property = object().put("description", slot.key().help() + note);
            schema.withObjectProperty("properties").set(slot.name(), property.setAll(of(slot.type(), slot.key())));
            if (slot.isRequired()) {
                schema.withArrayProperty("required").add(slot.name());
            }
        }
        return schema;
    }

    private static ObjectNode oneOfNames(Iterable<String> names) {
        ObjectNode schema = object();
        names.forEach(schema.putArray("enum")::add);
        return schema;
    }

    private static ObjectNode anyOf(List<ObjectNode> options) {
        ObjectNode schema = object();
        schema.putArray("anyOf").addAll(options);
        return schema;
    }

    private static ObjectNode typed(String type) {
        return object().put("type", type);
    }

    private static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }
}
