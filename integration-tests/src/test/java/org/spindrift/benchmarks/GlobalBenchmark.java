package org.spindrift.benchmarks;

import static org.spindrift.benchmarks.Timed.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spindrift.testing.Prerequisites;

/**
 * Runs the whole global example on two threads and on one, and ROMS beside it. {@code $ROMS} names a serial executable
 * built for its BENCHMARK application, and {@code $ROMS_INPUT} its input file, which must name its other files by
 * absolute paths.
 */
public final class GlobalBenchmark {
    private static final double TARGET_SECONDS = 180;
    private static final double TARGET_MEGABYTES = 2000;
    private static final double TARGET_MICROSECONDS = 0.55;
    private static final double TARGET_SPEED_UP = 1.7;
    private static final double TARGET_COUPLING_SHARE = 0.05;

    private record Run(Timed process, JsonNode summary) {
        double of(String key) {
            return summary.get(key).asDouble();
        }
    }

    private GlobalBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("spindrift-benchmark");
        try {
            Run two = runExample(folder, 2);
            Run one = runExample(folder, 1);
            double microseconds = 1e6 * one.of("stepping_seconds") / (one.of("steps") * one.of("tracer_nodes"));
            double speedUp = one.of("stepping_seconds") / two.of("stepping_seconds");
            double share = two.of("coupling_seconds") / two.of("wall_seconds");
            print("%.0f tracer nodes, %.0f steps", two.of("tracer_nodes"), two.of("steps"));
            atMost("whole process on 2 threads, s", two.process().seconds(), TARGET_SECONDS);
            atMost("resident size, MB", two.process().megabytes(), TARGET_MEGABYTES);
            atMost("share of coupling", share, TARGET_COUPLING_SHARE);
            atMost("step on 1 thread, microseconds per tracer node", microseconds, TARGET_MICROSECONDS);
            print(
                    "2 threads over 1: %.2f; target at least %.1f: %s",
                    speedUp, TARGET_SPEED_UP, verdict(speedUp >= TARGET_SPEED_UP));
            compareWithRoms(folder, microseconds);
        } finally {
            Timed.delete(folder);
        }
    }

    private static Run runExample(Path folder, int threads) throws IOException, InterruptedException {
        Path root = Prerequisites.projectRoot();
        Path out = folder.resolve("threads-" + threads);
        Timed process = Timed.run(
                folder,
                root.resolve("spindrift").toString(),
                "run",
                root.resolve("examples/global.yaml").toString(),
                "--out=" + out,
                "--threads=" + threads);
        return new Run(
                process, new ObjectMapper().readTree(out.resolve("summary.json").toFile()));
    }

    /** ROMS runs for two lengths of time, so that its start-up drops out. */
    private static void compareWithRoms(Path folder, double microseconds) throws IOException, InterruptedException {
        String executable = System.getenv("ROMS");
        String inputFile = System.getenv("ROMS_INPUT");
        if (executable == null || inputFile == null) {
            print("ROMS is absent: name its executable in the variable ROMS, and its input file in ROMS_INPUT.");
            return;
        }
        String input = Files.readString(Path.of(inputFile));
        double cells = setting(input, "Lm") * setting(input, "Mm") * setting(input, "N");
        double seconds = timeRoms(folder, executable, input, 45) - timeRoms(folder, executable, input, 5);
        double theirs = 1e6 * seconds / (40 * cells);
        print("ROMS, %.0f cells, 40 steps: %.3f microseconds per cell", cells, theirs);
        atMost("our cost per node over ROMS's per cell", microseconds / theirs, 1);
    }

    private static double timeRoms(Path folder, String executable, String input, int steps)
            throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("roms.in"), input.replaceFirst("(?m)^\\s*NTIMES\\s*==.*", "NTIMES == " + steps));
        Timed run = Timed.run(folder, "sh", "-c", "exec \"$0\" < roms.in", executable);
        if (!Files.readString(folder.resolve("log")).contains("ROMS: DONE")) {
            throw new IOException("ROMS did not finish: " + Files.readString(folder.resolve("log")));
        }
        return run.seconds();
    }

    private static double setting(String input, String key) throws IOException {
        Matcher line = Pattern.compile("(?m)^\\s*" + key + "\\s*==\\s*(\\d+)").matcher(input);
        if (!line.find()) {
            throw new IOException("the input file of ROMS has no " + key);
        }
        return Double.parseDouble(line.group(1));
    }

    private static void atMost(String what, double value, double target) {
        print("%s: %.4g; target at most %.4g: %s", what, value, target, verdict(value <= target));
    }

    @FormatMethod
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
