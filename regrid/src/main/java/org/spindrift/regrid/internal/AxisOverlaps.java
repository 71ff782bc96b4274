package org.spindrift.regrid.internal;

import java.util.ArrayList;
import java.util.List;

/** The overlaps of the intervals of two axes. The overlaps of two rectilinear grids are their products. */
final class AxisOverlaps {
    /** A stretch of an interval that lies in interval {@code other}; its measure is its width, or its span of sines. */
    record Stretch(int other, double low, double high, double measure) {}

    private final Stretch[][] stretches;

    AxisOverlaps(Axis own, Axis other, boolean columns) {
        double[] otherHighs = new double[other.ranks() + 1];
        otherHighs[0] = Double.NEGATIVE_INFINITY;
        for (int rank = 0; rank < other.ranks(); rank++) {
            otherHighs[rank + 1] = other.high(other.index(rank));
        }
        boolean periodic = columns && own.sphere();
        stretches = new Stretch[own.size()][];
        for (int index = 0; index < own.size(); index++) {
            List<Stretch> found = new ArrayList<>();
            double turns = periodic ? 360 * Math.floor((own.low(index) - other.low(other.index(0))) / 360) : 0;
            for (int turn = periodic ? -1 : 0; turn <= (periodic ? 1 : 0); turn++) {
                double shift = turns + 360 * turn;
                int rank = Math.max(0, Bands.find(otherHighs, own.low(index) - shift, 0) - 1);
                for (;
                        rank < other.ranks() && beyond(own.high(index), other.low(other.index(rank)), shift) > 0;
                        rank++) {
                    Stretch stretch = stretch(own, index, other, other.index(rank), shift, columns);
                    if (stretch.measure > 0) {
                        found.add(stretch);
                    }
                }
            }
            stretches[index] = found.toArray(new Stretch[0]);
        }
    }

    private static Stretch stretch(Axis own, int index, Axis other, int otherIndex, double shift, boolean columns) {
        double low = Math.max(own.low(index), other.low(otherIndex) + shift);
        double high = Math.min(own.high(index), other.high(otherIndex) + shift);
        double length = Math.min(
                Math.min(own.high(index) - own.low(index), other.high(otherIndex) - other.low(otherIndex)),
                Math.min(
                        beyond(own.high(index), other.low(otherIndex), shift),
                        -beyond(own.low(index), other.high(otherIndex), shift)));
        double measure = columns ? BoxCells.width(own.sphere(), 0, length) : BoxCells.height(own.sphere(), low, high);
        return new Stretch(otherIndex, low, high, length > 0 ? measure : 0);
    }

    /** a - (b + shift), with none of the rounding that adding a whole turn to b would bring. */
    private static double beyond(double a, double b, double shift) {
        double difference = a - b;
        return (difference - shift) + Sum.error(a, -b, difference);
    }

    Stretch[] of(int index) {
        return stretches[index];
    }
}
