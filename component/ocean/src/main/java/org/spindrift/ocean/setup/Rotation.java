package org.spindrift.ocean.setup;

import org.spindrift.ocean.mesh.Vector3;

/** The Coriolis parameter f, in 1/s, as a function of place. */
public sealed interface Rotation {
    Rotation NONE = new BetaPlane(0, 0, 0);

    /** The Earth's sidereal rotation, for a mesh in longitude and latitude. */
    Rotation EARTH = new Planet(7.292115e-5, 0, 90);

    /** Returns f at a place in the mesh's coordinates. */
    double coriolis(double x, double y);

    /** f = f0 + beta (y - y0). On a sphere, beta must be 0. */
    record BetaPlane(double f0, double beta, double y0) implements Rotation {
        public BetaPlane {
            Range.finite("f0", f0);
            Range.finite("beta", beta);
            Range.finite("y0", y0);
        }

        @Override
        public double coriolis(double x, double y) {
            return f0 + beta * (y - y0);
        }
    }

    /** A sphere that turns at {@code rate} radians a second about the axis through the given pole, in degrees. */
    record Planet(double rate, double poleLongitude, double poleLatitude) implements Rotation {
        public Planet {
            Range.finite("the rate of rotation", rate);
            Range.finite("the pole's longitude", poleLongitude);
            Range.between("the pole's latitude", poleLatitude, -90, 90);
        }

        @Override
        public double coriolis(double x, double y) {
            return 2 * rate * Vector3.ofDegrees(x, y).dot(Vector3.ofDegrees(poleLongitude, poleLatitude));
        }
    }
}
