package org.spindrift.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spindrift.cli.Invocation.done;
import static org.spindrift.cli.Invocation.refusal;
import static org.spindrift.testing.Prerequisites.sharedData;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
    @TempDir
    Path folder;

    /** By Euler's formula, a sphere of quadrilaterals has two more nodes than faces. */
    @Test
    void aCubedSphereHasItsNodesFacesAndTheEarthsArea() {
        JsonNode found =
                done("inspect", sharedData("grids/outCSne8.nc"), "--json").json();
        assertThat(found.get("faces").asInt()).isEqualTo(384);
        assertThat(found.get("nodes").asInt()).isEqualTo(386);
        assertThat(found.get("area").asDouble()).isCloseTo(4 * Math.PI * 6371e3 * 6371e3, withinPercentage(1e-10));
        assertThat(found.get("problems")).isEmpty();
    }

    @Test
    void theSeamAndThePolesOfARegularGridCountOnce() {
        assertThat(done("inspect", "r8x4", "--json").json().get("nodes").asInt())
                .isEqualTo(8 * 3 + 2);
    }

    @Test
    void whatIsWrongWithAMeshIsListed() throws IOException {
        Path mesh = Files.writeString(
                folder.resolve("fort.14"),
                "x\n2 5\n1 0 0 1\n2 10 0 2\n3 0 10 3\n4 10 10 4\n5 7 7 5\n1 3 1 2 3\n2 3 2 3 4\n");
        JsonNode found = done("inspect", mesh, "--surface", "plane", "--json").json();
        assertThat(found.get("area").asDouble()).isEqualTo(100);
        assertThat(found.get("problems").toString()).contains("clockwise", "no face uses");
        assertThat(done("inspect", mesh).out()).contains("depth         1 to 5 m", "--surface plane");
    }

    @Test
    void aWeightFileIsSummarised() {
        JsonNode found =
                done("inspect", sharedData("weights/mapNE20_FV15.nc"), "--json").json();
        assertThat(found.get("links").asInt()).isEqualTo(16324);
        assertThat(found.get("unmapped_cells").asInt(1)).isZero();
    }

    @Test
    void aFileWithoutAGridIsBadInput() {
        assertThat(refusal("inspect", sharedData("grids/outCSne30_vortex.nc"))).contains("no grid in it");
        assertThat(refusal("inspect", folder)).contains("is a folder");
    }
}
