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
