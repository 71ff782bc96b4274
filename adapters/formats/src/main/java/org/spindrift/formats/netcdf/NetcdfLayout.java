package org.spindrift.formats.netcdf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The dimensions, variables and attributes of a file that is yet to be written.
 *
 * <pre>{@code
 * NetcdfLayout layout = new NetcdfLayout();
 * layout.global().text("Conventions", "CF-1.8");
 * Dimension time = layout.recordDimension("time");
 * Dimension face = layout.dimension("face", 96);
 * layout.variable("sst", DataType.DOUBLE, time, face).text("units", "K").fillValue(-999);
 * }</pre>
 */
public final class NetcdfLayout {
    private final Map<String, Dimension> dimensions = new LinkedHashMap<>();
    private final Map<String, Declared> variables = new LinkedHashMap<>();
    private final AttributeList global = new AttributeList(DataType.DOUBLE);

    private record Declared(String name, DataType type, List<Dimension> dimensions, AttributeList attributes) {}

    /** The attributes of one variable, or of the file. A second value for a name replaces the first. */
    public static final class AttributeList {
        private final Map<String, Attribute> attributes = new LinkedHashMap<>();
        private final DataType ownerType;

        private AttributeList(DataType ownerType) {
            this.ownerType = ownerType;
        }

        public AttributeList text(String name, String value) {
            return add(new Attribute.Text(name, value));
        }

        public AttributeList integer(String name, int value) {
            return add(new Attribute.Numbers(name, DataType.INT, new double[] {value}));
        }

        public AttributeList numbers(String name, double... values) {
            return add(new Attribute.Numbers(name, DataType.DOUBLE, values.clone()));
        }

        /** Sets {@code _FillValue}, which the writer then stores in place of NaN. */
        public AttributeList fillValue(double value) {
            return add(new Attribute.Numbers("_FillValue", ownerType, new double[] {value}));
        }

        public AttributeList add(Attribute attribute) {
            attributes.put(attribute.name(), attribute);
            return this;
        }
    }

    public AttributeList global() {
        return global;
    }

    /** Declares a dimension, or returns the one already declared with this name and length. */
    public Dimension dimension(String name, int length) {
        if (length < 1) {
            throw new IllegalArgumentException("dimension " + name + " is " + length + "; give 1 or more.");
        }
        return declare(new Dimension(name, length, false));
    }

    /** Declares the one dimension along which the file grows. It comes first in the variables that have it. */
    public Dimension recordDimension(String name) {
        for (Dimension other : dimensions.values()) {
            if (other.unlimited() && !other.name().equals(name)) {
                throw new IllegalArgumentException(other.name() + " is already the record dimension.");
            }
        }
        return declare(new Dimension(name, 0, true));
    }

    /** Declares a variable, stored as {@code type.classic()}, and returns its attributes to fill in. */
    public AttributeList variable(String name, DataType type, Dimension... axes) {
        for (int i = 0; i < axes.length; i++) {
            if (!axes[i].equals(dimensions.get(axes[i].name())) || (i > 0 && axes[i].unlimited())) {
                throw new IllegalArgumentException(name + " has " + axes[i] + ", undeclared or out of place.");
            }
        }
        Declared declared = new Declared(name, type.classic(), List.of(axes), new AttributeList(type.classic()));
        if (variables.putIfAbsent(name, declared) != null) {
            throw new IllegalArgumentException("variable " + name + " is declared twice.");
        }
        return declared.attributes();
    }

    private Dimension declare(Dimension dimension) {
        Dimension earlier = dimensions.putIfAbsent(dimension.name(), dimension);
        if (earlier != null && !earlier.equals(dimension)) {
            throw new IllegalArgumentException("dimension " + dimension.name() + " is declared with two lengths.");
        }
        return dimension;
    }

    /** Places the variables after the header: the fixed ones first, then the records. */
    ClassicHeader place() {
        List<ClassicHeader.Entry> entries = new ArrayList<>();
        int version = 2;
        for (Declared variable : variables.values()) {
            Attributes attributes =
                    new Attributes(variable.attributes().attributes.values());
            ClassicHeader.Entry entry =
                    new ClassicHeader.Entry(variable.name(), variable.type(), variable.dimensions(), attributes, 0);
            entries.add(entry);
            if (ClassicHeader.padded(entry.runBytes()) >= 1L << Integer.SIZE) {
                version = 5;
            }
        }
        List<Dimension> axes = List.copyOf(dimensions.values());
        ClassicHeader header = new ClassicHeader(version, 0, axes, new Attributes(global.attributes.values()), entries);
        long next = ClassicHeaderEncoder.encode(header).length;
        for (boolean records : new boolean[] {false, true}) {
            for (int i = 0; i < entries.size(); i++) {
                ClassicHeader.Entry entry = entries.get(i);
                if (entry.isRecord() == records) {
                    entries.set(i, entry.at(next));
                    next += ClassicHeader.padded(entry.runBytes());
                }
            }
        }
        return header;
    }
}
