package org.spindrift.serving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.config.ServerSection;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.Refusal;
import org.spindrift.driver.remote.RemoteComponent;
import org.spindrift.runs.Child;
import org.spindrift.testing.CuttingProxy;
import org.spindrift.testing.Prerequisites;

/** A real ocean in a real server process. */
@Timeout(300)
class ServeTest {
    private static final int CUTS = 100;
    private static final int MOST_WINDOWS = 2000;

    @TempDir
    static Path folder;

    private static Path root;
    private static Child server;

    @BeforeAll
    static void start() throws IOException {
        root = Files.createDirectory(folder.resolve("root"));
        Basin.writeCase(root);
        server = Child.start(
                root, "serve", "--port=0", "--threads=1", "--max-grid-cells", "100000", "--max-memory", "500MB");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aHundredCutConnectionsEndOnTheHashOfAnUnbrokenRun() throws IOException {
        try (CuttingProxy proxy = new CuttingProxy(server.port(), 2026, CUTS, 4000);
                Component remote = open(proxy.port(), Basin.CASE, "ocean");
                Component reference = Basin.local(root)) {
            Basin.connect(remote);
            Basin.connect(reference);
            for (int window = 0; window < MOST_WINDOWS && (window < 30 || proxy.cuts() < CUTS); window++) {
                Basin.exchange(reference, window);
                if (window % 10 == 5) {
                    byte[] before = remote.snapshot();
                    Basin.exchange(remote, window);
                    remote.restore(before);
                }
                Basin.exchange(remote, window);
            }

            assertThat(proxy.cuts()).isEqualTo(CUTS);
            assertThat(remote.stateHash()).isEqualTo(reference.stateHash());
            assertThat(remote.budgets()).isEqualTo(reference.budgets());
        }
    }

    @Test
    void sigtermCheckpointsAndAnotherServerGoesOnToTheSameHash() throws Exception {
        try (Child first = Child.start(root, "serve", "--port=0", "--threads=1");
                CuttingProxy proxy = new CuttingProxy(first.port(), 0, 0, 1);
                Component remote = open(proxy.port(), Basin.CASE, "ocean");
                Component reference = Basin.local(root)) {
            for (Component ocean : List.of(remote, reference)) {
                Basin.connect(ocean);
                Basin.exchange(ocean, 0);
            }
            first.terminate();
            assertThat(first.status()).isZero();
            proxy.redirect(server.port());
            Basin.exchange(remote, 1);
            Basin.exchange(reference, 1);

            assertThat(remote.stateHash()).isEqualTo(reference.stateHash());
            assertThat(remote.budgets()).isEqualTo(reference.budgets());
        }
    }

    @Test
    void anAtmosphereIsServedAsWell() throws IOException {
        Files.copy(Prerequisites.projectRoot().resolve("examples/data/atmosphere.nc"), root.resolve("air.nc"));
        Files.writeString(root.resolve("air.yaml"), "duration: 1d\natmosphere: {kind: data, files: air.nc}\n");
        try (Component air = open(server.port(), "air.yaml", "atmosphere")) {
            assertThat(air.get(Component.OWN_GRID, "air_temperature")).hasSize(180 * 90);
        }
        assertThatThrownBy(() -> open(server.port(), "air.yaml", "atmospere"))
                .hasMessageContaining("did you mean atmosphere");
    }

    @Test
    void aPathInsideACaseStaysUnderTheRoot() throws IOException {
        Path outside = folder.resolve("mesh.nc");
        Files.copy(Prerequisites.projectRoot().resolve("examples/data/climate-mesh.nc"), outside);
        Files.createSymbolicLink(root.resolve("link.nc"), outside);
        for (String path : List.of(
                "../mesh.nc", outside.toString(), "link.nc", outside.toUri().toString())) {
            Files.writeString(root.resolve("escape.yaml"), "duration: 1d\nocean:\n  mesh: " + path + "\n");
            assertThatThrownBy(() -> open(server.port(), "escape.yaml", "ocean"), path)
                    .isInstanceOf(Refusal.class)
                    .hasMessageStartingWith("escape.yaml:3:")
                    .message()
                    .containsAnyOf("--root", "URL");
        }
    }

    @Test
    void aCaseBeyondTheLimitsIsRefusedBeforeItIsBuilt() throws IOException {
        String ocean =
                "duration: 1d\nocean: {layers: %d, mesh: {depth: 9, rectangle: {length: 9 km, width: 9 km, spacing: %d}}}";
        Files.writeString(root.resolve("wide.yaml"), ocean.formatted(1, 1));
        Files.writeString(root.resolve("deep.yaml"), ocean.formatted(500, 50));

        assertThatThrownBy(() -> open(server.port(), "wide.yaml", "ocean")).hasMessageContaining("--max-grid-cells");
        assertThatThrownBy(() -> open(server.port(), "deep.yaml", "ocean")).hasMessageContaining("--max-memory");
    }

    private static Component open(int port, String caseFile, String component) {
        return RemoteComponent.open(ServerSection.at("127.0.0.1:" + port, Optional.empty()), caseFile, component);
    }
}
