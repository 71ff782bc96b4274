package org.spindrift.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.formats.mesh.MeshFiles;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.ocean.mesh.Mesh;
import org.spindrift.runs.Invocation;
import org.spindrift.testing.Prerequisites;

class LockExchangeExampleTest {
    private static final int LAYERS = 20;
    private static final int HOURS = 17;

    /** Ishimwe and others (2023), section 4.2, for a viscosity of 10 m2/s. */
    private static final double PUBLISHED_FRONT = 60_750;

    @Test
    void theFrontArrivesOnTimeAndTemperatureStaysWithinItsBounds(@TempDir Path out) {
        Path example = Prerequisites.projectRoot().resolve("examples/lock-exchange.yaml");
        Invocation.run(example, out, "--threads", 1).assertDone();

        Mesh mesh = MeshFiles.read(out.resolve("history.nc")).toMesh();
        try (NetcdfFile history = NetcdfFile.open(out.resolve("history.nc"))) {
            DoubleSummaryStatistics range =
                    Arrays.stream(history.variable("temperature").read()).summaryStatistics();
            assertThat(range.getMin()).isCloseTo(5, within(1e-6));
            assertThat(range.getMax()).isCloseTo(30, within(1e-6));

            double[] last = history.variable("temperature").readRecord(HOURS);
            double front = IntStream.range(0, mesh.faceCount())
                    .filter(face -> last[(LAYERS - 1) * mesh.faceCount() + face] < 17.5)
                    .mapToDouble(face -> centreX(mesh, face))
                    .max()
                    .orElseThrow();
            assertThat(front).isCloseTo(PUBLISHED_FRONT, within(1000.0));
        }
    }

    private static double centreX(Mesh mesh, int face) {
        return IntStream.range(0, 3)
                .mapToDouble(corner -> mesh.x(mesh.node(face, corner)) / 3)
                .sum();
    }
}
