package org.spindrift.benchmarks;

import com.google.protobuf.ByteString;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Server;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.StreamObserver;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.spindrift.cli.Assembly;
import org.spindrift.config.CaseFile;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.Description;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Partner;
import org.spindrift.driver.remote.RemoteComponent;
import org.spindrift.proto.v1.ComponentServiceGrpc;
import org.spindrift.proto.v1.PutFieldsRequest;
import org.spindrift.proto.v1.PutFieldsResponse;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Surface;
import org.spindrift.server.internal.Chunks;
import org.spindrift.testing.Prerequisites;

/**
 * Puts ten fluxes on a 1440x720 grid into the global example's ocean over loopback, with their default mappings, beside
 * a bare gRPC stream of the same bytes that the server throws away. The ocean may regrid as late as its next step, so
 * the coupling time of that step counts as part of the put.
 */
public final class PutBenchmark {
    private static final int COLUMNS = 1440;
    private static final int ROWS = 720;
    private static final int WARM_ROUNDS = 8;
    private static final int ROUNDS = 15;
    private static final double TARGET = 2;

    private record Flux(String name, double mean, double amplitude) {}

    private static final List<Flux> FLUXES = List.of(
            new Flux("surface_downward_eastward_stress", 0, 0.1),
            new Flux("surface_downward_northward_stress", 0, 0.1),
            new Flux("surface_downward_sensible_heat_flux", -10, 20),
            new Flux("surface_downward_latent_heat_flux", -100, 50),
            new Flux("surface_net_downward_longwave_flux", -50, 20),
            new Flux("surface_net_downward_shortwave_flux", 170, 100),
            new Flux("water_evapotranspiration_flux", 4e-5, 2e-5),
            new Flux("rainfall_flux", 3e-5, 3e-5),
            new Flux("snowfall_flux", 1e-6, 1e-6),
            new Flux("air_pressure_at_mean_sea_level", 101_000, 1000));

    private PutBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        CaseFile global = CaseFile.read(Prerequisites.projectRoot().resolve("examples/global.yaml"));
        int threads = Runtime.getRuntime().availableProcessors();
        List<List<FieldValues>> weather = List.of(fields(0), fields(1));
        List<ByteString> bytes = new ArrayList<>();
        Chunks.ofArrays(weather.get(0)).forEachRemaining(chunk -> bytes.add(ByteString.copyFrom(chunk.toByteArray())));
        double[] bare = new double[ROUNDS];
        double[] put = new double[ROUNDS];
        double[] regrid = new double[ROUNDS];
        try (Component ocean = RemoteComponent.loopback(Assembly.component(global, "ocean", threads));
                BareTransfer peer = new BareTransfer()) {
            ocean.connect(Partner.of("air", grid(), ocean.describe().calendar()));
            for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
                int place = Math.max(0, round);
                long began = System.nanoTime();
                peer.send(bytes);
                bare[place] = secondsSince(began);

                began = System.nanoTime();
                ocean.put("air", weather.get(round & 1));
                put[place] = secondsSince(began);

                Description before = ocean.describe();
                ocean.advance(before.time().plus(Duration.ofMinutes(1)));
                regrid[place] = ocean.describe().diagnostics().couplingSeconds()
                        - before.diagnostics().couplingSeconds();
            }
        }
        double[] whole = new double[ROUNDS];
        Arrays.setAll(whole, round -> put[round] + regrid[round]);
        double ratio = median(whole) / median(bare);
        System.out.printf(
                Locale.ROOT,
                "ten fields on %dx%d, %.0f MB, %d threads, median of %d%n"
                        + "bare gRPC       %6.1f ms%n"
                        + "Spindrift       %6.1f ms (put %.1f, in the next step %.1f)%n"
                        + "ratio           %6.2f, target at most %.0f: %s%n",
                COLUMNS,
                ROWS,
                8e-6 * COLUMNS * ROWS * FLUXES.size(),
                threads,
                ROUNDS,
                1e3 * median(bare),
                1e3 * median(whole),
                1e3 * median(put),
                1e3 * median(regrid),
                ratio,
                TARGET,
                ratio <= TARGET ? "met" : "missed");
    }

    private static Grid grid() {
        double[] longitude = new double[COLUMNS];
        double[] latitude = new double[ROWS];
        Arrays.setAll(longitude, i -> (i + 0.5) * 360 / COLUMNS);
        Arrays.setAll(latitude, j -> (j + 0.5) * 180 / ROWS - 90);
        return Grid.rectilinear(Surface.SPHERE, longitude, latitude);
    }

    private static List<FieldValues> fields(double phase) {
        double[] waves = new double[COLUMNS * ROWS];
        Arrays.setAll(waves, cell -> {
            int row = cell / COLUMNS;
            return Math.sin(phase + 10 * Math.PI * (cell % COLUMNS) / COLUMNS) * Math.sin(6 * Math.PI * row / ROWS);
        });
        return FLUXES.stream()
                .map(flux -> FieldValues.of(
                        flux.name(),
                        Arrays.stream(waves)
                                .map(wave -> flux.mean() + flux.amplitude() * wave)
                                .toArray()))
                .toList();
    }

    private static double secondsSince(long nanos) {
        return (double) (System.nanoTime() - nanos) / 1e9;
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    /** gRPC as it comes, with the protocol's messages and nothing behind them. */
    private static final class BareTransfer extends ComponentServiceGrpc.ComponentServiceImplBase
            implements AutoCloseable {
        private final Server server;
        private final ManagedChannel channel;

        BareTransfer() throws Exception {
            server = NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
                    .addService(this)
                    .build()
                    .start();
            channel = Grpc.newChannelBuilder("127.0.0.1:" + server.getPort(), InsecureChannelCredentials.create())
                    .disableRetry()
                    .build();
        }

        void send(List<ByteString> chunks) throws Exception {
            var call = ComponentServiceGrpc.newBlockingV2Stub(channel).putFields();
            for (ByteString chunk : chunks) {
                call.write(PutFieldsRequest.newBuilder().setData(chunk).build());
            }
            call.halfClose();
            call.read();
        }

        @Override
        public StreamObserver<PutFieldsRequest> putFields(StreamObserver<PutFieldsResponse> client) {
            return new StreamObserver<>() {
                @Override
                public void onNext(PutFieldsRequest chunk) {}

                @Override
                public void onError(Throwable broken) {}

                @Override
                public void onCompleted() {
                    client.onNext(PutFieldsResponse.getDefaultInstance());
                    client.onCompleted();
                }
            };
        }

        @Override
        public void close() {
            channel.shutdownNow();
            server.shutdownNow();
        }
    }
}
