package org.spindrift.regrid.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The columns or the rows of a rectilinear grid. The intervals keep the caller's indices; their ranks list them in
 * ascending order, without those that are empty or repeat another a whole turn away. Bounds that only rounding keeps
 * apart are made one, so that the intervals tile the axis.
 */
public final class Axis {
    /** What an axis measures. */
    public enum Kind {
        LONGITUDE("longitude"),
        LATITUDE("latitude"),
        X("x"),
        Y("y");

        private final String word;

        Kind(String word) {
            this.word = word;
        }
    }

    private final Kind kind;
    private final double[] centre;
    private final double[] low;
    private final double[] high;
    private final int[] twin;
    private final int[] order;
    private final boolean closed;

    /** An axis from its centres and two bounds for each. */
    public Axis(Kind kind, double[] centres, double[] bounds) {
        this.kind = kind;
        centre = centres.clone();
        low = new double[centre.length];
        high = new double[centre.length];
        twin = new int[centre.length];
        Arrays.fill(twin, -1);
        for (int index = 0; index < centre.length; index++) {
            place(index, bounds[2 * index], bounds[2 * index + 1]);
        }
        order = tile(ascending());
        closed = kind == Kind.LONGITUDE && close();
    }

    /** Two bounds for each centre, from edges, from pairs, or from halfway between the centres. */
    public static double[] pairs(Kind kind, double[] centres, double @Nullable [] bounds) {
        int n = centres.length;
        if (bounds != null && bounds.length == 2 * n) {
            return bounds.clone();
        }
        if (bounds != null && bounds.length != n + 1) {
            throw new IllegalArgumentException("there are " + bounds.length + " " + kind.word + " bounds for " + n
                    + " centres; give " + (n + 1) + " edges, or two bounds for each centre.");
        }
        double[] edges = bounds != null ? bounds : halfway(kind, centres);
        double[] pairs = new double[2 * n];
        Arrays.setAll(pairs, k -> edges[(k + 1) / 2]);
        return pairs;
    }

    private static double[] halfway(Kind kind, double[] given) {
        int n = given.length;
        if (n < 2) {
            throw new IllegalArgumentException(
                    "bounds cannot be inferred from " + n + " " + kind.word + " value; give the bounds.");
        }
        double[] centres = given.clone();
        double[] edges = new double[n + 1];
        for (int k = 1; k < n; k++) {
            if (kind == Kind.LONGITUDE && Math.abs(centres[k] - centres[k - 1]) > 180) {
                centres[k] = Degrees.near(centres[k], centres[k - 1]);
            }
            if (!((centres[k] - centres[k - 1]) * (centres[1] - centres[0]) > 0)) {
                throw new IllegalArgumentException(kind.word + " " + k + " (counted from 0) is " + given[k] + " after "
                        + given[k - 1] + "; the values must rise or fall throughout.");
            }
            edges[k] = (centres[k - 1] + centres[k]) / 2;
        }
        edges[0] = 2 * centres[0] - edges[1];
        edges[n] = 2 * centres[n - 1] - edges[n - 1];
        if (kind == Kind.LATITUDE) {
            edges[0] = towardsPole(edges[0], centres[1] - centres[0]);
            edges[n] = towardsPole(edges[n], centres[n - 1] - centres[n - 2]);
        } else if (kind == Kind.LONGITUDE) {
            closeCircle(centres, edges);
        }
        return edges;
    }

    /** An outer edge within a third of a row of a pole, as on a Gaussian grid, is the pole. */
    private static double towardsPole(double edge, double spacing) {
        return Math.abs(edge) > 90 - Math.abs(spacing) / 3 ? Math.copySign(90, edge) : edge;
    }

    /** Where uneven columns go round the globe, the outer edges lie halfway across the seam too. */
    private static void closeCircle(double[] centres, double[] edges) {
        int n = centres.length;
        double turn = Math.copySign(360, centres[1] - centres[0]);
        double step = Math.min(Math.abs(centres[1] - centres[0]), Math.abs(centres[n - 1] - centres[n - 2]));
        for (int period = n; period >= Math.max(n - 2, 2); period--) {
            double gap = (centres[0] + turn - centres[period - 1]) * Math.signum(turn);
            if (gap > 0.5 * step && gap < 1.5 * step) {
                edges[0] = (centres[period - 1] - turn + centres[0]) / 2;
                edges[n] = edges[n - period] + turn;
                return;
            }
        }
    }

    private void place(int index, double first, double second) {
        double limit = kind == Kind.LATITUDE ? 90 + Degrees.BLUR : kind == Kind.LONGITUDE ? 1e4 : Double.MAX_VALUE;
        if (!(Math.abs(centre[index]) <= limit) || !Double.isFinite(first) || !Double.isFinite(second)) {
            throw new IllegalArgumentException(name(index) + " is " + centre[index] + ", from " + first + " to "
                    + second + "; give possible values"
                    + (kind == Kind.LATITUDE ? " in degrees, from -90 to 90." : "."));
        }
        low[index] = Math.min(first, second);
        high[index] = Math.max(first, second);
        if (kind == Kind.LATITUDE) {
            low[index] = low[index] < -90 + 1e-5 ? -90 : Math.min(low[index], 90);
            high[index] = high[index] > 90 - 1e-5 ? 90 : Math.max(high[index], -90);
        } else if (kind == Kind.LONGITUDE) {
            unwrap(index);
        }
    }

    /** Bounds such as 359 and 1 mean the short way round, unless the centre lies well inside the long way. */
    private void unwrap(int index) {
        double width = high[index] - low[index];
        if (width > 360 + Degrees.BLUR) {
            throw new IllegalArgumentException(
                    name(index) + " runs from " + low[index] + " to " + high[index] + ", more than a full circle.");
        }
        double middle = (low[index] + high[index]) / 2;
        boolean longWay = Math.abs(Degrees.near(centre[index], middle) - middle) < 0.4 * width;
        if (width > 180 && centre.length > 1 && !longWay) {
            double west = high[index] - 360;
            high[index] = low[index];
            low[index] = west;
        }
    }

    /** The indices from low to high. Longitudes are first moved to follow on from their neighbours. */
    private int[] ascending() {
        for (int index = 1; kind == Kind.LONGITUDE && index < size(); index++) {
            boolean adjoins = low[index] == high[index - 1] || high[index] == low[index - 1];
            shift(index, adjoins ? 0 : Degrees.near(low[index], low[index - 1]) - low[index]);
        }
        Integer[] sorted = new Integer[size()];
        Arrays.setAll(sorted, index -> index);
        if (kind == Kind.LONGITUDE) {
            foldIntoOneTurn();
        }
        Arrays.sort(sorted, (a, b) -> Double.compare(low[a] + high[a], low[b] + high[b]));
        return Arrays.stream(sorted).mapToInt(Integer::intValue).toArray();
    }

    private void foldIntoOneTurn() {
        double west = Arrays.stream(low).min().orElseThrow();
        for (int index = 0; index < size(); index++) {
            shift(index, -360 * Math.floor(((low[index] + high[index]) / 2 - west) / 360));
        }
    }

    private void shift(int index, double roughly) {
        double turns = 360 * Math.rint(roughly / 360);
        low[index] += turns;
        high[index] += turns;
    }

    private int[] tile(int[] sorted) {
        int[] ranked = new int[sorted.length];
        int count = 0;
        for (int index : sorted) {
            if (high[index] == low[index]) {
                continue;
            }
            int before = count == 0 ? -1 : ranked[count - 1];
            if (before >= 0 && kind == Kind.LONGITUDE && repeats(before, index)) {
                ranked[count - 1] = Math.min(before, index);
                twin[Math.max(before, index)] = Math.min(before, index);
                if (index < before && count > 1) {
                    join(ranked[count - 2], index);
                }
                continue;
            }
            if (before >= 0) {
                join(before, index);
            }
            ranked[count++] = index;
        }
        if (count == 0) {
            throw new IllegalArgumentException("every " + kind.word + " interval is empty; check the bounds.");
        }
        return Arrays.copyOf(ranked, count);
    }

    private boolean repeats(int a, int b) {
        double tolerance = tolerance(a, b);
        return Math.abs(low[a] - low[b]) <= tolerance && Math.abs(high[a] - high[b]) <= tolerance;
    }

    private void join(int below, int above) {
        double gap = low[above] - high[below];
        if (Math.abs(gap) <= tolerance(below, above)) {
            low[above] = high[below];
        } else if (gap < 0) {
            throw overlap(below, above);
        }
    }

    private boolean close() {
        int first = order[0];
        int last = order[order.length - 1];
        double gap = low[first] + 360 - high[last];
        if (Math.abs(gap) <= tolerance(first, last)) {
            // The sum may round; taking the turn off again makes both ends the same meridian exactly.
            high[last] = low[first] + 360;
            low[first] = high[last] - 360;
            return true;
        }
        if (gap < 0) {
            throw overlap(last, first);
        }
        return false;
    }

    /** A few units of single precision, but never much of an interval. */
    private double tolerance(int a, int b) {
        double scale = kind == Kind.LONGITUDE ? 360 : Math.max(Math.abs(low[a]), Math.abs(high[b]));
        double width = Math.min(high[a] - low[a], high[b] - low[b]);
        return Math.min(4e-7 * Math.max(scale, width), 0.05 * width);
    }

    private IllegalArgumentException overlap(int a, int b) {
        return new IllegalArgumentException(name(a) + ", from " + low[a] + " to " + high[a] + ", overlaps number " + b
                + ", from " + low[b] + " to " + high[b] + "; check the bounds.");
    }

    private String name(int index) {
        return kind.word + " " + index + " (counted from 0)";
    }

    boolean sphere() {
        return kind == Kind.LONGITUDE || kind == Kind.LATITUDE;
    }

    /** Whether the intervals go all the way round the globe. */
    boolean closed() {
        return closed;
    }

    int size() {
        return centre.length;
    }

    double centre(int index) {
        return centre[index];
    }

    double low(int index) {
        return low[index];
    }

    double high(int index) {
        return high[index];
    }

    /** The interval that this one repeats, or -1. */
    int twin(int index) {
        return twin[index];
    }

    int ranks() {
        return order.length;
    }

    int index(int rank) {
        return order[rank];
    }
}
