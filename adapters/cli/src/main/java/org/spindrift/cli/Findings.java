package org.spindrift.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What a command found, kept both as lines for people and as one JSON object for scripts. */
final class Findings {
    private static final int LABEL_WIDTH = 14;

    private final Map<String, Object> values = new LinkedHashMap<>();
    private final List<String> lines = new ArrayList<>();

    /** Adds a member of the JSON object; a number that is not finite becomes null. */
    Findings put(String key, Object value) {
        values.put(key, value instanceof Double number && !Double.isFinite(number) ? null : value);
        return this;
    }

    /** Adds a line of the text. */
    Findings line(String label, String text) {
        lines.add(label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + text);
        return this;
    }

    /** Adds sentences to both. */
    Findings sentences(String key, String label, List<String> sentences) {
        sentences.forEach(sentence -> line(label, sentence));
        return put(key, sentences);
    }

    void print(PrintWriter out, boolean json) {
        try {
            out.println(
                    json ? new ObjectMapper().writeValueAsString(values) : String.join(System.lineSeparator(), lines));
            out.flush();
        } catch (JsonProcessingException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Returns a number to six digits, without trailing zeros. */
    static String number(double value) {
        return String.format(Locale.ROOT, "%.6g", value)
                .replaceFirst("(\\.\\d*?)0+(e|$)", "$1$2")
                .replaceFirst("\\.(e|$)", "$1");
    }

    /** Returns an error to two digits. */
    static String small(double value) {
        return String.format(Locale.ROOT, "%.1e", value);
    }

    static String range(double low, double high) {
        return number(low) + " to " + number(high);
    }

    /** Returns the name of a constant as the command line spells it. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Returns a grid's size, such as "360 x 180". */
    static String size(int[] shape) {
        return shape.length == 2 ? shape[0] + " x " + shape[1] : String.valueOf(shape[0]);
    }
}
