package org.spindrift.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spindrift.cli.Invocation.done;
import static org.spindrift.cli.Invocation.refusal;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.regrid.Method;
import org.spindrift.testing.NetcdfTools;

class RegridWeightsTest {
    @TempDir
    Path folder;

    private Path triangle(String name, int west, int side) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                "title\n1 3\n1 " + west + " 0 5\n2 " + (west + side) + " 0 5\n3 " + west + " " + side
                        + " 5\n1 3 1 2 3\n");
    }

    @Test
    void theReportGivesCoverageUnmappedCellsErrorAndRange() throws IOException {
        Path octant = triangle("octant.14", 0, 90);
        JsonNode report = done("regrid", "weights", octant, "global_90", "-o", folder.resolve("map.nc"), "--json")
                .json();
        assertThat(report.get("source_coverage").asDouble()).isCloseTo(1, within(1e-14));
        assertThat(report.get("destination_coverage").asDouble()).isCloseTo(0.125, within(1e-14));
        assertThat(report.get("unmapped_cells").asInt()).isEqualTo(7);
        assertThat(report.get("conservation_error").asDouble(1)).isLessThan(1e-14);
        assertThat(report.get("weight_max").asDouble()).isCloseTo(1, within(1e-14));
        assertThat(done("regrid", "weights", octant, "global_90", "-o", folder.resolve("map.nc"))
                        .out())
                .contains("12.5% of the destination", "7 destination cells", "read as degrees");
    }

    @Test
    void theFileIsTheSameForAnyNumberOfThreads() {
        done("regrid", "weights", "F24", "r100x51", "-o", folder.resolve("one.nc"), "--threads", 1);
        done("regrid", "weights", "F24", "r100x51", "-o", folder.resolve("three.nc"), "--threads", 3);
        assertThat(folder.resolve("one.nc")).hasSameBinaryContentAs(folder.resolve("three.nc"));
    }

    @Test
    void gridsThatDoNotMeetAreRefusedAndAnEarlierOutputStays() throws IOException {
        Path map = Files.writeString(folder.resolve("map.nc"), "earlier");
        assertThat(refusal("regrid", "weights", triangle("a", 0, 1), triangle("b", 50, 1), "-o", map))
                .contains("do not meet");
        assertThat(map).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b", "map.nc");
    }

    @Test
    void aMeshOfUnstatedUnitFollowsItsPartnerButAPlaneNeverMeetsASphere() throws IOException {
        Path large = triangle("large", 0, 1000);
        Path map = folder.resolve("map.nc");
        JsonNode report = done("regrid", "weights", triangle("small", 0, 10), large, "-o", map, "--json")
                .json();
        assertThat(report.get("weight_max").asDouble()).isCloseTo(1e-4, within(1e-18));
        assertThat(report.get("notes").toString()).contains("read as metres");
        assertThat(refusal("regrid", "weights", large, "r4x2", "-o", map)).contains("plane", "sphere");
    }

    @Test
    void aVariableCanMaskItsGrid() {
        Path file = new NetcdfTools(folder).generate("sea.nc", """
                dimensions: lon = 4; lat = 2;
                variables: float lon(lon), lat(lat), sea(lon, lat);
                data: lon = 0, 90, 180, 270; lat = -45, 45; sea = 1, 0, 1, 0, 1, 0, _, 0;
                """);
        JsonNode report = done(
                        "regrid",
                        "weights",
                        file,
                        "r1x2",
                        "--src-mask",
                        "sea",
                        "-o",
                        folder.resolve("map.nc"),
                        "--json")
                .json();
        assertThat(report.get("destination_coverage").asDouble()).isCloseTo(0.375, within(1e-14));
        assertThat(report.get("unmapped_cells").asInt()).isEqualTo(1);
    }

    @Test
    void wrongOptionsAreBadInput() {
        Path map = folder.resolve("map.nc");
        assertThat(refusal("regrid", "weights", "r4x2", "r4x2", "-o", map, "--threads", 0))
                .contains("--threads is 0");
        assertThat(refusal("regrid", "weights", "r4x2", "r4x2", "-o", map, "--method", "cubic"))
                .contains("cubic");
        assertThat(refusal("regrid", "weights", "absent.nc", "r4x2", "-o", map)).contains("absent.nc does not exist");
        assertThat(refusal("regrid")).contains("weights", "apply");
    }

    @Test
    void theHelpNamesEveryMethodOfTheLibrary() {
        String help = done("regrid", "weights", "--help").out();
        for (Method method : Method.values()) {
            assertThat(help).contains(Findings.word(method));
        }
    }
}
