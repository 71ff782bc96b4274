package org.spindrift.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindrift.formats.mesh.MeshFiles;
import org.spindrift.formats.netcdf.DataType;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.Variable;
import org.spindrift.testing.Prerequisites;

class RunCommandTest {
    @TempDir
    private Path folder;

    @Test
    void theHistoryHoldsTheStartAsWrittenAndSumsToTheTrueContents() throws IOException {
        run(Cases.BOX, "out").assertDone();
        try (NetcdfFile history = NetcdfFile.open(folder.resolve("out/history.nc"))) {
            Variable time = history.variable("time");
            assertThat(time.read()).containsExactly(0, 1200, 2400, 3000);
            assertThat(time.text("units")).isEqualTo("seconds since 1990-02-30 06:00:00");
            assertThat(time.text("calendar")).isEqualTo("360_day");

            // Formulas are sampled a billionth of a face inside its corners, so that they may jump along edges.
            double[] level = named(history, "sea_surface_height_above_geoid").readRecord(0);
            double[] x = history.variable("node_x").read();
            assertThat(level)
                    .containsExactly(Arrays.stream(x).map(at -> 0.1 * at / 8000).toArray(), within(1e-10));
            double[] surface = named(history, "sea_surface_temperature").readRecord(0);
            assertThat(surface[0]).isCloseTo(278.15, within(1e-9));
            assertThat(surface[surface.length - 1]).isCloseTo(303.15 - 0.25, within(0.02));

            double volume = 8000 * 2000 * 20.05;
            assertThat(content(history, "sea_water_salinity", 0)).isCloseTo(35 * volume, withinPercentage(1e-10));
            assertThat(content(history, "sea_water_salinity", 3)).isCloseTo(35 * volume, withinPercentage(1e-10));
            assertThat(content(history, "sea_water_potential_temperature", 3))
                    .isCloseTo(content(history, "sea_water_potential_temperature", 0), withinPercentage(1e-10));
            assertThat(Arrays.stream(named(history, "eastward_sea_water_velocity")
                                    .readRecord(3))
                            .max()
                            .orElseThrow())
                    .isGreaterThan(0.1);
        }
        assertThat(MeshFiles.read(folder.resolve("out/history.nc")).toMesh().faceCount())
                .isEqualTo(32);
    }

    @Test
    void theSummaryHasTheFixedNamesAndItsLedgerMatchesTheHistory() throws IOException {
        JsonNode summary = run(Cases.WORLD, "out", "--duration", "12h", "--threads", 2, "--json")
                .assertDone()
                .json();

        assertThat(summary).isEqualTo(Cases.summary(folder.resolve("out")));
        assertThat(summary.get("model_seconds").asDouble()).isEqualTo(43_200);
        assertThat(summary.get("threads").asInt()).isEqualTo(2);
        assertThat(summary.get("ranks").asInt()).isEqualTo(1);
        assertThat(summary.get("steps").asInt()).isPositive();
        assertThat(summary.get("stepping_seconds").asDouble()
                        + summary.get("coupling_seconds").asDouble())
                .isPositive()
                .isLessThan(summary.get("wall_seconds").asDouble());
        for (String name : List.of("heat", "water", "salt")) {
            JsonNode budget = summary.get("budgets").get(name);
            assertThat(budget.fieldNames())
                    .toIterable()
                    .contains("sent", "received", "not_over_ocean", "storage_change");
            assertThat(budget.get("relative_residual").asDouble()).isLessThan(1e-12);
        }
        try (NetcdfFile history = NetcdfFile.open(folder.resolve("out/history.nc"))) {
            assertThat(summary.get("tracer_nodes").asInt())
                    .isEqualTo(3 * 2 * history.variable("area").size());
            String temperature = "sea_water_conservative_temperature";
            double warming = content(history, temperature, 4) - content(history, temperature, 0);
            assertThat(summary.at("/budgets/heat/storage_change").asDouble())
                    .isCloseTo(1026 * 3991.86795711963 * warming, withinPercentage(1e-4));
        }
    }

    @Test
    void threadsAndGrpcChangeNoBit() throws IOException {
        String text = Cases.WORLD.replace("2d", "12h");
        run(text, "1", "--threads", 1).assertDone();
        run(text, "2", "--threads", 2).assertDone();
        run(text, "3", "--threads", 3).assertDone();
        run(text + "servers: {ocean: loopback}", "served", "--server", "atmosphere=loopback")
                .assertDone();
        for (String other : List.of("2", "3", "served")) {
            Cases.assertSameRun(folder.resolve(other), folder.resolve("1"));
        }
    }

    @Test
    void theUsersOwnWeightsAreReadAndMayMoveBeforeAResume() throws IOException {
        String text = Cases.WORLD
                .replace(
                        "kind: energy_balance, winds: atmosphere.nc, columns: 24, rows: 12",
                        "kind: data, files: atmosphere.nc")
                .replace("- {from: ocean, to: atmosphere, period: 6h}", "")
                .replace("period: 2h", "period: 2h, weights: map.nc");
        run(text, "out", "--duration", "2h").assertRefused("map.nc does not exist");
        Path map = folder.resolve("map.nc");
        Invocation.of("regrid", "weights", folder.resolve("atmosphere.nc"), folder.resolve("planet.nc"), "-o", map)
                .assertDone();
        run(text, "out", "--duration", "2h").assertDone();

        Files.move(map, Files.createDirectory(folder.resolve("maps")).resolve("map.nc"));
        JsonNode summary = run(text.replace("map.nc", "maps/map.nc"), "out", "--duration", "4h", "--resume", "--json")
                .assertDone()
                .json();
        assertThat(summary.at("/budgets/heat/relative_residual").asDouble()).isLessThan(1e-12);
    }

    @Test
    void aMeshThatReachesAboveTheWaterRunsOnceItHasAMinimumDepth() throws IOException {
        Files.writeString(folder.resolve("fort.14"), """
                A beach
                2 4
                1 0 0 9
                2 1000 0 -0.5
                3 1000 1000 0.25
                4 0 1000 8
                1 3 1 2 3
                2 3 1 3 4
                """);
        String text = "duration: 1min\nocean: {mesh: {file: fort.14}}\n";
        run(text, "out").assertRefused("fort.14 has no water at 1 of its 4 nodes, such as the one at x = 1000");

        run(text.replace("fort.14", "fort.14, minimum_depth: 50 cm"), "out").assertDone();
        try (NetcdfFile history = NetcdfFile.open(folder.resolve("out/history.nc"))) {
            assertThat(named(history, "sea_floor_depth_below_geoid").read()).containsExactly(9, 0.5, 0.5, 8);
        }
    }

    @Test
    void singlePrecisionIsGivenOnlyWhenAskedFor() throws IOException {
        run(Cases.BOX, "double").assertDone();
        run(Cases.BOX.replace("output: {", "output: {precision: single, "), "single")
                .assertDone();
        try (NetcdfFile full = NetcdfFile.open(folder.resolve("double/history.nc"));
                NetcdfFile half = NetcdfFile.open(folder.resolve("single/history.nc"))) {
            assertThat(full.variable("sst").type()).isEqualTo(DataType.DOUBLE);
            assertThat(half.variable("sst").type()).isEqualTo(DataType.FLOAT);
            assertThat(half.variable("sst").read())
                    .containsExactly(full.variable("sst").read(), within(2e-5));
        }
    }

    @Test
    void anUnstableRunSaysWhenWhereAndWhyAndKeepsItsOutput() throws IOException {
        String wild =
                Cases.BOX.replace("layers: 4", "layers: 4\n  time_step: 20min").replace("10min", "20min");
        Invocation run = run(wild.replace("thermal: 0.2", "thermal: 2"), "out", "--duration", "2d");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.error()).contains("1990-", "x = ", "step").doesNotContain("\tat ");
        JsonNode summary = Cases.summary(folder.resolve("out"));
        assertThat(summary.get("status").asText()).isEqualTo("unstable");
        try (NetcdfFile history = NetcdfFile.open(folder.resolve("out/history.nc"))) {
            assertThat(history.variable("time").read())
                    .startsWith(0)
                    .endsWith(summary.get("model_seconds").asDouble());
            assertThat(history.variable("temperature").read()).doesNotContain(Double.NaN);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            360_day        | noleap         | case.yaml:1: start:
            360_day        | lunar          | case.yaml:2: calendar:
            depth: 20 m    | depth: 20 - x  | case.yaml:4: ocean: node 1 (x = 1000
            30 + z / 10    | sqrt(z)        | case.yaml:12: ocean.initial.temperature: the formula gives NaN at x =
            0.1 * x / 8000 | lat / 90       | case.yaml:13: ocean.initial.sea_level: the formula uses lat
            rectangle: {length: 8 km, width: 2 km, spacing: 1 km} | file: lost.nc | lost.nc does not exist
            """)
    void aFaultFoundWhileBuildingStillGetsItsLineAndLeavesNoFolder(String good, String bad, String message)
            throws IOException {
        run(Cases.BOX.replace(good, bad), "out").assertRefused(message);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({
        "--threads, 0, give 1 to",
        "--duration, 2, such as 30d",
        "--server, sea=loopback, did you mean ocean",
        "--server, ocean=5001, HOST:PORT"
    })
    void aBadOptionIsRefused(String option, String value, String message) throws IOException {
        run(Cases.BOX, "out", option, value).assertRefused(message);
    }

    @Test
    void checkPrintsThePlanAndWritesNothing() throws IOException {
        Path file = Cases.write(folder, Cases.WORLD);
        assertThat(Invocation.of("check", file).assertDone().output())
                .contains("atmosphere -> ocean: every 2h, mean, without lag")
                .contains("ocean -> atmosphere: every 6h, mean, lagged by one period");
        assertThat(Invocation.of("check", file, "--json")
                        .json()
                        .at("/components/atmosphere/cells")
                        .asInt())
                .isEqualTo(24 * 12);
        assertThat(folder.toFile().list()).hasSize(3);
    }

    @Test
    void checkFindsAFieldThatNobodySends() throws IOException {
        Path file = Cases.write(folder, Cases.WORLD.replace("period: 2h", "period: 2h, fields: [air_temperature]"));
        Invocation.of("check", file).assertRefused("sent no ");
    }

    @Test
    void theWholeCasesInTheManualAreSound() throws IOException {
        List<MatchResult> blocks = Pattern.compile("(?s)```yaml\n(.*?)```")
                .matcher(Files.readString(Prerequisites.projectRoot().resolve("docs/cases.md")))
                .results()
                .toList();
        assertThat(blocks).isNotEmpty();
        for (MatchResult block : blocks) {
            Invocation.of(
                            "check",
                            Files.writeString(
                                    folder.resolve("case.yaml"),
                                    block.group(1).replace("data/", Cases.examples() + "/data/")))
                    .assertDone();
        }
    }

    private Invocation run(String text, String out, Object... options) throws IOException {
        return Invocation.run(Cases.write(folder, text), folder.resolve(out), options);
    }

    private static Variable named(NetcdfFile file, String standardName) {
        return file.variables().stream()
                .filter(variable -> variable.text("standard_name").equals(standardName))
                .findFirst()
                .orElseThrow();
    }

    private static double content(NetcdfFile history, String standardName, int record) {
        double[] area = named(history, "cell_area").read();
        double[] thickness = named(history, "cell_thickness").readRecord(record);
        double[] values = named(history, standardName).readRecord(record);
        Arrays.setAll(values, cell -> values[cell] * thickness[cell] * area[cell % area.length]);
        return Arrays.stream(values).sum();
    }
}
