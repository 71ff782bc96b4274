package org.spindrift.driver.remote;

import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.grpc.Status.Code.PERMISSION_DENIED;
import static io.grpc.Status.Code.RESOURCE_EXHAUSTED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.spindrift.driver.remote.RawClient.array;
import static org.spindrift.driver.remote.RawClient.assertRefused;
import static org.spindrift.driver.remote.RawClient.bytes;
import static org.spindrift.driver.remote.RawClient.call;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.Partner;
import org.spindrift.proto.v1.ComponentServiceGrpc;
import org.spindrift.proto.v1.Grid;
import org.spindrift.proto.v1.PutFieldsRequest;
import org.spindrift.proto.v1.RegisterGridRequest;
import org.spindrift.proto.v1.RestoreRequest;
import org.spindrift.server.ComponentServer;
import org.spindrift.server.Limits;
import org.spindrift.server.ServerSettings;

@Timeout(60)
class LimitsTest {
    private static final int MOST_CELLS = 50_000;

    @TempDir
    Path folder;

    private Path root;
    private ComponentServer server;
    private RawClient client;
    private String instance;

    @BeforeEach
    void start() throws IOException {
        root = Files.createDirectory(folder.resolve("root"));
        Limits limits = new Limits(MOST_CELLS, 1 << 20, 2, 8 << 20, Duration.ofHours(1));
        server = SlabOcean.serve(ServerSettings.loopback(root).withLimits(limits));
        client = new RawClient(server);
        instance = client.initialize("case.yaml", "");
    }

    @AfterEach
    void stop() {
        client.close();
        server.close();
    }

    @Test
    void aHeaderThatAsksForTooMuchIsRefusedBeforeAnyDataIsSent() {
        var grid = RegisterGridRequest.newBuilder().setHeader(axes(1_000_000, 1_000_000));
        assertRefused(
                RESOURCE_EXHAUSTED,
                "1000000000000 cells",
                () -> client.begin(ComponentServiceGrpc.getRegisterGridMethod(), List.of(grid.build()))
                        .read());
        assertRefused(RESOURCE_EXHAUSTED, "--max-grid-cells", () -> announcePut(1, Long.MAX_VALUE));
        assertRefused(RESOURCE_EXHAUSTED, "--max-memory", () -> announcePut(100, MOST_CELLS));
        assertRefused(RESOURCE_EXHAUSTED, "256 at most", () -> announcePut(1000, 1));
        assertRefused(INVALID_ARGUMENT, "count of -1", () -> announcePut(1, -1));
        var restore = RestoreRequest.newBuilder()
                .setHeader(RestoreRequest.Header.newBuilder().setSize(1L << 40));
        assertRefused(
                RESOURCE_EXHAUSTED,
                "--max-memory",
                () -> client.begin(ComponentServiceGrpc.getRestoreMethod(), List.of(restore.build()))
                        .read());
    }

    @Test
    void aMessageBeyondTheLimitIsRefused() {
        var message = RawClient.heat(call(instance), "", 1, 0).toBuilder().setData(bytes(new double[140_000]));
        assertRefused(RESOURCE_EXHAUSTED, "1048576", () -> client.put(message.build()));
    }

    @Test
    void aPlaceIsFreeAgainOnceAnInstanceIsFinalized() {
        String second = client.initialize("case.yaml", "");
        assertRefused(RESOURCE_EXHAUSTED, "--max-instances", () -> client.initialize("case.yaml", ""));
        for (int round = 0; round < 10; round++) {
            client.finish(second);
            second = client.initialize("case.yaml", "");
        }
        assertThat(client.time(second).getSeconds()).isZero();
    }

    @Test
    void refusedAndBrokenStreamsGiveTheirMemoryBack() throws Exception {
        PutFieldsRequest wrongSize = RawClient.heat(call(instance), "", MOST_CELLS, 0);
        for (int round = 0; round < 25; round++) {
            client.begin(ComponentServiceGrpc.getPutFieldsMethod(), List.of(wrongSize))
                    .cancel("broken", null);
            assertRefused(INVALID_ARGUMENT, "648", () -> client.put(wrongSize));
        }
    }

    @Test
    void aGridWhoseWeightsWouldNotFitIsRefusedAlsoInsideASnapshot() {
        var grid = RegisterGridRequest.newBuilder().setHeader(axes(200, 200)).setData(bytes(new double[400]));
        assertRefused(
                RESOURCE_EXHAUSTED,
                "--max-memory",
                () -> client.send(ComponentServiceGrpc.getRegisterGridMethod(), List.of(grid.build())));
        assertRefused(RESOURCE_EXHAUSTED, "--max-memory", () -> restoreWithPartner(200, 200));
        assertRefused(RESOURCE_EXHAUSTED, "--max-grid-cells", () -> restoreWithPartner(300, 200));
    }

    @Test
    void casesAndWeightsStayUnderTheRoot() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.yaml"), "");
        Files.createSymbolicLink(root.resolve("link.yaml"), outside);
        for (String path : List.of(
                "../outside.yaml",
                outside.toString(),
                "link.yaml",
                outside.toUri().toString())) {
            assertRefused(PERMISSION_DENIED, "--root", () -> client.initialize(path, ""));
            var grid = RegisterGridRequest.newBuilder()
                    .setHeader(axes(2, 2).setWeightsFile(path))
                    .setData(bytes(90, 270, -45, 45));
            assertRefused(
                    PERMISSION_DENIED,
                    "--root",
                    () -> client.send(ComponentServiceGrpc.getRegisterGridMethod(), List.of(grid.build())));
        }
        assertRefused(INVALID_ARGUMENT, "no file 'absent.yaml'", () -> client.initialize("absent.yaml", ""));
    }

    private RegisterGridRequest.Header.Builder axes(long columns, long rows) {
        return RegisterGridRequest.Header.newBuilder()
                .setCall(call(instance))
                .setPartner("air")
                .setGrid(Grid.newBuilder().addArrays(array("x", columns)).addArrays(array("y", rows)));
    }

    private void announcePut(int fields, long count) throws Exception {
        var header = PutFieldsRequest.Header.newBuilder()
                .setCall(call(instance))
                .addAllFields(Collections.nCopies(fields, array(SlabOcean.HEAT, count)));
        var first = PutFieldsRequest.newBuilder().setHeader(header).build();
        client.begin(ComponentServiceGrpc.getPutFieldsMethod(), List.of(first)).read();
    }

    private void restoreWithPartner(int columns, int rows) throws Exception {
        try (Component elsewhere = SlabOcean.create()) {
            elsewhere.connect(Partner.of("air", SlabOcean.globe(columns, rows), SlabOcean.START.calendar()));
            byte[] snapshot = elsewhere.snapshot();
            var message = RestoreRequest.newBuilder()
                    .setHeader(RestoreRequest.Header.newBuilder()
                            .setCall(call(instance))
                            .setSize(snapshot.length))
                    .setData(ByteString.copyFrom(snapshot));
            client.send(ComponentServiceGrpc.getRestoreMethod(), List.of(message.build()));
        }
    }
}
