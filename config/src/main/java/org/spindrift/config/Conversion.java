package org.spindrift.config;

/** A change of unit or sign: {@code factor * value + offset}. */
public record Conversion(double factor, double offset) {
    public double apply(double value) {
        return factor * value + offset;
    }

    /** Converts back. */
    public double invert(double value) {
        return (value - offset) / factor;
    }
}
