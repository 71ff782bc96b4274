package org.spindrift.server;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.grpc.Metadata;
import io.grpc.ServerStreamTracer;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.composite.CompositeMeterRegistry;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A server's Micrometer registry and its Prometheus endpoint. Without an address, meters record nothing. */
final class Metrics implements AutoCloseable {
    private static final String PATH = "/metrics";

    private final @Nullable InetSocketAddress address;
    private final MeterRegistry registry;
    private @Nullable HttpServer endpoint;

    Metrics(@Nullable InetSocketAddress address) {
        this.address = address;
        registry =
                address == null ? new CompositeMeterRegistry() : new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    }

    void listen() throws IOException {
        if (registry instanceof PrometheusMeterRegistry prometheus) {
            new JvmMemoryMetrics().bindTo(registry);
            endpoint = HttpServer.create(address, 0);
            endpoint.createContext(PATH, exchange -> send(exchange, prometheus.scrape()));
            endpoint.start();
        }
    }

    OptionalInt port() {
        return endpoint == null
                ? OptionalInt.empty()
                : OptionalInt.of(endpoint.getAddress().getPort());
    }

    void watch(Instances instances, Memory memory) {
        Gauge.builder("spindrift.instances", instances::count)
                .description("Instances in memory")
                .register(registry);
        Gauge.builder("spindrift.memory.claimed", memory::claimed)
                .description("Estimated memory of instances, grids and arrays in transit")
                .baseUnit("bytes")
                .register(registry);
    }

    InstanceMeters meters(String name, String component) {
        // Prometheus keeps the label "instance" for the address that it scrapes.
        return new InstanceMeters(registry, Tags.of("name", name, "component", component), address != null);
    }

    /** Returns the tracer that counts the bytes of every call. */
    ServerStreamTracer.Factory byteCounter() {
        Counter received = bytes("received");
        Counter sent = bytes("sent");
        ServerStreamTracer tracer = new ServerStreamTracer() {
            @Override
            public void inboundWireSize(long bytes) {
                received.increment((double) bytes);
            }

            @Override
            public void outboundWireSize(long bytes) {
                sent.increment((double) bytes);
            }
        };
        return new ServerStreamTracer.Factory() {
            @Override
            public ServerStreamTracer newServerStreamTracer(String method, Metadata headers) {
                return tracer;
            }
        };
    }

    @Override
    public void close() {
        if (endpoint != null) {
            endpoint.stop(0);
        }
        registry.close();
    }

    private Counter bytes(String direction) {
        return Counter.builder("spindrift.transferred")
                .description("Bytes of gRPC messages")
                .baseUnit("bytes")
                .tag("direction", direction)
                .register(registry);
    }

    private static void send(HttpExchange exchange, String text) throws IOException {
        try (exchange) {
            byte[] body = text.getBytes(StandardCharsets.UTF_8);
            exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        }
    }
}
