package org.spindrift.regrid.internal;

import java.util.Arrays;

/**
 * The lines that bound the columns or the rows of a longitude-latitude grid, ascending, with their sines and cosines.
 * Band k lies between lines k and k + 1. It belongs to one interval of the axis or to a gap, and is at most 30 degrees
 * wide.
 */
final class Bands {
    static final double WIDEST = 30;
    static final int GAP = -1;

    final double[] degrees;
    final double[] sin;
    final double[] sinLow;
    final double[] cos;
    final double[] cosLow;
    /** The interval that each band belongs to, or {@link #GAP}. */
    final int[] interval;

    /** How far {@link #bandAt} reaches: to the last line or, where the bands close, a turn beyond it. */
    final double end;

    private final boolean closed;
    /** The lines as far as {@link #end}, the last one at infinity. */
    private final double[] unrolled;
    /** For even steps along the lines, a band at or below each. */
    private final int[] guide;

    private final double guideScale;

    Bands(Axis axis) {
        double[] lines = new double[2 * axis.ranks() + 14];
        int[] owners = new int[lines.length];
        int count = 0;
        lines[0] = axis.low(axis.index(0));
        for (int rank = 0; rank < axis.ranks(); rank++) {
            int index = axis.index(rank);
            double low = axis.low(index);
            double high = axis.high(index);
            if (low > lines[count]) {
                owners[count] = GAP;
                lines[++count] = low;
            }
            int pieces = (int) Math.ceil((high - low) / WIDEST);
            for (int piece = 1; piece <= pieces; piece++) {
                owners[count] = index;
                lines[++count] = piece == pieces ? high : low + (high - low) * piece / pieces;
            }
        }
        degrees = Arrays.copyOf(lines, count + 1);
        interval = Arrays.copyOf(owners, count);
        sin = new double[count + 1];
        sinLow = new double[count + 1];
        cos = new double[count + 1];
        cosLow = new double[count + 1];
        for (int line = 0; line <= count; line++) {
            Twofold sine = Twofold.sin(degrees[line]);
            Twofold cosine = Twofold.cos(degrees[line]);
            sin[line] = sine.high();
            sinLow[line] = sine.low();
            cos[line] = cosine.high();
            cosLow[line] = cosine.low();
        }
        closed = axis.closed();
        unrolled = Arrays.copyOf(degrees, closed ? 2 * count + 1 : count + 1);
        for (int line = count + 1; line < unrolled.length; line++) {
            unrolled[line] = degrees[line - count] + 360;
        }
        end = unrolled[unrolled.length - 1];
        unrolled[unrolled.length - 1] = Double.POSITIVE_INFINITY;
        guide = new int[4 * unrolled.length];
        guideScale = guide.length / (end - degrees[0]);
        for (int step = 1; step < guide.length; step++) {
            guide[step] = find(unrolled, degrees[0] + (step - 0.001) / guideScale, guide[step - 1]);
        }
    }

    /** Whether there is no gap, and no band wider than some degrees, which must be fewer than half the widest. */
    boolean arePlain(double widest) {
        for (int band = 0; band < size(); band++) {
            if (interval[band] == GAP || degrees[band + 1] - degrees[band] > widest) {
                return false;
            }
        }
        return true;
    }

    /** The same longitude, within one turn east of the first line. */
    double intoFirstTurn(double longitude) {
        return longitude - 360 * Math.floor((longitude - degrees[0]) / 360);
    }

    /** The band that holds an angle, or the nearest one. Past the seam the bands count on; see {@link #wrap}. */
    int bandAt(double angle) {
        int band = guide[Math.max(0, Math.min((int) ((angle - degrees[0]) * guideScale), guide.length - 1))];
        while (angle >= unrolled[band + 1]) {
            band++;
        }
        return band;
    }

    /** The band, or the line, that one past the seam is. */
    int wrap(int index) {
        return closed ? index % interval.length : index;
    }

    int size() {
        return interval.length;
    }

    /** The band that holds a value among ascending lines, or the nearest band; the guess only saves time. */
    static int find(double[] lines, double value, int guess) {
        int last = lines.length - 2;
        int band = Math.max(0, Math.min(guess, last));
        for (int step = 0; step < 4; step++) {
            if (value < lines[band] && band > 0) {
                band--;
            } else if (value >= lines[band + 1] && band < last) {
                band++;
            } else {
                return band;
            }
        }
        int found = Arrays.binarySearch(lines, value);
        return Math.max(0, Math.min(found >= 0 ? found : -found - 2, last));
    }

    /** The distance of an outline's origin east of the plane of a meridian, to round-off of the distance itself. */
    double eastOf(int line, Outline outline) {
        double x = outline.originX;
        double y = outline.originY;
        double product = sin[line] * x;
        double lows = cosLow[line] * y - sinLow[line] * x - Math.fma(sin[line], x, -product);
        return Math.fma(cos[line], y, -product) + lows;
    }

    /** The z of a circle of latitude above that of an origin whose length exceeds 1 by {@code excess}. */
    double height(int line, double originZ, double excess) {
        return (sin[line] - originZ) + (sinLow[line] + sin[line] * excess);
    }
}
