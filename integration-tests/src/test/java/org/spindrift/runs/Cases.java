package org.spindrift.runs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.spindrift.formats.mesh.UgridWriter;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Mesh;
import org.spindrift.ocean.meshing.Meshes;
import org.spindrift.testing.Prerequisites;

/** Small cases, and the comparison of their runs. */
public final class Cases {
    /** A dam of cold water in a box 8 km by 2 km and 20 m deep. */
    public static final String BOX = """
            start: 1990-02-30T06:00
            calendar: 360_day
            duration: 50min
            ocean:
              mesh:
                rectangle: {length: 8 km, width: 2 km, spacing: 1 km}
                depth: 20 m
              layers: 4
              density: {kind: linear, thermal: 0.2}
              viscosity: 10 m2/s
              initial:
                temperature: if(x < 2000, 5, 30 + z / 10)
                sea_level: 0.1 * x / 8000
            coupling: 10min
            output: {every: 20min, checkpoint_every: 20min}
            """;

    /** A world with every kind of state: an atmosphere that answers, means under way, and fields that lag. */
    public static final String WORLD = """
            duration: 2d
            ocean:
              mesh: planet.nc
              layers: 2
              viscosity: 3e5 m2/s
              initial: {temperature: 25 * cos(lat * degree)^2 * exp(z / 4000)}
            atmosphere: {kind: energy_balance, winds: atmosphere.nc, columns: 24, rows: 12}
            coupling:
              exchanges:
                - {from: atmosphere, to: ocean, period: 2h}
                - {from: ocean, to: atmosphere, period: 6h}
            output: {every: 3h, checkpoint_every: 2h}
            """;

    private Cases() {}

    /** Writes a case into a folder, beside the files that it names. */
    public static Path write(Path folder, String text) throws IOException {
        return write(folder, text, 4);
    }

    /** As the other, with a planet of 20 n² triangles. */
    static Path write(Path folder, String text, int n) throws IOException {
        if (text.contains("planet.nc") && !Files.exists(folder.resolve("planet.nc"))) {
            Mesh planet = Meshes.withDepth(Meshes.sphere(Geometry.EARTH, n, 1), (lon, lat) -> 3000 + 10 * lat);
            UgridWriter.write(folder.resolve("planet.nc"), planet, Map.of());
            Files.copy(examples().resolve("data/atmosphere.nc"), folder.resolve("atmosphere.nc"));
        }
        return Files.writeString(folder.resolve("case.yaml"), text);
    }

    public static Path examples() {
        return Prerequisites.projectRoot().resolve("examples");
    }

    public static JsonNode summary(Path out) throws IOException {
        return new ObjectMapper().readTree(out.resolve("summary.json").toFile());
    }

    /** Asserts that every component has the same hash, steps and ledger, and that the histories have the same bytes. */
    public static void assertSameRun(Path out, Path reference) throws IOException {
        JsonNode found = summary(out);
        assertThat(found.get("status").asText()).isEqualTo("done");
        assertThat(found.get("state_sha256").asText()).matches("[0-9a-f]{64}");
        for (Map.Entry<String, JsonNode> expected :
                summary(reference).get("components").properties()) {
            for (String key : List.of("state_sha256", "steps", "budgets")) {
                assertThat(found.get("components").get(expected.getKey()).get(key))
                        .as("%s of %s", key, expected.getKey())
                        .isEqualTo(expected.getValue().get(key));
            }
        }
        assertThat(Files.mismatch(out.resolve("history.nc"), reference.resolve("history.nc")))
                .as("the first byte in which the histories differ")
                .isEqualTo(-1);
    }
}
