package org.spindrift.coupling.airsea;

import java.util.function.DoubleUnaryOperator;

/**
 * A smooth function of a positive number, interpolated linearly between 64 points in every power of two. The exponent
 * and leading bits of the argument are the index, so a value costs one look-up and one product. Logarithms and powers
 * come out within 4e-5, continuous, and with the same bits on every machine. Arguments beyond the range, negative ones
 * included, count as its nearest end.
 */
final class Tabulated {
    private static final int SHIFT = 52 - 6;

    private final double lowest;
    private final double highest;
    private final long firstIndex;
    /** The intercept and the slope of each interval. */
    private final double[] lines;

    /** Tabulates a function between two powers of two. */
    Tabulated(int lowestPower, int highestPower, DoubleUnaryOperator function) {
        lowest = Math.scalb(1.0, lowestPower);
        highest = Math.scalb(1.0, highestPower);
        firstIndex = index(lowest);
        lines = new double[2 * (int) (index(highest) - firstIndex + 1)];
        double left = lowest;
        double atLeft = function.applyAsDouble(left);
        for (int i = 0; i < lines.length; i += 2) {
            double right = Double.longBitsToDouble((index(left) + 1) << SHIFT);
            double atRight = function.applyAsDouble(right);
            lines[i + 1] = (atRight - atLeft) / (right - left);
            lines[i] = atLeft - lines[i + 1] * left;
            left = right;
            atLeft = atRight;
        }
    }

    double at(double argument) {
        double x = argument > lowest ? (argument < highest ? argument : highest) : lowest;
        int i = 2 * (int) (index(x) - firstIndex);
        return lines[i] + lines[i + 1] * x;
    }

    private static long index(double x) {
        return Double.doubleToRawLongBits(x) >> SHIFT;
    }
}
