package org.spindrift.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Method;
import org.spindrift.regrid.Normalization;

/**
 * Times first-order conservative weights for two pairs of grids, one with ten times the cells of the other on both
 * sides: on the direct path to a longitude-latitude grid, and through the spatial index to another mesh. The code is
 * compiled and the heap is grown before the clock starts, since a fixed cost would flatter the ratio.
 */
public final class RegridScalingBenchmark {
    private static final int THREADS = 2;
    private static final int ROUNDS = 7;
    private static final double TARGET = 12;
    /** Their squares differ about tenfold; the ratio is scaled to ten exactly. */
    private static final int[] SUBDIVISIONS = {51, 160};

    private RegridScalingBenchmark() {}

    public static void main(String[] arguments) {
        compare("triangles to longitude-latitude", n -> BenchmarkGrids.lonLat(n * 9 / 2));
        compare("triangles to triangles", n -> BenchmarkGrids.triangles(n * 9 / 8, 17));
    }

    private static void compare(String name, IntFunction<Grid> destinationOf) {
        Grid[] sources = new Grid[2];
        Grid[] destinations = new Grid[2];
        Arrays.setAll(sources, size -> BenchmarkGrids.triangles(SUBDIVISIONS[size], 0));
        Arrays.setAll(destinations, size -> destinationOf.apply(SUBDIVISIONS[size]));
        double[][] seconds = new double[2][ROUNDS];
        for (int round = -2; round < ROUNDS; round++) {
            for (int size = 0; size < 2; size++) {
                long began = System.nanoTime();
                Method.CONSERVATIVE.weights(sources[size], destinations[size], Normalization.DESTAREA, THREADS);
                seconds[size][Math.max(round, 0)] = (System.nanoTime() - began) / 1e9;
            }
        }
        System.out.printf(Locale.ROOT, "%s, %d threads, median of %d%n", name, THREADS, ROUNDS);
        double[] perCell = new double[2];
        for (int size = 0; size < 2; size++) {
            Arrays.sort(seconds[size]);
            double median = seconds[size][ROUNDS / 2];
            perCell[size] = median / (sources[size].size() + destinations[size].size());
            System.out.printf(
                    Locale.ROOT,
                    "  %8d to %8d cells: %.3f s%n",
                    sources[size].size(),
                    destinations[size].size(),
                    median);
        }
        double ratio = 10 * perCell[1] / perCell[0];
        System.out.printf(
                Locale.ROOT,
                "  ten times the cells cost %.1f times the time; target at most %.0f: %s%n",
                ratio,
                TARGET,
                Timed.verdict(ratio <= TARGET));
    }
}
