package org.spindrift.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spindrift.config.Durations;
import org.spindrift.config.InputException;
import org.spindrift.server.Access;
import org.spindrift.server.ComponentServer;
import org.spindrift.server.Limits;
import org.spindrift.server.ServerSettings;
import org.spindrift.server.internal.BearerTokens;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** {@code spindrift serve}: runs until it is told to stop, then checkpoints its instances. */
@Command(
        name = "serve",
        description = "Serves the components of the cases under a folder, over gRPC and the Basic Model Interface.",
        sortOptions = false,
        footer = "%nExample:%n  spindrift serve --port 50051 --root examples")
final class ServeCommand implements Callable<Integer> {
    private static final Limits DEFAULTS = Limits.defaults();

    @Spec
    private @Nullable CommandSpec command;

    @Option(names = "--port", paramLabel = "N", description = "The port; 0 picks a free one (default: 50051).")
    private int port = 50_051;

    @Option(
            names = "--root",
            paramLabel = "DIR",
            description = "The folder of all files that clients may name (default: the current one).")
    private Path root = Path.of(".");

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads for each instance (default: one for each core).")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--host", paramLabel = "ADDRESS", description = "The address to listen on (default: 127.0.0.1).")
    private InetAddress host = InetAddress.getLoopbackAddress();

    @Option(names = "--tls-cert", paramLabel = "PEM", description = "The server's certificate chain.")
    private @Nullable Path certificate;

    @Option(names = "--tls-key", paramLabel = "PEM", description = "The certificate's private key.")
    private @Nullable Path key;

    @Option(
            names = "--tls-client-ca",
            paramLabel = "PEM",
            description = "Let in only clients with a certificate from these authorities.")
    private @Nullable Path clientAuthority;

    @Option(
            names = "--token-file",
            paramLabel = "FILE",
            description = "Let in only clients with one of these bearer tokens, one on each line.")
    private @Nullable Path tokenFile;

    @Option(names = "--insecure", description = "Listen beyond loopback even without TLS and known clients.")
    private boolean insecure;

    @Option(
            names = "--max-grid-cells",
            paramLabel = "N",
            description = "Cells in one grid or mesh (default: ${DEFAULT-VALUE}).")
    private int gridCells = DEFAULTS.gridCells();

    @Option(
            names = "--max-message",
            paramLabel = "SIZE",
            converter = Size.class,
            description = "One gRPC message (default: 64MiB).")
    private long messageBytes = DEFAULTS.messageBytes();

    @Option(
            names = "--max-instances",
            paramLabel = "N",
            description = "Instances in memory at once (default: ${DEFAULT-VALUE}).")
    private int instances = DEFAULTS.instances();

    @Option(
            names = "--max-memory",
            paramLabel = "SIZE",
            converter = Size.class,
            description = "Memory for all instances, such as 8GiB (default: three quarters of the heap).")
    private long memoryBytes = DEFAULTS.memoryBytes();

    @Option(
            names = "--idle-time",
            paramLabel = "TIME",
            converter = Time.class,
            description = "Checkpoint an instance and free its memory after so long without a call (default: 1h).")
    private Duration idleTime = DEFAULTS.idleTime();

    @Option(
            names = "--checkpoints",
            paramLabel = "DIR",
            description = "The folder for those checkpoints (default: .spindrift/instances under the root).")
    private @Nullable Path checkpoints;

    @Option(
            names = "--metrics-port",
            paramLabel = "N",
            description = "Offer Prometheus metrics at /metrics on this port.")
    private @Nullable Integer metricsPort;

    @Option(
            names = "--metrics-host",
            paramLabel = "ADDRESS",
            description = "The address for the metrics (default: 127.0.0.1).")
    private InetAddress metricsHost = InetAddress.getLoopbackAddress();

    @Override
    public Integer call() throws InterruptedException {
        if (threads < 1) {
            throw new InputException("--threads is " + threads + "; give 1 or more.");
        }
        ComponentServer server = ComponentServer.start(settings(), new ServedCases(threads));
        // Without the halt, the status would be that of the signal whether or not the checkpoints were written.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> Runtime.getRuntime().halt(server.stop() ? 0 : 1)));
        PrintWriter out = Objects.requireNonNull(command).commandLine().getOut();
        out.println("listening on " + server.address());
        server.metricsPort().ifPresent(number -> out.println("metrics on port " + number));
        out.flush();
        server.awaitStop();
        return 0;
    }

    ServerSettings settings() {
        List<String> tokens = tokenFile == null ? List.of() : BearerTokens.read(tokenFile);
        if (metricsPort != null && (metricsPort < 0 || metricsPort > 65_535)) {
            throw new InputException("--metrics-port is " + metricsPort + "; give 1 to 65535, or 0 for any free port.");
        }
        return new ServerSettings(
                port,
                root,
                new Access(host, tls(), tokens, insecure),
                new Limits(
                        gridCells, (int) Math.min(messageBytes, Integer.MAX_VALUE), instances, memoryBytes, idleTime),
                checkpoints == null ? root.resolve(".spindrift").resolve("instances") : checkpoints,
                metricsPort == null ? null : new InetSocketAddress(metricsHost, metricsPort));
    }

    private Access.@Nullable Tls tls() {
        if (certificate != null && key != null) {
            return new Access.Tls(certificate, key, clientAuthority);
        }
        if (certificate != null || key != null || clientAuthority != null) {
            throw new InputException("TLS needs both --tls-cert and --tls-key.");
        }
        return null;
    }

    /** Bytes. {@code MB} counts in thousands; {@code MiB}, and {@code M} as for the JVM, in 1024s. */
    static final class Size implements ITypeConverter<Long> {
        private static final Pattern SIZE = Pattern.compile("(\\d{1,18}(?:\\.\\d+)?) ?(?:([kmgt])(b|ib)?|b)?");

        @Override
        public Long convert(String text) {
            Matcher parts = SIZE.matcher(text.strip().toLowerCase(Locale.ROOT));
            if (!parts.matches()) {
                throw new TypeConversionException("'" + text + "' is not a size; write it as 512MiB or 8GB.");
            }
            int power = parts.group(2) == null ? 0 : "kmgt".indexOf(parts.group(2)) + 1;
            BigDecimal unit =
                    BigDecimal.valueOf("b".equals(parts.group(3)) ? 1000 : 1024).pow(power);
            return new BigDecimal(parts.group(1))
                    .multiply(unit)
                    .min(BigDecimal.valueOf(Long.MAX_VALUE))
                    .longValue();
        }
    }

    static final class Time implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            try {
                return Durations.parse(text);
            } catch (InputException | IllegalArgumentException refusal) {
                throw new TypeConversionException(refusal.getMessage());
            }
        }
    }
}
