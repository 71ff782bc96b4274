package org.spindrift.driver.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spindrift.driver.remote.SlabOcean.GRID;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.Partner;
import org.spindrift.server.ComponentServer;
import org.spindrift.server.ServerSettings;

class MetricsTest {
    @Test
    void prometheusSeesStepsSpeedWaitingBytesAndLedgerUntilTheInstanceEnds(@TempDir Path root) throws Exception {
        var anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
        try (ComponentServer server =
                SlabOcean.serve(ServerSettings.loopback(root).withMetrics(anyPort))) {
            try (Component ocean = RemoteComponent.open(SlabOcean.at(server.port()), "case.yaml", "slow", "run")) {
                ocean.connect(Partner.of("the \"air\"", GRID, SlabOcean.START.calendar()));
                Thread.sleep(100);
                ocean.put("the \"air\"", SlabOcean.heat(GRID.size(), 100));
                long began = System.nanoTime();
                ocean.advance(SlabOcean.hour(2));
                double seconds = (double) (System.nanoTime() - began) / 1e9;

                String page = scrape(server);
                assertThat(value(page, "spindrift_step_seconds_count{component=\"slow\",name=\"run\"}"))
                        .isEqualTo(12);
                double stepping = value(page, "spindrift_step_seconds_sum");
                assertThat(stepping).isBetween(0.012, seconds);
                assertThat(value(page, "spindrift_simulated_years_per_day") * 365 * stepping)
                        .isBetween(7199.0, 7201.0);
                assertThat(value(page, "spindrift_partner_wait_seconds_sum")).isGreaterThanOrEqualTo(0.1);
                assertThat(page).contains("partner=\"the \\\"air\\\"\"", "spindrift_courant_number{");
                assertThat(value(page, "spindrift_ledger_residual{budget=\"heat\""))
                        .isEqualTo(0.125);
                assertThat(value(page, "spindrift_transferred_bytes_total{direction=\"received\"}"))
                        .isBetween(8.0 * GRID.size(), 16.0 * GRID.size());
                assertThat(value(page, "spindrift_instances")).isEqualTo(1);
            }
            String page = scrape(server);
            assertThat(page).doesNotContain("name=\"run\"");
            assertThat(value(page, "spindrift_memory_claimed_bytes")).isZero();
        }
    }

    private static String scrape(ComponentServer server) throws IOException {
        URI address = URI.create("http://127.0.0.1:" + server.metricsPort().orElseThrow() + "/metrics");
        try (InputStream in = address.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    private static double value(String page, String start) {
        List<String> lines = page.lines().filter(line -> line.startsWith(start)).toList();
        assertThat(lines).as(page).hasSize(1);
        return Double.parseDouble(lines.get(0).substring(lines.get(0).lastIndexOf(' ')));
    }
}
