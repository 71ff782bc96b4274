package org.spindrift.formats.netcdf;

import java.util.Arrays;

/** Turns stored values into physical ones, by sections 2.5.1 and 8.1 of the CF conventions. Missing becomes NaN. */
final class Packing {
    private final DataType type;
    private final double scale;
    private final double offset;
    private final double[] missing;
    private final double lowest;
    private final double highest;
    private final boolean rangeIsPhysical;

    Packing(DataType stored, Attributes attributes) {
        boolean unsigned = attributes.text("_Unsigned").orElse("").equalsIgnoreCase("true");
        type = unsigned ? stored.unsigned() : stored;
        scale = attributes.number("scale_factor").orElse(1);
        offset = attributes.number("add_offset").orElse(0);
        double[] others = attributes.numbers("missing_value");
        missing = Arrays.copyOf(others, others.length + 1);
        // Every value of a single byte is data unless the file says otherwise.
        missing[others.length] =
                attributes.number("_FillValue").orElse(type.bytes() == 1 ? Double.NaN : type.defaultFill());
        for (int i = 0; i < missing.length; i++) {
            missing[i] = asStored(missing[i]);
        }
        // The NCEP reanalyses, among others, give the range of packed integers in physical units.
        rangeIsPhysical = !type.isFloatingPoint() && hasFloatingPointRange(attributes);
        double[] range = attributes.numbers("valid_range");
        double low =
                range.length == 2 ? range[0] : attributes.number("valid_min").orElse(Double.NEGATIVE_INFINITY);
        double high =
                range.length == 2 ? range[1] : attributes.number("valid_max").orElse(Double.POSITIVE_INFINITY);
        double slack = Math.abs(scale) / 2;
        lowest = rangeIsPhysical ? low - slack : asStored(low);
        highest = rangeIsPhysical ? high + slack : asStored(high);
    }

    private static boolean hasFloatingPointRange(Attributes attributes) {
        for (Attribute attribute : attributes.all()) {
            if (attribute.name().startsWith("valid_")
                    && attribute instanceof Attribute.Numbers numbers
                    && numbers.type().isFloatingPoint()) {
                return true;
            }
        }
        return false;
    }

    private double asStored(double value) {
        return type == DataType.FLOAT ? (float) value : type.asUnsigned(value);
    }

    void unpack(double[] values, int count) {
        boolean packed = scale != 1 || offset != 0;
        boolean unbounded = lowest == Double.NEGATIVE_INFINITY && highest == Double.POSITIVE_INFINITY;
        if (!packed && unbounded && !type.isUnsigned()) {
            for (double marker : missing) {
                blank(values, count, marker);
            }
            return;
        }
        for (int i = 0; i < count; i++) {
            double stored = type.asUnsigned(values[i]);
            double physical = packed ? stored * scale + offset : stored;
            double ranged = rangeIsPhysical ? physical : stored;
            values[i] = ranged < lowest || ranged > highest || isMissing(stored) ? Double.NaN : physical;
        }
    }

    private static void blank(double[] values, int count, double marker) {
        for (int i = 0; i < count; i++) {
            if (values[i] == marker) {
                values[i] = Double.NaN;
            }
        }
    }

    private boolean isMissing(double stored) {
        for (double marker : missing) {
            if (stored == marker) {
                return true;
            }
        }
        return false;
    }
}
