package org.spindrift.formats.mesh;

import org.jspecify.annotations.Nullable;

/**
 * The nodes of a mesh file.
 *
 * @param x longitude in degrees, or x in metres
 * @param y latitude in degrees, or y in metres
 * @param depth in metres, positive down and NaN where missing; null if the file has none
 */
public record Nodes(double[] x, double[] y, double @Nullable [] depth) {
    public int count() {
        return x.length;
    }

    /** Tells whether every node could be a longitude and a latitude. */
    public boolean fitDegrees() {
        for (int node = 0; node < x.length; node++) {
            if (Math.abs(x[node]) > 720 || Math.abs(y[node]) > 90) {
                return false;
            }
        }
        return true;
    }
}
