package org.spindrift.regrid.internal;

/**
 * A linear function in each source cell, seen on the overlaps: value + gradient . (overlap's centroid - anchor).
 *
 * <p>The gradient is the least-squares fit to the cells that share a corner, weighted by the inverse square of their
 * distance. If the anchor is the centroid of a cell's overlaps, their departures from the value sum to zero, whatever
 * the gradient: that is what conserves (Jones 1999; Kritsikis et al. 2017). The limiter scales the gradient until every
 * overlap lies within the values of the cell and its neighbours (Barth and Jespersen 1989).
 */
public final class Slopes {
    /** Neighbours whose directions spread less than this across their main line give no slope across it. */
    private static final double COLLINEAR = 0.01;

    private final int[] sourceCells;
    /** The overlaps of source cell c are {@code byCell[cellStart[c]]} and on. */
    private final int[] cellStart;

    private final int[] byCell;
    private final double[] offsetX;
    private final double[] offsetY;
    /** The two components of the gradient. They have the same entries: the cell and its neighbours. */
    private final SparseMatrix gradientX;

    private final SparseMatrix gradientY;
    private final int threads;

    /**
     * Fits the gradients.
     *
     * @param overlaps the areas, with a column for each source cell
     * @param positions the mean position of each overlap
     * @param ownCentroid which source cells are anchored at their own centroid instead of their overlaps'
     */
    public Slopes(Geometry source, SparseMatrix overlaps, double[] positions, boolean[] ownCentroid, int threads) {
        this.threads = threads;
        sourceCells = overlaps.columns();
        cellStart = SparseMatrix.starts(sourceCells, overlaps.size(), source.size());
        byCell = SparseMatrix.order(sourceCells, cellStart);
        offsetX = new double[overlaps.size()];
        offsetY = new double[overlaps.size()];
        boolean[] donors = new boolean[source.size()];
        double[] centroids = new double[3 * source.size()];
        Parallel.forBlocks(donors.length, 4096, threads, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                donors[cell] = cellStart[cell + 1] > cellStart[cell];
                if (donors[cell]) {
                    Frame frame = Frame.at(source.sphere(), source.centroid(cell));
                    frame.origin().store(centroids, cell);
                    place(cell, frame, positions, overlaps.values(), ownCentroid[cell]);
                }
            }
        });
        Neighbourhoods neighbourhoods = Neighbourhoods.of(source, donors, threads);
        gradientX = gradient(source.sphere(), centroids, neighbourhoods, true);
        SparseMatrix other = gradient(source.sphere(), centroids, neighbourhoods, false);
        gradientY = new SparseMatrix(donors.length, gradientX.start(), gradientX.columns(), other.values());
    }

    private void place(int cell, Frame frame, double[] positions, double[] areas, boolean ownCentroid) {
        Sum area = new Sum();
        Sum momentX = new Sum();
        Sum momentY = new Sum();
        for (int k = cellStart[cell]; k < cellStart[cell + 1]; k++) {
            int overlap = byCell[k];
            offsetX[overlap] = frame.x(Vector.of(positions, overlap));
            offsetY[overlap] = frame.y(Vector.of(positions, overlap));
            area.add(areas[overlap]);
            momentX.add(areas[overlap] * offsetX[overlap]);
            momentY.add(areas[overlap] * offsetY[overlap]);
        }
        for (int k = cellStart[cell]; !ownCentroid && k < cellStart[cell + 1]; k++) {
            offsetX[byCell[k]] -= momentX.value() / area.value();
            offsetY[byCell[k]] -= momentY.value() / area.value();
        }
    }

    private SparseMatrix gradient(boolean sphere, double[] centroids, Neighbourhoods neighbourhoods, boolean alongX) {
        int cells = cellStart.length - 1;
        return SparseMatrix.build(cells, cells, threads, () -> {
            IntList around = new IntList();
            return (cell, row) -> {
                if (cellStart[cell + 1] > cellStart[cell]) {
                    around.clear();
                    neighbourhoods.around(cell, around);
                    fit(cell, Frame.at(sphere, Vector.of(centroids, cell)), centroids, around, alongX, row);
                }
            };
        });
    }

    private static void fit(int cell, Frame frame, double[] centroids, IntList around, boolean alongX, Row row) {
        Symmetric directions = Symmetric.ZERO;
        for (int k = 0; k < around.size(); k++) {
            Vector centroid = Vector.of(centroids, around.get(k));
            directions = directions.plus(weight(frame, centroid), frame.x(centroid), frame.y(centroid));
        }
        double least = COLLINEAR * directions.largerEigenvalue() + 1e-12;
        Symmetric inverse = directions.mapEigenvalues(value -> value > least ? 1 / value : 0);
        for (int k = 0; k < around.size(); k++) {
            Vector centroid = Vector.of(centroids, around.get(k));
            double x = frame.x(centroid);
            double y = frame.y(centroid);
            double share = weight(frame, centroid) * (alongX ? inverse.timesX(x, y) : inverse.timesY(x, y));
            row.add(around.get(k), share);
            row.add(cell, -share);
        }
    }

    private static double weight(Frame frame, Vector centroid) {
        Vector apart = centroid.minus(frame.origin());
        return apart.dot(apart) > 0 ? 1 / apart.dot(apart) : 0;
    }

    /** Adds a multiple of the weights that give an overlap's value. */
    public void addOverlap(int overlap, double factor, Row row) {
        int cell = sourceCells[overlap];
        for (int k = gradientX.start()[cell]; k < gradientX.start()[cell + 1]; k++) {
            int other = gradientX.columns()[k];
            double slope = offsetX[overlap] * gradientX.values()[k]
                    + offsetY[overlap] * gradientY.values()[k];
            row.add(other, factor * (other == cell ? 1 + slope : slope));
        }
    }

    /** The values on the overlaps, limited. */
    public void limited(double[] source, double[] onOverlaps) {
        gradientX.forRows(threads, (from, to) -> {
            for (int cell = from; cell < to; cell++) {
                limit(cell, source, onOverlaps);
            }
        });
    }

    private void limit(int cell, double[] source, double[] onOverlaps) {
        double value = source[cell];
        double least = value;
        double greatest = value;
        double slopeX = 0;
        double slopeY = 0;
        for (int k = gradientX.start()[cell]; k < gradientX.start()[cell + 1]; k++) {
            double other = source[gradientX.columns()[k]];
            least = other < least ? other : least;
            greatest = other > greatest ? other : greatest;
            slopeX += gradientX.values()[k] * (other - value);
            slopeY += gradientY.values()[k] * (other - value);
        }
        double fall = 0;
        double rise = 0;
        for (int k = cellStart[cell]; k < cellStart[cell + 1]; k++) {
            double departure = slopeX * offsetX[byCell[k]] + slopeY * offsetY[byCell[k]];
            onOverlaps[byCell[k]] = departure;
            fall = departure < fall ? departure : fall;
            rise = departure > rise ? departure : rise;
        }
        double scale = scale(fall, rise, least - value, greatest - value);
        for (int k = cellStart[cell]; k < cellStart[cell + 1]; k++) {
            onOverlaps[byCell[k]] = within(value + scale * onOverlaps[byCell[k]], least, greatest);
        }
    }

    /** The largest factor, up to 1, that keeps departures from {@code fall} to {@code rise} within the room. */
    public static double scale(double fall, double rise, double roomBelow, double roomAbove) {
        double scale = fall < roomBelow ? roomBelow / fall : 1;
        return rise > roomAbove ? Math.min(scale, roomAbove / rise) : scale;
    }

    /** After scaling, only the last bit can lie outside; but rain of -1e-25 is still negative. */
    public static double within(double value, double least, double greatest) {
        return value < least ? least : value > greatest ? greatest : value;
    }
}
