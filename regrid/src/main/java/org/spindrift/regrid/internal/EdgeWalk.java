package org.spindrift.regrid.internal;

/**
 * The areas that a small polygon shares with the boxes of a longitude-latitude grid, found from its edges alone, as a
 * font is rasterized. It is several times faster than clipping, which takes the cells that this declines.
 *
 * <p>In longitude and z = sin(latitude), boxes are rectangles and areas are true. Each edge is walked from box to box.
 * By Green's theorem a step gives its own box the area between itself and the box's top, and each box above it the
 * box's height times the step in longitude. Between a great circle and the equator lies the area 2 atan(m tan(x)),
 * where x is half the step in longitude and m = (z1 + z2) / (1 + cos(lat1 - lat2)).
 */
final class EdgeWalk {
    /** The series in {@link #step} is exact to round-off for columns up to this wide, in degrees. */
    private static final double WIDEST_COLUMN = 3;

    private final LonLatWindow window;
    private final int rowLength;
    /** For each box of the window, column by column: the area from its own steps, and their sum in longitude. */
    private final double[] inside = new double[LonLatWindow.MOST_COLUMNS * LonLatWindow.MOST_ROWS];

    private final double[] swept = new double[inside.length];
    private final double[] sweptBelow = new double[LonLatWindow.MOST_COLUMNS];
    private final int[] highestRow = new int[LonLatWindow.MOST_COLUMNS];
    private final double[] meridianLongitude = new double[LonLatWindow.MOST_COLUMNS + 1];
    /** The top of each row; that of the last is lowered to the polygon, so that a tiny one loses no digits. */
    private final double[] top = new double[LonLatWindow.MOST_ROWS];

    private final double[] sag = new double[LonLatWindow.MOST_CORNERS];

    // Where the walk stands.
    private int column;
    private int row;
    private double longitude;
    private double rise;
    private double radius;

    EdgeWalk(PolygonCells polygons, Bands meridians, Bands parallels, int rowLength) {
        this.window = new LonLatWindow(polygons, meridians, parallels);
        this.rowLength = rowLength;
    }

    /** Whether the bands are just the grid's columns and rows, and the columns narrow enough. */
    static boolean suits(Bands meridians, Bands parallels) {
        return meridians.arePlain(WIDEST_COLUMN) && parallels.arePlain(WIDEST_COLUMN);
    }

    /** Gives out the areas and returns true, or declines. */
    boolean measure(int cell, Cutter.Areas areas) {
        if (!window.open(cell) || !edgesKeepToTheirRows()) {
            return false;
        }
        for (int line = 0; line <= window.columns; line++) {
            meridianLongitude[line] = Angles.atanWithinOne(window.meridianTangent[line]);
        }
        int last = window.corners - 1;
        column = window.columnOf[0];
        row = window.rowOf[0];
        longitude = 0;
        rise = 0;
        radius = window.out[0];
        for (int a = 0; a <= last; a++) {
            walk(a, a == last ? 0 : a + 1);
        }
        deliver(areas);
        return true;
    }

    /** An arc lies between its ends and the point where their tangents meet, whose rise is the control's. */
    private boolean edgesKeepToTheirRows() {
        LonLatWindow w = window;
        double outside = -1;
        double highest = 0;
        for (int b = 0, a = w.corners - 1; b < w.corners; a = b++) {
            double east = w.east[b] - w.east[a];
            double out = w.beyond[b] - w.beyond[a];
            double up = w.rise[b] - w.rise[a];
            sag[a] = (east * east + out * out + up * up) / 4;
            double control = ((w.rise[a] + w.rise[b]) / 2 + w.originZ * sag[a]) / (1 - sag[a]);
            outside = Math.max(outside, w.parallelRise[Math.min(w.rowOf[a], w.rowOf[b])] - control);
            outside = Math.max(outside, control - w.parallelRise[Math.max(w.rowOf[a], w.rowOf[b]) + 1]);
            highest = Math.max(highest, w.rise[b]);
        }
        System.arraycopy(w.parallelRise, 1, top, 0, w.rows);
        top[w.rows - 1] = highest;
        return outside <= 0;
    }

    private void walk(int a, int b) {
        LonLatWindow w = window;
        int lowRow = Math.min(row, w.rowOf[b]);
        int highRow = Math.max(row, w.rowOf[b]);
        int eastward = (column - w.columnOf[b]) >>> 31;
        while (column != w.columnOf[b]) {
            int line = column + eastward;
            double tangent = w.meridianTangent[line];
            double before = (w.tangent[a] - tangent) * w.out[a];
            double t = before / (before - (w.tangent[b] - tangent) * w.out[b]);
            double dip = 4 * t * (1 - t) * sag[a];
            double lift = dip / (1 - dip + Math.sqrt(1 - dip));
            double chordRise = w.rise[a] + t * (w.rise[b] - w.rise[a]);
            double nextRise = chordRise + lift * (w.originZ + chordRise);
            double nextOut = (w.out[a] + t * (w.out[b] - w.out[a])) * (1 + lift);
            climb(a, b, lowRow + LonLatWindow.linesBelow(w.parallelRise, lowRow + 1, highRow + 1, nextRise));
            step(meridianLongitude[line], nextRise, nextOut * Math.sqrt(1 + tangent * tangent));
            column += 2 * eastward - 1;
        }
        climb(a, b, w.rowOf[b]);
        step(Angles.atanWithinOne(w.tangent[b]), w.rise[b], Math.sqrt(w.east[b] * w.east[b] + w.out[b] * w.out[b]));
    }

    /** Walks an edge across circles of latitude to a row. The crossings are those of {@link Outline#split}. */
    private void climb(int a, int b, int wanted) {
        LonLatWindow w = window;
        int northward = (row - wanted) >>> 31;
        while (row != wanted) {
            int line = row + northward;
            double height = w.parallelRise[line];
            double first = w.rise[a] - height;
            double last = w.rise[b] - height;
            double cosine = Math.sqrt(1 - sag[a]);
            double middle = ((first + last) / 2 + (w.originZ + height) * sag[a]) / Math.copySign(cosine, last - first);
            double root = Math.sqrt(middle * middle - first * last);
            // The two forms of the root, added: whichever of them cancels is the negligible one.
            double u = root + middle + Math.abs(last);
            double v = root - middle + Math.abs(first);
            double ofA = u * (u * cosine + v);
            double ofB = v * (v * cosine + u);
            double tangent = (ofA * w.east[a] + ofB * w.east[b]) / (ofA * w.out[a] + ofB * w.out[b]);
            step(Angles.atanWithinOne(tangent), height, w.parallels.cos[w.firstRow + line]);
            row += 2 * northward - 1;
        }
    }

    /** Walks to a point of the same box. The area is 2 m x and a series for the rest, in which q = 1 - m^2. */
    private void step(double nextLongitude, double nextRise, double nextRadius) {
        double x = (nextLongitude - longitude) / 2;
        double up = nextRise - rise;
        double inward = nextRadius - radius;
        double meanRise = (rise + nextRise) / 2;
        double k = (up * up + inward * inward) / 4;
        double bow = (window.originZ + meanRise) * k / (1 - k);
        double m = window.originZ + meanRise + bow;
        double q = 1 - m * m;
        double s = x * x;
        double seventh = 2 / 315.0 + q * (-2 / 21.0 + q * (1 / 7.0));
        double ninth = -1 / 2835.0 + q * (1 / 45.0 + q * (q - 1) * (1 / 9.0));
        double series = m * q * s * (1 / 3.0 + s * (0.2 * q - 1 / 15.0 + s * (seventh + s * ninth)));
        int box = column * window.rows + row;
        inside[box] += 2 * x * (top[row] - meanRise - bow - series);
        swept[box] += 2 * x;
        highestRow[column] = Math.max(highestRow[column], row);
        longitude = nextLongitude;
        rise = nextRise;
        radius = nextRadius;
    }

    /** Sums up each column from the south, and leaves the scratch space clean. */
    private void deliver(Cutter.Areas areas) {
        LonLatWindow w = window;
        for (int j = 0; j < w.rows; j++) {
            int firstCell = w.parallels.interval[w.firstRow + j] * rowLength;
            double height = top[j] - w.parallelRise[j];
            for (int i = 0; i < w.columns; i++) {
                int box = i * w.rows + j;
                double area = inside[box] + height * sweptBelow[i];
                sweptBelow[i] = (sweptBelow[i] + swept[box]) * ((j - highestRow[i]) >>> 31);
                inside[box] = 0;
                swept[box] = 0;
                if (area > 0) {
                    areas.accept(firstCell + w.meridians.interval[w.meridians.wrap(w.firstColumn + i)], area);
                }
            }
        }
        for (int i = 0; i < w.columns; i++) {
            highestRow[i] = 0;
        }
    }
}
