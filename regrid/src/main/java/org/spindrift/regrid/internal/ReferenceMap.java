package org.spindrift.regrid.internal;

/**
 * The map from the unit triangle or the unit square onto an element, and its inverse. It is linear or bilinear in the
 * corners; on the sphere its image is then raised to the surface.
 */
public final class ReferenceMap {
    private final boolean sphere;
    private final Vector origin;
    private final Vector alongXi;
    private final Vector alongEta;
    private final Vector twist;

    /** Takes the corners of a cell, three or four, in the element's own order. */
    public ReferenceMap(boolean sphere, Vector[] corners) {
        this.sphere = sphere;
        origin = corners[0];
        alongXi = corners[1].minus(origin);
        alongEta = corners[corners.length - 1].minus(origin);
        twist = corners.length == 3
                ? Vector.ZERO
                : corners[2].minus(origin).minus(alongXi).minus(alongEta);
    }

    public Vector origin() {
        return origin;
    }

    /** A point straight below the one with these reference coordinates. */
    public Vector at(double xi, double eta) {
        return origin.plus(offset(xi, eta));
    }

    private Vector offset(double xi, double eta) {
        return alongXi.times(xi).plus(alongEta.times(eta)).plus(twist.times(xi * eta));
    }

    /** Finds the reference coordinates of the point at an offset from the origin, by Newton's method. */
    void invert(Vector offset, double[] place) {
        Vector up = sphere ? origin.plus(offset) : Vector.UP;
        double xi = 0.5;
        double eta = 0.5;
        for (int iteration = 0; iteration < 20; iteration++) {
            Vector miss = offset.minus(offset(xi, eta));
            Vector acrossXi = up.cross(alongXi.plus(twist.times(eta)));
            Vector tangentEta = alongEta.plus(twist.times(xi));
            double determinant = acrossXi.dot(tangentEta);
            double stepXi = miss.dot(tangentEta.cross(up)) / determinant;
            double stepEta = miss.dot(acrossXi) / determinant;
            xi += stepXi;
            eta += stepEta;
            if (twist.dot(twist) == 0 || Math.abs(stepXi) + Math.abs(stepEta) < 1e-9) {
                break;
            }
        }
        place[0] = xi;
        place[1] = eta;
    }
}
