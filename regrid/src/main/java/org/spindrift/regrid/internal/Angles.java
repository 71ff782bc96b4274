package org.spindrift.regrid.internal;

/** Arctangents in plain arithmetic: the same bits on every machine, and no native call. */
final class Angles {
    private static final int STEPS = 64;
    private static final double[] TABLE = new double[2 * STEPS + 1];

    static {
        for (int k = 0; k < TABLE.length; k++) {
            TABLE[k] = StrictMath.atan((double) (k - STEPS) / STEPS);
        }
    }

    private Angles() {}

    static double atan2(double y, double x) {
        double up = Math.abs(y);
        if (up * STEPS < x) {
            return series(y / x);
        }
        double along = Math.abs(x);
        if (up == 0 && along == 0) {
            return 0;
        }
        double angle = up <= along ? atanWithinOne(up / along) : Math.PI / 2 - atanWithinOne(along / up);
        return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
    }

    /** The arctangent of a number from -1 to 1. */
    static double atanWithinOne(double tangent) {
        double steps = Degrees.whole(tangent * STEPS);
        double known = steps / STEPS;
        return TABLE[(int) steps + STEPS] + series((tangent - known) / (1 + tangent * known));
    }

    /** Exact to round-off for tangents up to 1/64. */
    private static double series(double t) {
        double s = t * t;
        return t + t * s * (-1 / 3.0 + s * (1 / 5.0 + s * (-1 / 7.0 + s * (1 / 9.0))));
    }
}
