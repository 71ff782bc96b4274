package org.spindrift.regrid.internal;

/**
 * A small polygon and the columns and rows around it, as seen from its first corner; scratch space for one thread.
 *
 * <p>A point has {@code east}, its distance from the plane of that corner's meridian; {@code out}, its distance from
 * the axis within that plane; and {@code rise}, its z less the corner's. So east / out is the tangent of its longitude
 * from the corner, and every small quantity is accurate against the polygon's own size.
 */
final class LonLatWindow {
    static final int MOST_CORNERS = 16;
    static final int MOST_COLUMNS = 192;
    static final int MOST_ROWS = 40;

    /** The greatest span in degrees of latitude, of longitude, and along a circle of latitude. */
    private static final double TALLEST = 3;

    private static final double WIDEST = 40;
    private static final double BROADEST = 3.5;
    /** Degrees by which the window is widened against rounding. */
    private static final double MARGIN = 1e-12;

    final Bands meridians;
    final Bands parallels;

    int corners;
    final double[] east = new double[MOST_CORNERS];
    final double[] out = new double[MOST_CORNERS];
    /** {@code out}, less the first corner's. */
    final double[] beyond = new double[MOST_CORNERS];

    final double[] rise = new double[MOST_CORNERS];
    final double[] tangent = new double[MOST_CORNERS];
    final int[] columnOf = new int[MOST_CORNERS];
    final int[] rowOf = new int[MOST_CORNERS];
    double originZ;

    int firstColumn;
    int columns;
    final double[] meridianTangent = new double[MOST_COLUMNS + 1];
    int firstRow;
    int rows;
    final double[] parallelRise = new double[MOST_ROWS + 1];

    private final PolygonCells polygons;
    private final Outline outline = new Outline(true);

    LonLatWindow(PolygonCells polygons, Bands meridians, Bands parallels) {
        this.polygons = polygons;
        this.meridians = meridians;
        this.parallels = parallels;
    }

    /** Looks at a cell. False if it is too large, too near a pole, or not wholly inside the grid. */
    boolean open(int cell) {
        PolygonCells.Loops loops = polygons.outlines();
        if (!frame(loops.nodes(), loops.start()[cell], loops.start()[cell + 1])) {
            return false;
        }
        outline.load(polygons.xyz(), loops, cell);
        originZ = outline.originZ;
        placeLines();
        placeCorners();
        return true;
    }

    private boolean frame(int[] nodes, int from, int to) {
        double reference = polygons.longitude(nodes[from]);
        double west = reference;
        double eastmost = reference;
        double south = 90;
        double north = -90;
        for (int k = from; k < to; k++) {
            double longitude = Degrees.near(polygons.longitude(nodes[k]), reference);
            west = Math.min(west, longitude);
            eastmost = Math.max(eastmost, longitude);
            south = Math.min(south, polygons.latitude(nodes[k]));
            north = Math.max(north, polygons.latitude(nodes[k]));
        }
        double span = eastmost - west + 2 * MARGIN;
        west = meridians.intoFirstTurn(west - MARGIN);
        south -= MARGIN;
        north += MARGIN;
        firstColumn = meridians.bandAt(west);
        firstRow = parallels.bandAt(south);
        columns = meridians.bandAt(west + span) + 1 - firstColumn;
        rows = parallels.bandAt(north) + 1 - firstRow;
        corners = to - from;
        // One test, for the compiler's sake: each branch that is first taken late costs a recompilation.
        double excess = Math.max(span - WIDEST, north - south - TALLEST);
        excess = Math.max(excess, span * Math.max(parallels.cos[firstRow], parallels.cos[firstRow + rows]) - BROADEST);
        excess = Math.max(excess, Math.max(parallels.degrees[0] - south, north - parallels.end));
        excess = Math.max(excess, west + span - meridians.end);
        excess = Math.max(excess, Math.max(corners - MOST_CORNERS, Math.max(columns - MOST_COLUMNS, rows - MOST_ROWS)));
        return excess <= 0;
    }

    private void placeLines() {
        for (int line = 0; line <= columns; line++) {
            int meridian = meridians.wrap(firstColumn + line);
            double along = meridians.cos[meridian] * outline.originX + meridians.sin[meridian] * outline.originY;
            meridianTangent[line] = -meridians.eastOf(meridian, outline) / along;
        }
        double excess = Twofold.excessLength(outline.originX, outline.originY, originZ);
        for (int line = 0; line <= rows; line++) {
            parallelRise[line] = parallels.height(firstRow + line, originZ, excess);
        }
    }

    private void placeCorners() {
        double radius = Math.sqrt(outline.originX * outline.originX + outline.originY * outline.originY);
        double cos = outline.originX / radius;
        double sin = outline.originY / radius;
        for (int k = 0; k < corners; k++) {
            east[k] = cos * outline.y[k] - sin * outline.x[k];
            beyond[k] = cos * outline.x[k] + sin * outline.y[k];
            out[k] = radius + beyond[k];
            rise[k] = outline.z[k];
            tangent[k] = east[k] / out[k];
            columnOf[k] = linesBelow(meridianTangent, 1, columns, tangent[k]);
            rowOf[k] = linesBelow(parallelRise, 1, rows, rise[k]);
        }
    }

    /** How many of some lines lie below a value; counted by the sign bit, which no processor can mispredict. */
    static int linesBelow(double[] lines, int from, int to, double value) {
        int count = 0;
        for (int line = from; line < to; line++) {
            count += (int) (Double.doubleToRawLongBits(lines[line] - value + 0.0) >>> 63);
        }
        return count;
    }
}
