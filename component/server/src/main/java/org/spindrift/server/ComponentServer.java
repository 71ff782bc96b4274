package org.spindrift.server;

import io.grpc.BindableService;
import io.grpc.Server;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.protobuf.services.HealthStatusManager;
import io.grpc.protobuf.services.ProtoReflectionService;
import io.grpc.protobuf.services.ProtoReflectionServiceV1;
import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.util.OptionalInt;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.spindrift.config.InputException;
import org.spindrift.coupling.Component;
import org.spindrift.proto.bmi.BmiServiceGrpc;
import org.spindrift.proto.v1.ComponentServiceGrpc;

/** Serves components on one port: the coupling protocol, the Basic Model Interface, health and reflection. */
public final class ComponentServer implements AutoCloseable {
    private static final int CALLS_PER_CONNECTION = 64;
    private static final long PING_SECONDS = 60;
    private static final long SHORTEST_CLIENT_PING_SECONDS = 5;
    private static final long LAST_ANSWERS_SECONDS = 2;

    private final ServerSettings settings;
    private final Metrics metrics;
    private final HealthStatusManager health = new HealthStatusManager();
    private final ScheduledExecutorService expiry = Executors.newSingleThreadScheduledExecutor(ComponentServer::daemon);
    private final Instances instances;
    private final Server server;
    private boolean written;

    private ComponentServer(ServerSettings settings, ComponentFactory factory) {
        this.settings = settings;
        Limits limits = settings.limits();
        Resources resources = new Resources(new Root(settings.root()), limits, new Memory(limits.memoryBytes()));
        metrics = new Metrics(settings.metrics());
        instances = new Instances(factory, resources, metrics, settings.checkpoints());
        metrics.watch(instances, resources.memory());

        server = transport(settings)
                .addService(BorrowingMarshaller.bind(new ComponentCalls(instances, resources)))
                .addService(new BmiCalls(instances, factory, resources))
                .addService(health.getHealthService())
                .addService(ProtoReflectionServiceV1.newInstance())
                .addService(olderReflection())
                .intercept(new TokenCheck(settings.access().tokens()))
                .addStreamTracerFactory(metrics.byteCounter())
                .build();
    }

    /**
     * Starts a server.
     *
     * @throws InputException if the root, a TLS file or a port cannot be used
     */
    public static ComponentServer start(ServerSettings settings, ComponentFactory factory) {
        ComponentServer started = new ComponentServer(settings, factory);
        try {
            started.listen();
        } catch (RuntimeException failure) {
            started.close();
            throw failure;
        }
        return started;
    }

    public int port() {
        return server.getPort();
    }

    /** Returns {@code HOST:PORT}. */
    public String address() {
        String host = settings.access().host().getHostAddress();
        return (settings.access().host() instanceof Inet6Address ? "[" + host + "]" : host) + ":" + port();
    }

    /** Returns the port of the Prometheus endpoint, if there is one. */
    public OptionalInt metricsPort() {
        return metrics.port();
    }

    /**
     * Serves a component that exists already, and closes it when it is finalized or the server stops.
     *
     * @return the instance, as clients name it in their calls
     * @throws IllegalStateException if the server keeps checkpoints, since it could not build this component again
     */
    public String adopt(Component component) {
        if (settings.checkpoints() != null) {
            throw new IllegalStateException("a server that keeps checkpoints builds its components itself.");
        }
        Origin origin = new Origin("this process", component.describe().name());
        return instances.add(origin, allowance -> component).toString();
    }

    /**
     * Stops every advance at the end of its step, checkpoints the instances, and stops listening.
     *
     * @return whether every checkpoint was written; the log names those that were not
     */
    public synchronized boolean stop() {
        if (expiry.isShutdown()) {
            return written;
        }
        health.enterTerminalState();
        expiry.shutdown();
        written = instances.stop();
        try {
            server.shutdown().awaitTermination(LAST_ANSWERS_SECONDS, TimeUnit.SECONDS);
            server.shutdownNow().awaitTermination(LAST_ANSWERS_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupt) {
            server.shutdownNow();
            Thread.currentThread().interrupt();
        }
        metrics.close();
        return written;
    }

    /** Waits until another thread has stopped the server. */
    public void awaitStop() throws InterruptedException {
        server.awaitTermination();
    }

    /** Does as {@link #stop}. */
    @Override
    public void close() {
        stop();
    }

    private void listen() {
        try {
            metrics.listen();
        } catch (IOException failure) {
            throw cannotListen("--metrics-port", failure);
        }
        health.setStatus(ComponentServiceGrpc.SERVICE_NAME, ServingStatus.SERVING);
        health.setStatus(BmiServiceGrpc.SERVICE_NAME, ServingStatus.SERVING);
        try {
            server.start();
        } catch (IOException failure) {
            throw cannotListen("--port " + settings.port(), failure);
        }
        if (settings.checkpoints() != null) {
            long period = Math.max(1, Math.min(settings.limits().idleTime().toMillis() / 4, 10_000));
            var unused = expiry.scheduleWithFixedDelay(instances::expire, period, period, TimeUnit.MILLISECONDS);
        }
    }

    private static NettyServerBuilder transport(ServerSettings settings) {
        Access access = settings.access();
        try {
            return NettyServerBuilder.forAddress(
                            new InetSocketAddress(access.host(), settings.port()), access.credentials())
                    .maxInboundMessageSize(settings.limits().messageBytes())
                    .maxConcurrentCallsPerConnection(CALLS_PER_CONNECTION)
                    .keepAliveTime(PING_SECONDS, TimeUnit.SECONDS)
                    .permitKeepAliveTime(SHORTEST_CLIENT_PING_SECONDS, TimeUnit.SECONDS)
                    .permitKeepAliveWithoutCalls(true);
        } catch (IllegalArgumentException failure) {
            throw new InputException(
                    "the TLS files cannot be used (" + failure.getMessage()
                            + "); give PEM certificates, and an unencrypted key that begins with BEGIN PRIVATE KEY.",
                    failure);
        }
    }

    /** The version of reflection that Python's tools still ask for. */
    @SuppressWarnings("deprecation")
    private static BindableService olderReflection() {
        return ProtoReflectionService.newInstance();
    }

    private static InputException cannotListen(String option, IOException failure) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        return new InputException(
                "cannot listen on " + option + ": " + cause.getMessage()
                        + "; give another port, or 0 for any free one.",
                failure);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "spindrift-expiry");
        thread.setDaemon(true);
        return thread;
    }
}
