package org.spindrift.regrid;

/**
 * Places on a surface. The arrays are held, not copied.
 *
 * @param x longitudes in degrees, or plane coordinates
 * @param y latitudes in degrees, or plane coordinates
 */
public record Points(Surface surface, double[] x, double[] y) {
    /** Checks that there is one y for each x. */
    public Points {
        Require.length("y", y.length, x.length);
    }

    /** The number of places. */
    public int size() {
        return x.length;
    }
}
