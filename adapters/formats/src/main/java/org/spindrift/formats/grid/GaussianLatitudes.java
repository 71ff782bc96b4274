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

    /** Returns the edges, from north to south, that give each of an even number of rows the area of its weight. */
    static double[] edgesByWeight(int count) {
        double[] edges = new double[count + 1];
        double cap = 0;
        for (int row = 0; row < count / 2; row++) {
            edges[row] = 90 - 2 * Math.toDegrees(StrictMath.asin(Math.sqrt(cap / 2)));
            edges[count - row] = -edges[row];
            double slope = Legendre.at(count, Math.toRadians(90 - latitude(count, row)))
                    .slope();
            cap += 2 / (slope * slope);
        }
        return edges;
    }

    /** Newton's method in the colatitude. */
    private static double latitude(int n, int row) {
        double colatitude = Math.PI * (row + 0.75) / (n + 0.5);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Legendre polynomial = Legendre.at(n, colatitude);
            colatitude -= polynomial.value() / polynomial.slope();
        }
        return 90 - Math.toDegrees(colatitude);
    }

    /** P_n at a colatitude t, and dP_n/dt = n (cos t P_n - P_{n-1}) / sin t. */
    private record Legendre(double value, double slope) {
        static Legendre at(int n, double colatitude) {
            double cosine = StrictMath.cos(colatitude);
            double lower = 1;
            double value = cosine;
            for (int degree = 2; degree <= n; degree++) {
                double higher = ((2 * degree - 1) * cosine * value - (degree - 1) * lower) / degree;
                lower = value;
                value = higher;
            }
            return new Legendre(value, n * (cosine * value - lower) / StrictMath.sin(colatitude));
        }
    }
}
