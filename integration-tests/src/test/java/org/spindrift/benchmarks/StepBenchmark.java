package org.spindrift.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.spindrift.cli.Assembly;
import org.spindrift.config.CaseFile;
import org.spindrift.coupling.cap.OceanComponent;
import org.spindrift.ocean.Ocean;
import org.spindrift.testing.Prerequisites;

/**
 * Times a day of the global example's ocean on one thread and on two, and {@link Roms} beside it. They take turns, and
 * each ratio is the median of those within a round, because a shared machine's speed drifts by a third within minutes.
 */
public final class StepBenchmark {
    private static final int ROUNDS = 5;
    private static final double DAY = 86_400;
    private static final double TARGET_MICROSECONDS = 0.55;
    private static final double TARGET_SPEED_UP = 1.7;

    private StepBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Optional<Roms> roms = Roms.find();
        double[] cost = new double[ROUNDS];
        double[] speedUp = new double[ROUNDS];
        double[] overRoms = new double[ROUNDS];
        try (Ocean one = warmOcean(1);
                Ocean two = warmOcean(2)) {
            for (int round = 0; round < ROUNDS; round++) {
                double threaded = microsecondsPerNode(two);
                cost[round] = microsecondsPerNode(one);
                double theirs = roms.isPresent() ? roms.get().microsecondsPerCell() : Double.NaN;
                speedUp[round] = cost[round] / threaded;
                overRoms[round] = cost[round] / theirs;
                System.out.printf(
                        Locale.ROOT,
                        "microseconds a step: %.3f a node, %.3f on 2 threads; ROMS %.3f a cell%n",
                        cost[round],
                        threaded,
                        theirs);
            }
        }
        Timed.atMost("step on 1 thread, microseconds per tracer node", median(cost), TARGET_MICROSECONDS);
        System.out.printf(
                Locale.ROOT,
                "2 threads over 1: %.2f; target at least %.1f: %s%n",
                median(speedUp),
                TARGET_SPEED_UP,
                Timed.verdict(median(speedUp) >= TARGET_SPEED_UP));
        if (roms.isPresent()) {
            Timed.atMost("our cost per node over that of ROMS per cell", median(overRoms), 1);
        } else {
            System.out.println(
                    "ROMS is absent: name its executable in the variable ROMS, and its input in ROMS_INPUT.");
        }
    }

    private static Ocean warmOcean(int threads) {
        CaseFile example = CaseFile.read(Prerequisites.projectRoot().resolve("examples/global.yaml"));
        Ocean ocean = ((OceanComponent) Assembly.component(example, "ocean", threads)).ocean();
        ocean.advance(DAY);
        return ocean;
    }

    private static double microsecondsPerNode(Ocean ocean) {
        long before = ocean.steps();
        long began = System.nanoTime();
        ocean.advance(DAY);
        return (System.nanoTime() - began) / 1e3 / (double) ((ocean.steps() - before) * ocean.tracerNodes());
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }
}
