package org.spindrift.formats.cf;

import java.util.Arrays;

/**
 * The points of a coordinate, rising whichever way the file stores them.
 *
 * @param points strictly rising; a circle of longitude has no repeated seam
 * @param stored the file's index of each point
 * @param longitude whether positions 360 apart are the same
 */
record Axis(double[] points, int[] stored, boolean longitude) {
    private static final double TURN = 360;

    /** Two neighbouring points, and the weight of the second in linear interpolation. */
    record Interval(int lower, int upper, double weight) {
        int nearest() {
            return weight < 0.5 ? lower : upper;
        }

        double between(double atLower, double atUpper) {
            return atLower + weight * (atUpper - atLower);
        }
    }

    /** Returns the axis of values that rise or fall throughout; longitudes may wrap round on the way. */
    static Axis of(double[] values, boolean longitude) {
        double[] unwrapped = values.clone();
        for (int i = 1; longitude && i < values.length; i++) {
            unwrapped[i] = values[i] - TURN * Math.rint((values[i] - unwrapped[i - 1]) / TURN);
        }
        int last = values.length - 1;
        boolean falling = unwrapped[last] < unwrapped[0];
        int[] stored = new int[values.length];
        Arrays.setAll(stored, i -> falling ? last - i : i);
        double[] points = Arrays.stream(stored).mapToDouble(i -> unwrapped[i]).toArray();
        for (int i = 0; i <= last; i++) {
            if (!Double.isFinite(points[i]) || (i > 0 && points[i] <= points[i - 1])) {
                throw new IllegalArgumentException("has " + values[stored[i]] + " at index " + stored[i]
                        + "; a coordinate must rise or fall throughout.");
            }
        }
        int size = points.length;
        while (longitude && size > 1 && points[size - 1] - points[0] > TURN - (points[1] - points[0]) / 2) {
            size--;
        }
        return new Axis(Arrays.copyOf(points, size), Arrays.copyOf(stored, size), longitude);
    }

    /** Returns the axis of a field that does not vary along it. */
    static Axis single() {
        return of(new double[] {0}, false);
    }

    int size() {
        return points.length;
    }

    double first() {
        return points[0];
    }

    double last() {
        return points[points.length - 1];
    }

    boolean isPeriodic() {
        return longitude && size() > 1 && first() + TURN - last() < 1.5 * Math.max(firstStep(), lastStep());
    }

    /** Returns whether a position lies within one step of the points. */
    boolean covers(double position) {
        double near = nearby(position);
        return near >= first() - firstStep() && near <= last() + lastStep();
    }

    /** Returns the interval that holds a position, or the nearer end. */
    Interval locate(double position) {
        double near = nearby(position);
        int end = size() - 1;
        if (near > first() && near < last()) {
            int found = Arrays.binarySearch(points, near);
            int lower = found >= 0 ? found : -found - 2;
            return new Interval(lower, lower + 1, (near - points[lower]) / (points[lower + 1] - points[lower]));
        }
        if (isPeriodic()) {
            double pastLast = near >= last() ? near - last() : near + TURN - last();
            return new Interval(end, 0, pastLast / (first() + TURN - last()));
        }
        return near <= first() ? new Interval(0, 0, 0) : new Interval(end, end, 0);
    }

    private double nearby(double position) {
        return longitude ? position - TURN * Math.rint((position - (first() + last()) / 2) / TURN) : position;
    }

    private double firstStep() {
        return size() > 1 ? points[1] - first() : Double.POSITIVE_INFINITY;
    }

    private double lastStep() {
        return size() > 1 ? last() - points[size() - 2] : Double.POSITIVE_INFINITY;
    }
}
