package org.spindrift.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.spindrift.config.InputException;

/** These tests only make settings; none opens a socket. */
class AccessTest {
    private static final InetAddress EVERYWHERE = new InetSocketAddress(0).getAddress();
    private static final Access.Tls TLS = new Access.Tls(Path.of("a.pem"), Path.of("a.key"), null);
    private static final Access.Tls MUTUAL = new Access.Tls(Path.of("a.pem"), Path.of("a.key"), Path.of("ca.pem"));

    @Test
    void beyondLoopbackHalfAProtectionIsRefused() {
        assertThatThrownBy(() -> new Access(EVERYWHERE, null, List.of(), false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--insecure");
        assertThatThrownBy(() -> new Access(EVERYWHERE, null, List.of("secret"), false))
                .hasMessageContaining("--tls-cert");
        assertThatThrownBy(() -> new Access(EVERYWHERE, TLS, List.of(), false)).hasMessageContaining("--token-file");
    }

    @Test
    void beyondLoopbackTlsWithKnownClientsOrTheFlagIsAccepted() {
        assertThat(List.of(
                        new Access(EVERYWHERE, TLS, List.of("secret"), false),
                        new Access(EVERYWHERE, MUTUAL, List.of(), false),
                        new Access(EVERYWHERE, null, List.of(), true)))
                .allSatisfy(access -> assertThat(access.toString()).doesNotContain("secret"));
    }

    @Test
    void metricsBeyondLoopbackTakeTheFlag() {
        assertThatThrownBy(() -> ServerSettings.loopback(Path.of("")).withMetrics(new InetSocketAddress(EVERYWHERE, 0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--insecure");
    }
}
