package org.spindrift.formats.grid;

import java.util.Optional;

/** The latitudes whose sines are the roots of a Legendre polynomial. */
final class GaussianLatitudes {
    private static final int NEWTON_STEPS = 6;

    private GaussianLatitudes() {}

    /** Returns {@code count} latitudes in degrees, from north to south. */
    static double[] of(int count) {
        double[] latitudes = new double[count];
        for (int row = 0; row < count / 2; row++) {
            latitudes[row] = latitude(count, row);
            latitudes[count - 1 - row] = -latitudes[row];
        }
        return latitudes;
    }

    /** Returns the exact latitudes, in the order given, if these are Gaussian to a hundredth of their spacing. */
    static Optional<double[]> matching(double[] latitudes) {
        int count = latitudes.length;
        double tolerance = 0.01 * 180 / count;
        if (count < 4 || !(Math.abs(Math.abs(latitudes[0]) - latitude(count, 0)) < tolerance)) {
            return Optional.empty();
        }
        double[] exact = of(count);
        for (int row = 0; row < count; row++) {
            exact[row] *= Math.signum(latitudes[0]);
            if (!(Math.abs(exact[row] - latitudes[row]) < tolerance)) {
                return Optional.empty();
            }
        }
        return Optional.of(exact);
    }

    /** Newton's method in the colatitude t, with dP_n/dt = n (cos t P_n - P_{n-1}) / sin t. */
    private static double latitude(int n, int row) {
        double colatitude = Math.PI * (row + 0.75) / (n + 0.5);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double cosine = StrictMath.cos(colatitude);
            double lower = 1;
            double value = cosine;
            for (int degree = 2; degree <= n; degree++) {
                double higher = ((2 * degree - 1) * cosine * value - (degree - 1) * lower) / degree;
                lower = value;
                value = higher;
            }
            colatitude -= value * StrictMath.sin(colatitude) / (n * (cosine * value - lower));
        }
        return 90 - Math.toDegrees(colatitude);
    }
}
