package org.spindrift.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.spindrift.testing.Prerequisites;

/** Runs the whole global example on two threads, as the README does. */
public final class GlobalBenchmark {
    private static final double TARGET_SECONDS = 180;
    private static final double TARGET_MEGABYTES = 2000;
    private static final double TARGET_COUPLING_SHARE = 0.05;

    private GlobalBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path root = Prerequisites.projectRoot();
        Path folder = Files.createTempDirectory("spindrift-benchmark");
        try {
            String example = root.resolve("examples/global.yaml").toString();
            Timed run =
                    Timed.run(folder, root.resolve("spindrift").toString(), "run", example, "--out=out", "--threads=2");
            JsonNode summary = new ObjectMapper()
                    .readTree(folder.resolve("out/summary.json").toFile());
            double share = summary.get("coupling_seconds").asDouble()
                    / summary.get("wall_seconds").asDouble();
            Timed.atMost("whole process, s", run.seconds(), TARGET_SECONDS);
            Timed.atMost("resident size, MB", run.megabytes(), TARGET_MEGABYTES);
            Timed.atMost("share of coupling", share, TARGET_COUPLING_SHARE);
        } finally {
            Timed.delete(folder);
        }
    }
}
