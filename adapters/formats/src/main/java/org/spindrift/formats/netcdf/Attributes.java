package org.spindrift.formats.netcdf;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The attributes of a variable or a file, in the file's order. */
public final class Attributes {
    private final List<Attribute> all;

    Attributes(Collection<Attribute> all) {
        this.all = List.copyOf(all);
    }

    public List<Attribute> all() {
        return all;
    }

    /** Finds an attribute by its exact name or, failing that, by its name in any case. */
    public Optional<Attribute> find(String name) {
        Attribute inAnyCase = null;
        for (Attribute attribute : all) {
            if (attribute.name().equals(name)) {
                return Optional.of(attribute);
            }
            if (attribute.name().equalsIgnoreCase(name)) {
                inAnyCase = attribute;
            }
        }
        return Optional.ofNullable(inAnyCase);
    }

    /** Returns a text attribute without its padding; empty if it is absent, blank or numeric. */
    public Optional<String> text(String name) {
        if (find(name).orElse(null) instanceof Attribute.Text text
                && !text.value().isBlank()) {
            return Optional.of(text.value().strip());
        }
        return Optional.empty();
    }

    /** Returns the first value of a numeric attribute, or of a text that spells a number. */
    public OptionalDouble number(String name) {
        double[] values = numbers(name);
        return values.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(values[0]);
    }

    /** Returns the values of a numeric attribute, or of a text that spells a number; none otherwise. */
    public double[] numbers(String name) {
        if (find(name).orElse(null) instanceof Attribute.Numbers numbers) {
            return numbers.values().clone();
        }
        Optional<String> text = text(name);
        try {
            return text.isEmpty() ? new double[0] : new double[] {Double.parseDouble(text.get())};
        } catch (NumberFormatException notANumber) {
            return new double[0];
        }
    }
}
