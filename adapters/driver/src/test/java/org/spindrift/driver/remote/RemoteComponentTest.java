package org.spindrift.driver.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.spindrift.coupling.Component.OWN_GRID;
import static org.spindrift.driver.remote.SlabOcean.GRID;
import static org.spindrift.driver.remote.SlabOcean.HEAT;
import static org.spindrift.driver.remote.SlabOcean.SST;
import static org.spindrift.driver.remote.SlabOcean.START;
import static org.spindrift.driver.remote.SlabOcean.heat;
import static org.spindrift.driver.remote.SlabOcean.hour;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.FieldRequest;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Mapping;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.Refusal;
import org.spindrift.coupling.Sampling;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.regrid.Grid;
import org.spindrift.server.ComponentServer;
import org.spindrift.server.ServerSettings;
import org.spindrift.testing.CuttingProxy;

@Timeout(120)
class RemoteComponentTest {
    @TempDir
    Path root;

    @Test
    void aComponentOnLoopbackGivesTheBitsOfTheComponentItself() {
        Grid severalChunks = SlabOcean.globe(360, 200);
        try (Component local = SlabOcean.create();
                Component remote = RemoteComponent.loopback(SlabOcean.create())) {
            assertThat(run(remote, severalChunks, 3)).isEqualTo(run(local, severalChunks, 3));
            assertThat(remote.snapshot()).isEqualTo(local.snapshot());
            assertThat(remote.budgets()).isEqualTo(local.budgets());
            assertThat(remote.describe().grid()).isEqualTo(GRID);
            assertThat(remote.describe())
                    .usingRecursiveComparison()
                    .ignoringFields("grid", "diagnostics.steppingSeconds", "diagnostics.couplingSeconds")
                    .isEqualTo(local.describe());
        }
    }

    @Test
    void refusalsKeepTheirKindAndWordsAndChangeNothing() {
        double[] zeros = new double[GRID.size()];
        List<Consumer<Component>> mistakes = List.of(
                component -> component.advance(hour(1)),
                component -> component.advance(hour(-1)),
                component -> component.put("stranger", heat(GRID.size(), 1)),
                component -> component.put(OWN_GRID, heat(5, 1)),
                component -> component.put(OWN_GRID, heat(GRID.size(), Double.NaN)),
                component -> component.put(OWN_GRID, List.of(FieldValues.of("wärme", zeros))),
                component -> component.put(OWN_GRID, List.of(FieldValues.of("eastward_wind", zeros))),
                component -> component.put(OWN_GRID, List.of(new FieldValues(HEAT, "kg", zeros))),
                component -> component.get(OWN_GRID, "sea_surface_salinity"),
                component -> component.connect(Partner.of("air", GRID, ModelCalendar.DAY_360)),
                component -> component.restore(new byte[100]));
        try (Component local = SlabOcean.create();
                Component remote = RemoteComponent.loopback(SlabOcean.create())) {
            byte[] before = remote.snapshot();
            for (Consumer<Component> mistake : mistakes) {
                Refusal expected = catchThrowableOfType(Refusal.class, () -> mistake.accept(local));
                Refusal actual = catchThrowableOfType(Refusal.class, () -> mistake.accept(remote));
                assertThat(actual).hasMessage(expected.getMessage());
                assertThat(actual.kind()).isEqualTo(expected.kind());
                assertThat(remote.snapshot()).isEqualTo(before);
            }
        }
    }

    @Test
    void aStoppedAdvanceEndsOnAStepAndGoesOnToTheSameBits() {
        try (Component remote = RemoteComponent.loopback(SlabOcean.slow())) {
            remote.put(OWN_GRID, heat(GRID.size(), 100));
            ModelTime stopped = remote.advance(hour(100), time -> false);

            assertThat(stopped).isStrictlyBetween(START, hour(100));
            assertThat(stopped.since(START).toSeconds() % 600).isZero();
            assertThat(remote.describe().time()).isEqualTo(stopped);

            List<ModelTime> reports = new ArrayList<>();
            remote.advance(hour(100), reports::add);
            assertThat(reports).isSorted().hasSizeGreaterThan(1).endsWith(hour(100));
            assertThat(remote.stateHash()).isEqualTo(hashAfterHeatingFor(100));
        }
    }

    @Test
    void cutConnectionsGoUnnoticed() throws IOException {
        Grid grid = SlabOcean.globe(24, 12);
        try (ComponentServer server = SlabOcean.serve(ServerSettings.loopback(root));
                CuttingProxy proxy = new CuttingProxy(server.port(), 1, 30, 30_000);
                Component local = SlabOcean.create();
                Component remote = RemoteComponent.open(SlabOcean.at(proxy.port()), "case.yaml", "ocean")) {
            assertThat(run(remote, grid, 120)).isEqualTo(run(local, grid, 120));
            assertThat(proxy.cuts()).isEqualTo(30);
        }
    }

    @Test
    void aServerThatStopsDuringAnAdvanceAndStartsAgainGoesUnnoticed() throws Exception {
        ServerSettings settings = ServerSettings.loopback(root).withCheckpoints(root.resolve("saved"));
        try (ComponentServer first = SlabOcean.serve(settings);
                ComponentServer second = SlabOcean.serve(settings);
                CuttingProxy proxy = new CuttingProxy(first.port(), 0, 0, 1);
                Component remote = RemoteComponent.open(SlabOcean.at(proxy.port()), "case.yaml", "slow")) {
            remote.put(OWN_GRID, heat(GRID.size(), 100));
            CountDownLatch running = new CountDownLatch(1);
            var advance = CompletableFuture.supplyAsync(() -> remote.advance(hour(100), time -> {
                running.countDown();
                return true;
            }));
            running.await();
            assertThat(first.stop()).isTrue();
            assertThat(advance).isNotDone();
            proxy.redirect(second.port());

            assertThat(advance.get()).isEqualTo(hour(100));
            assertThat(remote.stateHash()).isEqualTo(hashAfterHeatingFor(100));
        }
    }

    @Test
    void aLostInstanceIsReportedUntilARestoreBuildsItAgain() throws IOException {
        try (ComponentServer first = SlabOcean.serve(ServerSettings.loopback(root));
                ComponentServer second = SlabOcean.serve(ServerSettings.loopback(root));
                CuttingProxy proxy = new CuttingProxy(first.port(), 0, 0, 1);
                Component remote = RemoteComponent.open(SlabOcean.at(proxy.port()), "case.yaml", "ocean")) {
            remote.put(OWN_GRID, heat(GRID.size(), 100));
            byte[] snapshot = remote.snapshot();
            first.stop();
            proxy.redirect(second.port());

            assertThatThrownBy(() -> remote.advance(hour(2))).isInstanceOf(InstanceLostException.class);
            assertThatThrownBy(() -> remote.restore(new byte[9])).isInstanceOf(Refusal.class);
            assertThatThrownBy(remote::stateHash).isInstanceOf(InstanceLostException.class);

            remote.restore(snapshot);
            remote.advance(hour(2));
            assertThat(remote.stateHash()).isEqualTo(hashAfterHeatingFor(2));
        }
    }

    @Test
    void aServerThatStaysAwayIsNamedWhenThePatienceEnds() throws IOException {
        try (CuttingProxy deaf = new CuttingProxy(0, 0, 0, 1);
                ComponentServer server = SlabOcean.serve(ServerSettings.loopback(root))) {
            deaf.redirect(server.port());
            server.stop();
            assertThatThrownBy(() -> RemoteComponent.open(
                            SlabOcean.at(deaf.port(), Duration.ofMillis(200)), "case.yaml", "ocean"))
                    .isExactlyInstanceOf(ServerException.class)
                    .hasMessageContaining("127.0.0.1:" + deaf.port() + " has not answered");
        }
    }

    private static String hashAfterHeatingFor(int hours) {
        try (Component local = SlabOcean.create()) {
            local.put(OWN_GRID, heat(GRID.size(), 100));
            local.advance(hour(hours));
            return local.stateHash();
        }
    }

    /** Returns the mean SST that a partner gets after each hour of random heating. */
    private static double[][] run(Component ocean, Grid grid, int hours) {
        ocean.connect(Partner.of("air", grid, START.calendar())
                .withMappings(Map.of(HEAT, Mapping.CONSERVATIVE))
                .withHeights(30, 20));
        Random random = new Random(7);
        double[][] answers = new double[hours][];
        for (int window = 0; window < hours; window++) {
            double[] flux = random.doubles(grid.size(), -300, 300).toArray();
            ocean.put("air", List.of(FieldValues.of(HEAT, flux)), hour(window + 1));
            ocean.advance(hour(window + 1));
            answers[window] = ocean.get("air", List.of(new FieldRequest(SST, "degC")), Sampling.MEAN)
                    .get(0)
                    .values();
        }
        return answers;
    }
}
