package org.spindrift.driver.remote;

import static io.grpc.Status.Code.UNAUTHENTICATED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.spindrift.driver.remote.RawClient.assertRefused;

import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.config.InputException;
import org.spindrift.config.ServerSection;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.proto.bmi.BmiServiceGrpc;
import org.spindrift.proto.bmi.Empty;
import org.spindrift.server.Access;
import org.spindrift.server.ComponentServer;
import org.spindrift.server.ServerSettings;
import org.spindrift.testing.CuttingProxy;
import org.spindrift.testing.Prerequisites;

@Timeout(60)
class TlsAndTokenTest {
    @TempDir
    static Path folder;

    @BeforeAll
    static void makeKeys() throws Exception {
        for (String name : List.of("server", "client", "stranger")) {
            List<String> command =
                    new ArrayList<>(List.of(Prerequisites.tool("openssl").toString(), "req", "-x509"));
            command.addAll(List.of("-newkey", "ec", "-pkeyopt", "ec_paramgen_curve:P-256", "-nodes", "-days", "2"));
            command.addAll(List.of("-subj", "/CN=" + name, "-addext", "subjectAltName=IP:127.0.0.1"));
            command.addAll(List.of("-keyout", name + ".key", "-out", name + ".pem"));
            Process openssl = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            assertThat(openssl.waitFor()).isZero();
        }
        Files.writeString(folder.resolve("right"), "second-secret\n");
        Files.writeString(folder.resolve("wrong"), "second-secre\n");
    }

    @Test
    void tlsNeedsAClientThatTrustsTheServer() {
        try (ComponentServer server = serve(tls("server", null), List.of())) {
            assertThat(start(server.port(), "server", null, null)).isEqualTo(SlabOcean.START);
            assertThatThrownBy(() -> start(server.port(), "stranger", null, null))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("TLS failed");
            ServerSection plain = SlabOcean.at(server.port(), Duration.ofMillis(100));
            assertThatThrownBy(() -> RemoteComponent.open(plain, "case.yaml", "ocean"))
                    .hasMessageContaining("both sides use TLS or neither");
        }
    }

    @Test
    void mutualTlsLetsInOnlyKnownCertificates() {
        try (ComponentServer server = serve(tls("server", "client"), List.of())) {
            assertThat(start(server.port(), "server", "client", null)).isEqualTo(SlabOcean.START);
            for (String identity : new String[] {"stranger", null}) {
                assertThatThrownBy(() -> start(server.port(), "server", identity, null))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("TLS failed");
            }
        }
    }

    @Test
    void aCutHandshakeIsNotTakenForABadCertificate() throws Exception {
        try (ComponentServer server = serve(tls("server", "client"), List.of());
                CuttingProxy proxy = new CuttingProxy(server.port(), 3, 8, 1000)) {
            assertThat(start(proxy.port(), "server", "client", null)).isEqualTo(SlabOcean.START);
            assertThat(proxy.cuts()).isEqualTo(8);
        }
    }

    @Test
    void anyListedTokenIsLetInAndNoOther() {
        try (ComponentServer server = serve(tls("server", null), List.of("first-secret", "second-secret"))) {
            assertThat(start(server.port(), "server", null, "right")).isEqualTo(SlabOcean.START);
            assertThatThrownBy(() -> start(server.port(), "server", null, "wrong"))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("token is not known")
                    .hasMessageNotContaining("secre");
        }
    }

    @Test
    void withoutATokenOnlyHealthIsAnswered() {
        try (ComponentServer server = serve(null, List.of("secret"));
                RawClient client = new RawClient(server)) {
            assertRefused(UNAUTHENTICATED, "no token", () -> client.initialize("case.yaml", ""));
            assertRefused(
                    UNAUTHENTICATED,
                    "no token",
                    () -> BmiServiceGrpc.newBlockingStub(client.channel).update(Empty.getDefaultInstance()));
            assertThat(HealthGrpc.newBlockingStub(client.channel)
                            .check(HealthCheckRequest.getDefaultInstance())
                            .getStatus())
                    .isEqualTo(ServingStatus.SERVING);
        }
    }

    @Test
    void aKeyThatIsAbsentOrNoKeyOrAnothersStopsTheServerAtOnce() {
        for (String key : List.of("absent.key", "server.pem", "stranger.key")) {
            Access.Tls files = new Access.Tls(folder.resolve("server.pem"), folder.resolve(key), null);
            assertThatThrownBy(() -> serve(files, List.of()).close(), key)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("TLS file");
        }
    }

    private static Access.Tls tls(String name, String clientAuthority) {
        return new Access.Tls(
                folder.resolve(name + ".pem"),
                folder.resolve(name + ".key"),
                file(clientAuthority, ".pem").orElse(null));
    }

    private static ComponentServer serve(Access.Tls tls, List<String> tokens) {
        Access access = new Access(Access.loopback().host(), tls, tokens, false);
        return SlabOcean.serve(ServerSettings.loopback(folder).withAccess(access));
    }

    private static ModelTime start(int port, String authority, String identity, String token) {
        ServerSection section = new ServerSection(
                "127.0.0.1:" + port,
                Optional.empty(),
                true,
                file(authority, ".pem"),
                file(identity, ".pem"),
                file(identity, ".key"),
                file(token, ""),
                Duration.ofSeconds(30));
        try (Component ocean = RemoteComponent.open(section, "case.yaml", "ocean")) {
            return ocean.describe().start();
        }
    }

    private static Optional<Path> file(String name, String ending) {
        return Optional.ofNullable(name).map(given -> folder.resolve(given + ending));
    }
}
