package org.spindrift.regrid;

import org.spindrift.regrid.internal.Vector;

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

    Vector at(int index) {
        return Vector.at(surface == Surface.SPHERE, x[index], y[index]);
    }

    /** The places in space. */
    double[] triples() {
        double[] triples = new double[3 * size()];
        for (int index = 0; index < size(); index++) {
            at(index).store(triples, index);
        }
        return triples;
    }
}
