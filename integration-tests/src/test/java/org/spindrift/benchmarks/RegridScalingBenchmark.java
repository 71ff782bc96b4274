package org.spindrift.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Method;
import org.spindrift.regrid.Normalization;

/**
 * Times first-order conservative weights for three pairs of grids, each with ten times the cells of the last on both
 * sides: on the direct path to a longitude-latitude grid, and through the spatial index to another mesh. The code is
 * compiled and the heap is grown before the clock starts, since a fixed cost would flatter the ratio.
 */
public final class RegridScalingBenchmark {
    private static final int THREADS = 2;
    private static final int ROUNDS = 3;
    private static final long WARM_UP_NANOS = 3_000_000_000L;
    private static final double TARGET = 12;
    /** Their squares differ about tenfold; the ratio is scaled to ten exactly. */
    private static final int[] SUBDIVISIONS = {51, 160, 506};

    private RegridScalingBenchmark() {}

    public static void main(String[] arguments) {
        compare("triangles to longitude-latitude", n -> BenchmarkGrids.lonLat(n * 9 / 2));
        compare("triangles to triangles", n -> BenchmarkGrids.triangles(n * 9 / 8, 17));
    }

    private static void compare(String name, IntFunction<Grid> destinationOf) {
        System.out.printf(Locale.ROOT, "%s, %d threads, median of %d%n", name, THREADS, ROUNDS);
        double lastPerCell = 0;
        for (int subdivisions : SUBDIVISIONS) {
            Grid source = BenchmarkGrids.triangles(subdivisions, 0);
            Grid destination = destinationOf.apply(subdivisions);
            double seconds = medianSeconds(source, destination);
            double perCell = seconds / (source.size() + destination.size());
            System.out.printf(Locale.ROOT, "  %8d to %8d cells: %.3f s%n", source.size(), destination.size(), seconds);
            if (lastPerCell > 0) {
                double ratio = 10 * perCell / lastPerCell;
                System.out.printf(
                        Locale.ROOT,
                        "    ten times the cells cost %.1f times the time; target at most %.0f: %s%n",
                        ratio,
                        TARGET,
                        Timed.verdict(ratio <= TARGET));
            }
            lastPerCell = perCell;
        }
    }

    private static double medianSeconds(Grid source, Grid destination) {
        long warm = System.nanoTime() + WARM_UP_NANOS;
        while (System.nanoTime() < warm) {
            Method.CONSERVATIVE.weights(source, destination, Normalization.DESTAREA, THREADS);
        }
        double[] seconds = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            long began = System.nanoTime();
            Method.CONSERVATIVE.weights(source, destination, Normalization.DESTAREA, THREADS);
            seconds[round] = (System.nanoTime() - began) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[ROUNDS / 2];
    }
}
