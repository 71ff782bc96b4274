package org.spindrift.regrid;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.spindrift.regrid.internal.Intersection;
import org.spindrift.regrid.internal.NearestCells;
import org.spindrift.regrid.internal.SparseMatrix;
import org.spindrift.regrid.internal.Vector;

/**
 * The exchange grid of two grids: one overlap for each pair of active cells that share some area, in the order of
 * their destination cells and then of their source cells. The overlaps of a covered cell sum to its area within
 * 1e-13, whatever the sizes of the two grids' cells.
 *
 * <p>A field on the overlaps has one value for each. Bring both sides' state there with {@link #fromSource} and {@link
 * #fromDestination}, compute a flux, and give it to both with {@link #toSource} and {@link #toDestination}.
 */
public final class Overlaps {
    /** Less of a cell than this is rounding, not a gap. */
    static final double GAP = 1e-12;

    private final Grid source;
    private final Grid destination;
    private final SparseMatrix areas;
    private final Coverage coverage;
    private final int threads;
    private volatile int @Nullable [] destinationCells;
    private volatile double @Nullable [] meanPositions;

    private Overlaps(Intersection.Side[] sides, Grid source, Grid destination, SparseMatrix areas, int threads) {
        this.source = source;
        this.destination = destination;
        this.areas = areas;
        this.threads = threads;
        SparseMatrix.Margins covered = areas.margins(threads);
        this.coverage = new Coverage(
                sides[0].areas(),
                fractions(covered.columns(), sides[0].areas(), source),
                sides[1].areas(),
                fractions(covered.rows(), sides[1].areas(), destination));
    }

    /**
     * Cuts one grid along the other. Grids that do not meet have no overlaps.
     *
     * @param threads how many threads cut, and later apply the weights made from these overlaps
     */
    public static Overlaps of(Grid source, Grid destination, int threads) {
        Require.threads(threads);
        Intersection.Side[] sides = sides(source, destination);
        return new Overlaps(sides, source, destination, new Intersection(sides[0], sides[1]).areas(threads), threads);
    }

    /** The first-order weights alone, written over the areas. */
    static Weights firstOrder(Grid source, Grid destination, Normalization normalization, int threads) {
        Overlaps overlaps = of(source, destination, threads);
        return overlaps.fromIntegrals(overlaps.areas, normalization);
    }

    /** The overlaps that first-order conservative weights imply, such as weights from a cache or from a user's file. */
    public static Overlaps fromWeights(Grid source, Grid destination, Weights weights, int threads) {
        Require.threads(threads);
        Require.length("the weights' source", weights.sourceSize(), source.size());
        Require.length("the weights' destination", weights.destinationSize(), destination.size());
        Intersection.Side[] sides = sides(source, destination);
        boolean plain = weights.normalization() == Normalization.NONE;
        SparseMatrix links = (plain ? weights : weights.normalized(Normalization.DESTAREA)).matrix();
        SparseMatrix areas = SparseMatrix.build(destination.size(), source.size(), 1, () -> (cell, row) -> {
            for (int k = links.start()[cell]; sides[1].usable()[cell] && k < links.start()[cell + 1]; k++) {
                double weight = links.values()[k];
                if (weight < -GAP) {
                    throw new IllegalArgumentException("destination cell " + cell + " (counted from 0) has the weight "
                            + weight + "; only first-order conservative weights, which are positive, imply overlaps.");
                }
                if (weight > 0 && sides[0].usable()[links.columns()[k]]) {
                    row.add(links.columns()[k], plain ? weight : weight * destination.area(cell));
                }
            }
        });
        return new Overlaps(sides, source, destination, areas, threads);
    }

    private static Intersection.Side[] sides(Grid source, Grid destination) {
        Require.sameSurface(source.surface(), destination.surface());
        return new Intersection.Side[] {source.side(), destination.side()};
    }

    private static double[] fractions(double[] covered, double[] areas, Grid grid) {
        for (int cell = 0; cell < covered.length; cell++) {
            covered[cell] = areas[cell] > 0 ? covered[cell] / areas[cell] : 0;
        }
        for (int cell : grid.repeats().cells()) {
            covered[cell] = covered[grid.repeats().original(cell)];
        }
        return covered;
    }

    /** The same overlaps with the grids' roles exchanged, and so in another order. */
    public Overlaps reversed() {
        return new Overlaps(sides(destination, source), destination, source, areas.transposed(), threads);
    }

    /** The first grid. */
    public Grid source() {
        return source;
    }

    /** The second grid. */
    public Grid destination() {
        return destination;
    }

    /** The number of overlaps. */
    public int size() {
        return areas.size();
    }

    /** The source cell that an overlap lies in. */
    public int sourceCell(int overlap) {
        return areas.columns()[overlap];
    }

    /** The destination cell that an overlap lies in. */
    public int destinationCell(int overlap) {
        return destinationCells()[overlap];
    }

    /** The area of an overlap, in steradians on the sphere. */
    public double area(int overlap) {
        return areas.values()[overlap];
    }

    /** The centroid of each overlap. The first call computes them. */
    public Points centroids() {
        double[] positions = meanPositions();
        double[] x = new double[size()];
        double[] y = new double[size()];
        for (int overlap = 0; overlap < x.length; overlap++) {
            Vector.of(positions, overlap).store(source.surface() == Surface.SPHERE, x, y, overlap);
        }
        return new Points(source.surface(), x, y);
    }

    /** The share of each source cell that active destination cells cover; 0 if it is masked. */
    public double[] sourceFractions() {
        return coverage.sourceFractions().clone();
    }

    /** The share of each destination cell that active source cells cover; 0 if it is masked. */
    public double[] destinationFractions() {
        return coverage.destinationFractions().clone();
    }

    /** The first-order conservative weights from the source to the destination. */
    public Weights weights(Normalization normalization) {
        SparseMatrix normalized = normalize(areas, new double[size()], normalization, destination, coverage);
        return new Weights(normalized, normalization, coverage, threads);
    }

    /** From source cells to overlaps: each overlap takes the value of its cell. */
    public Weights fromSource() {
        return copying(source.size(), areas.columns());
    }

    /** From destination cells to overlaps: each overlap takes the value of its cell. */
    public Weights fromDestination() {
        return copying(destination.size(), destinationCells());
    }

    private Weights copying(int cellCount, int[] cells) {
        double[] ones = new double[size()];
        Arrays.fill(ones, 1);
        return map(new SparseMatrix(cellCount, countTo(size() + 1), cells, ones));
    }

    /** From overlaps to destination cells: the integral over each cell, normalized. */
    public Weights toDestination(Normalization normalization) {
        SparseMatrix integrals = new SparseMatrix(size(), areas.start(), countTo(size()), areas.values());
        SparseMatrix normalized = normalize(integrals, new double[size()], normalization, destination, coverage);
        return new Weights(normalized, normalization, null, threads);
    }

    /** From overlaps to source cells: the integral over each cell, normalized. */
    public Weights toSource(Normalization normalization) {
        SparseMatrix integrals =
                new SparseMatrix(source.size(), countTo(size() + 1), areas.columns(), areas.values()).transposed();
        SparseMatrix normalized = normalize(integrals, integrals.values(), normalization, source, coverage.reversed());
        return new Weights(normalized, normalization, null, threads);
    }

    /**
     * The fill for what the source leaves uncovered. Each active destination cell that is not wholly covered takes its
     * uncovered share of the value of the nearest source cell that has an overlap. Added to the {@code DESTAREA}
     * weights, it keeps a constant constant everywhere. It does not conserve: the amount that it adds is the sum of
     * its result times the destination's areas. If the grids do not meet, it is empty.
     */
    public Weights gaps() {
        double[] covered = coverage.destinationFractions();
        boolean[] open = destination.usable();
        boolean any = false;
        for (int cell = 0; cell < open.length; cell++) {
            open[cell] &= !coversDestination(cell);
            any |= open[cell];
        }
        NearestCells nearest =
                new NearestCells(any ? source.centres().triples() : new double[0], any ? donors() : new boolean[0]);
        SparseMatrix fill = SparseMatrix.build(open.length, source.size(), threads, () -> (cell, row) -> {
            int donor = open[cell] ? nearest.to(destination.geometry().centroid(cell)) : -1;
            if (donor >= 0) {
                row.add(donor, 1 - covered[cell]);
            }
        });
        return new Weights(fill.repeatRows(destination.repeats()), Normalization.DESTAREA, null, threads);
    }

    boolean coversDestination(int cell) {
        return coverage.destinationFractions()[cell] >= 1 - GAP;
    }

    /** The source cells that have an overlap. Only their values are ever read. */
    boolean[] donors() {
        boolean[] donors = new boolean[source.size()];
        for (int overlap = 0; overlap < size(); overlap++) {
            donors[sourceCell(overlap)] = true;
        }
        return donors;
    }

    /** Weights from the integrals over each destination cell. They take over the matrix's values. */
    Weights fromIntegrals(SparseMatrix integrals, Normalization normalization) {
        SparseMatrix normalized = normalize(integrals, integrals.values(), normalization, destination, coverage);
        return new Weights(normalized, normalization, coverage, threads);
    }

    private SparseMatrix normalize(
            SparseMatrix integrals, double[] into, Normalization normalization, Grid grid, Coverage ofGrid) {
        SparseMatrix scaled = integrals.scaleRows(cell -> 1 / ofGrid.divisor(normalization, cell), into, threads);
        return normalization == Normalization.NONE ? scaled : scaled.repeatRows(grid.repeats());
    }

    /** Weights that give point values or means. */
    Weights map(SparseMatrix matrix) {
        return new Weights(matrix, Normalization.FRACAREA, null, threads);
    }

    SparseMatrix areas() {
        return areas;
    }

    Coverage coverage() {
        return coverage;
    }

    int threads() {
        return threads;
    }

    Intersection intersection() {
        return new Intersection(source.side(), destination.side());
    }

    double[] meanPositions() {
        double[] known = meanPositions;
        if (known == null) {
            known = intersection().meanPositions(areas, threads);
            meanPositions = known;
        }
        return known;
    }

    private int[] destinationCells() {
        int[] known = destinationCells;
        if (known == null) {
            known = areas.rows();
            destinationCells = known;
        }
        return known;
    }

    private static int[] countTo(int count) {
        int[] numbers = new int[count];
        Arrays.setAll(numbers, k -> k);
        return numbers;
    }
}
