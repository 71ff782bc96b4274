package org.spindrift.ocean.meshing;

/** The height of land and sea floor. */
@FunctionalInterface
public interface Relief {
    /**
     * Returns metres above sea level, negative at sea, or NaN where unknown, which counts as land.
     *
     * @param longitude degrees east, from -180 to 180
     * @param latitude degrees north
     */
    double height(double longitude, double latitude);
}
