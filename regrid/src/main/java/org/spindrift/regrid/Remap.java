package org.spindrift.regrid;

/** A map from the values of one field to those of another. It keeps no state, so threads may share it. */
public interface Remap {
    /** The number of values that the map reads. */
    int sourceSize();

    /** The number of values that the map writes. */
    int destinationSize();

    /** Overwrites every destination value, with 0 where nothing maps. Masked source values are never read. */
    void apply(double[] source, double[] destination);

    /** The destination values, in a new array. */
    default double[] apply(double[] source) {
        double[] destination = new double[destinationSize()];
        apply(source, destination);
        return destination;
    }
}
