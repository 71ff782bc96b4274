package org.spindrift.regrid;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.spindrift.regrid.internal.MissingValues;
import org.spindrift.regrid.internal.SlicedMatrix;
import org.spindrift.regrid.internal.SparseMatrix;

/**
 * A linear map, stored as sparse rows: one row for each destination value, its links in the order of their sources.
 * Each row is summed by one thread in that order, so the result has the same bits for any number of threads.
 * Weights that are applied often make themselves a second, quicker copy, which doubles their memory.
 */
public final class Weights implements Remap {
    /** By this many products, slicing the matrix has become worth its cost. */
    private static final int USES_BEFORE_SLICING = 16;

    private final SparseMatrix matrix;
    private final Normalization normalization;
    private final @Nullable Coverage coverage;
    private final int threads;
    private final AtomicInteger uses = new AtomicInteger();
    private volatile @Nullable SlicedMatrix sliced;

    Weights(SparseMatrix matrix, Normalization normalization, @Nullable Coverage coverage, int threads) {
        Require.threads(threads);
        this.matrix = matrix;
        this.normalization = normalization;
        this.coverage = coverage;
        this.threads = threads;
    }

    /**
     * Weights from links in any order, as a file holds them. Links between the same two cells are added.
     *
     * @param rows the destination of each link, counted from 0
     * @param columns the source of each link, counted from 0
     * @param normalization what the values were divided by; {@code FRACAREA} for an interpolation
     */
    public static Weights fromTriplets(
            int sourceSize,
            int destinationSize,
            int[] rows,
            int[] columns,
            double[] values,
            Normalization normalization) {
        Require.length("rows", rows.length, values.length);
        Require.length("columns", columns.length, values.length);
        if (sourceSize < 0 || destinationSize < 0) {
            throw new IllegalArgumentException(
                    "the sizes are " + sourceSize + " and " + destinationSize + "; neither can be negative.");
        }
        for (int link = 0; link < values.length; link++) {
            checkCell(link, "destination", rows[link], destinationSize);
            checkCell(link, "source", columns[link], sourceSize);
            if (!Double.isFinite(values[link])) {
                throw new IllegalArgumentException("link " + link + " (counted from 0) has the weight " + values[link]
                        + "; give a finite number.");
            }
        }
        return new Weights(
                SparseMatrix.fromTriplets(destinationSize, sourceSize, rows, columns, values), normalization, null, 1);
    }

    private static void checkCell(int link, String side, int cell, int size) {
        if (cell < 0 || cell >= size) {
            throw new IllegalArgumentException("link " + link + " names " + side + " cell " + cell
                    + " (both counted from 0), but the " + side + " has " + size + " cells.");
        }
    }

    /** These weights, applied by the given number of threads. */
    public Weights withThreads(int count) {
        return new Weights(matrix, normalization, coverage, count);
    }

    /** These weights with the areas and fractions that belong to them. */
    public Weights withCoverage(Coverage given) {
        Require.length("sourceAreas", given.sourceAreas().length, sourceSize());
        Require.length("destinationAreas", given.destinationAreas().length, destinationSize());
        return new Weights(matrix, normalization, given.copy(), threads);
    }

    /** The same map under another normalization. That needs the {@link #coverage()}. */
    public Weights normalized(Normalization wanted) {
        if (wanted == normalization) {
            return this;
        }
        if (coverage == null) {
            throw new IllegalArgumentException(
                    "the weights have no areas and fractions, so they stay " + normalization);
        }
        Coverage known = coverage;
        IntToDoubleFunction factors = row -> {
            double divisor = known.divisor(wanted, row);
            return divisor > 0 ? known.divisor(normalization, row) / divisor : 0;
        };
        return new Weights(matrix.scaleRows(factors, new double[size()], threads), wanted, coverage, threads);
    }

    /** The sum of two maps, such as conservative weights and their gaps. It keeps this one's other properties. */
    public Weights plus(Weights other) {
        Require.length("the other map's source", other.sourceSize(), sourceSize());
        Require.length("the other map's destination", other.destinationSize(), destinationSize());
        return new Weights(matrix.plus(other.matrix), normalization, coverage, threads);
    }

    /** The map that applies these weights and then the next. */
    public Weights andThen(Weights next) {
        Require.length("the next map's source", next.sourceSize(), destinationSize());
        return new Weights(next.matrix.times(matrix, threads), next.normalization, null, threads);
    }

    @Override
    public int sourceSize() {
        return matrix.columnCount();
    }

    @Override
    public int destinationSize() {
        return matrix.rowCount();
    }

    /** The number of links. */
    public int size() {
        return matrix.size();
    }

    /** Whether any link leads to a destination value. */
    public boolean isMapped(int destination) {
        return matrix.start()[destination + 1] > matrix.start()[destination];
    }

    /** The first link of each row, then the number of links; a read-only view. */
    public IntBuffer rowStarts() {
        return IntBuffer.wrap(matrix.start()).asReadOnlyBuffer();
    }

    /** The source of each link, counted from 0; a read-only view. */
    public IntBuffer columns() {
        return IntBuffer.wrap(matrix.columns(), 0, size()).slice().asReadOnlyBuffer();
    }

    /** The weight of each link; a read-only view. */
    public DoubleBuffer values() {
        return DoubleBuffer.wrap(matrix.values(), 0, size()).slice().asReadOnlyBuffer();
    }

    /** What each row was divided by. */
    public Normalization normalization() {
        return normalization;
    }

    /** A copy of the areas and fractions. Every map between two grids that this library computes has them. */
    public Optional<Coverage> coverage() {
        return Optional.ofNullable(coverage).map(Coverage::copy);
    }

    @Override
    public void apply(double[] source, double[] destination) {
        Require.fits(this, source, destination);
        SlicedMatrix quick = sliced;
        if (quick != null) {
            quick.multiply(source, destination, threads);
            return;
        }
        matrix.multiply(source, destination, threads);
        if (uses.incrementAndGet() == USES_BEFORE_SLICING) {
            sliced = new SlicedMatrix(matrix);
        }
    }

    /**
     * Applies the weights as if the source values that are NaN had been masked: under {@code FRACAREA} a destination
     * is the mean of the rest, and otherwise they add nothing. A destination that no value reaches becomes NaN. A
     * higher-order row that meets a NaN falls back to its positive weights.
     */
    public void applyMissing(double[] source, double[] destination) {
        apply(source, destination);
        MissingValues.skip(matrix, normalization == Normalization.FRACAREA, source, destination, threads);
    }

    /** The map that {@link #applyMissing} is, for a {@link VectorRemap}. */
    public Remap skippingMissing() {
        return new Procedure(sourceSize(), destinationSize(), this::applyMissing);
    }

    /**
     * Maps a field that holds over a fraction of each cell, such as ice or wet ground, which may change at every call.
     * The destination's fraction is the map of the fraction, and its value is the map of fraction times value, divided
     * by that. So conservative weights conserve fraction times value. Where the source fraction is 0 the value is not
     * read, and where the destination fraction is 0 the value is 0.
     */
    public void applyWeighted(double[] source, double[] fraction, double[] destination, double[] destinationFraction) {
        Require.fits(this, source, destination);
        Require.fits(this, fraction, destinationFraction);
        MissingValues.weigh(matrix, source, fraction, destination, destinationFraction, threads);
    }

    SparseMatrix matrix() {
        return matrix;
    }

    int threads() {
        return threads;
    }

    @Nullable
    Coverage heldCoverage() {
        return coverage;
    }
}
