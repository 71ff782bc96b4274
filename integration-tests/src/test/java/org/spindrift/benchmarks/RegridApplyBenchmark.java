package org.spindrift.benchmarks;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Method;
import org.spindrift.regrid.Normalization;
import org.spindrift.regrid.Weights;

/**
 * Times the application of the weights between 512,000 triangles and 1440 by 720 cells, beside a copy of one array to
 * another that moves as many bytes on as many threads. Both count what they read and what they write, once: for the
 * weights, 12 bytes a link, 12 a destination cell and 8 a source cell.
 */
public final class RegridApplyBenchmark {
    private static final int ROUNDS = 200;
    private static final double TARGET = 0.5;

    private RegridApplyBenchmark() {}

    public static void main(String[] arguments) {
        Grid triangles = BenchmarkGrids.triangles(160, 0);
        Grid lonLat = BenchmarkGrids.lonLat(720);
        compare("triangles to 1440x720", Method.CONSERVATIVE.weights(triangles, lonLat, Normalization.DESTAREA, 2));
        compare("1440x720 to triangles", Method.CONSERVATIVE.weights(lonLat, triangles, Normalization.DESTAREA, 2));
    }

    private static void compare(String name, Weights weights) {
        double[] source = new Random(1).doubles(weights.sourceSize()).toArray();
        double[] destination = new double[weights.destinationSize()];
        long bytes = 12L * weights.size() + 12L * destination.length + 8L * source.length;
        double[] original = new Random(2).doubles(bytes / 16).toArray();
        double[] copy = new double[original.length];
        System.out.printf(
                Locale.ROOT, "%s, %d links, %.0f MB, median of %d%n", name, weights.size(), bytes / 1e6, ROUNDS);
        for (int threads = 1; threads <= 2; threads++) {
            Weights threaded = weights.withThreads(threads);
            int parts = threads;
            int length = original.length / parts;
            double applying = medianSeconds(() -> threaded.apply(source, destination));
            double copying = medianSeconds(() -> IntStream.range(0, parts)
                    .parallel()
                    .forEach(part -> System.arraycopy(original, part * length, copy, part * length, length)));
            System.out.printf(
                    Locale.ROOT,
                    "  threads %d: apply %.2f ms, %.1f GB/s; copy %.1f GB/s; ratio %.2f; target at least %.1f: %s%n",
                    threads,
                    1e3 * applying,
                    bytes / applying / 1e9,
                    bytes / copying / 1e9,
                    copying / applying,
                    TARGET,
                    Timed.verdict(copying / applying >= TARGET));
        }
    }

    private static double medianSeconds(Runnable work) {
        double[] seconds = new double[ROUNDS];
        for (int round = -ROUNDS / 4; round < ROUNDS; round++) {
            long began = System.nanoTime();
            work.run();
            seconds[Math.max(round, 0)] = (System.nanoTime() - began) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[ROUNDS / 2];
    }
}
