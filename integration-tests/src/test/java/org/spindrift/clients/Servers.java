package org.spindrift.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.spindrift.runs.Child;
import org.spindrift.testing.CuttingProxy;
import org.spindrift.testing.Prerequisites;

/** Three server processes on loopback: a plain one, one with TLS, and one that asks for a certificate and a token. */
final class Servers implements AutoCloseable {
    private static final String HOST = "127.0.0.1:";
    private static final int CUTS = 25;
    private static final int MOST_BYTES_BEFORE_A_CUT = 4000;

    private final Path folder;
    private final Child plain;
    private final Child guarded;
    private Child tls;

    /** Keeps the keys in the folder, and the cases in a root below it. */
    Servers(Path folder) throws IOException, InterruptedException {
        this.folder = folder;
        Path root = folder.resolve("root");
        Path examples = Prerequisites.projectRoot().resolve("examples");
        Folders.copy(Prerequisites.projectRoot().resolve("integration-tests/src/test/resources/clients"), root);
        Folders.copy(examples.resolve("data"), root.resolve("data"));
        certify("server");
        certify("client");
        Files.writeString(folder.resolve("token"), "for-the-tests-only\n");
        plain = Child.start(folder, "serve", "--root", "root", "--port", 0);
        tls = serveWithTls(0);
        guarded = serveWithTls(0, "--tls-client-ca", "client.pem", "--token-file", "token");
    }

    String plain() {
        return HOST + plain.port();
    }

    String guarded() {
        return HOST + guarded.port();
    }

    /**
     * Runs a client's own tests, and returns what they print. The environment names the servers, a proxy that cuts
     * connections to the plain one, and a file whose creation has the TLS server killed and started again.
     */
    String test(Object... command) throws IOException, InterruptedException {
        Path killRequest = folder.resolve("kill-request");
        try (CuttingProxy proxy = new CuttingProxy(plain.port(), 1, CUTS, MOST_BYTES_BEFORE_A_CUT);
                Program tests = new Program(
                        folder,
                        Map.of(
                                "PLAIN_SERVER", plain(),
                                "TLS_SERVER", HOST + tls.port(),
                                "GUARDED_SERVER", guarded(),
                                "CUTTING_PROXY", HOST + proxy.port(),
                                "KILL_REQUEST", killRequest.toString(),
                                "KEYS", folder.toString()),
                        command)) {
            String printed = tests.output(() -> restartIfAsked(killRequest));
            assertThat(proxy.cuts()).isEqualTo(CUTS);
            return printed;
        }
    }

    @Override
    public void close() {
        List.of(plain, tls, guarded).forEach(Child::close);
    }

    private void restartIfAsked(Path request) throws IOException {
        if (Files.exists(request)) {
            int port = tls.port();
            tls.kill();
            tls = serveWithTls(port);
            Files.delete(request);
        }
    }

    private Child serveWithTls(int port, String... options) throws IOException {
        List<Object> arguments = new ArrayList<>(List.of("serve", "--root", "root", "--port", port));
        arguments.addAll(List.of("--tls-cert", "server.pem", "--tls-key", "server.key"));
        arguments.addAll(List.of(options));
        return Child.start(folder, arguments.toArray());
    }

    private void certify(String name) throws IOException, InterruptedException {
        String request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=NAME"
                + " -addext subjectAltName=IP:127.0.0.1 -keyout NAME.key -out NAME.pem";
        Prerequisites.tool("openssl");
        Program.run(folder, Program.words("openssl " + request.replace("NAME", name)));
    }
}
