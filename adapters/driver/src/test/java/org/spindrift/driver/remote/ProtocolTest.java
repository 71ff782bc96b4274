package org.spindrift.driver.remote;

import static io.grpc.Status.Code.FAILED_PRECONDITION;
import static io.grpc.Status.Code.INVALID_ARGUMENT;
import static io.grpc.Status.Code.NOT_FOUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spindrift.driver.remote.RawClient.array;
import static org.spindrift.driver.remote.RawClient.assertRefused;
import static org.spindrift.driver.remote.RawClient.bytes;
import static org.spindrift.driver.remote.RawClient.call;

import com.google.protobuf.ByteString;
import io.grpc.health.v1.HealthCheckRequest;
import io.grpc.health.v1.HealthCheckResponse.ServingStatus;
import io.grpc.health.v1.HealthGrpc;
import io.grpc.reflection.v1.ServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import io.grpc.reflection.v1.ServiceResponse;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.proto.v1.AdvanceRequest;
import org.spindrift.proto.v1.ComponentServiceGrpc;
import org.spindrift.proto.v1.Grid;
import org.spindrift.proto.v1.InitializeRequest;
import org.spindrift.proto.v1.PutFieldsRequest;
import org.spindrift.proto.v1.RegisterGridRequest;
import org.spindrift.proto.v1.RestoreRequest;
import org.spindrift.proto.v1.Time;
import org.spindrift.server.ComponentServer;
import org.spindrift.server.ServerSettings;

@Timeout(60)
class ProtocolTest {
    private static final int CELLS = SlabOcean.GRID.size();

    private ComponentServer server;
    private RawClient client;
    private String instance;

    @BeforeEach
    void start(@TempDir Path root) {
        server = SlabOcean.serve(ServerSettings.loopback(root));
        client = new RawClient(server);
        instance = client.initialize("case.yaml", "run");
    }

    @AfterEach
    void stop() {
        client.close();
        server.close();
    }

    @Test
    void aPartnerRegistersItsAxesAndHeatsTheSeaByTheFormula() throws Exception {
        var grid = Grid.newBuilder().addArrays(array("x", 4)).addArrays(array("y", 2));
        var header = RegisterGridRequest.Header.newBuilder()
                .setCall(call(instance))
                .setPartner("air")
                .setGrid(grid);
        var messages = List.of(
                RegisterGridRequest.newBuilder().setHeader(header).build(),
                RegisterGridRequest.newBuilder().setData(bytes(45, 135, 225)).build(),
                RegisterGridRequest.newBuilder().setData(bytes(315, 45, -45)).build());
        assertThat(client.send(ComponentServiceGrpc.getRegisterGridMethod(), messages)
                        .getCells())
                .isEqualTo(8);

        client.put(RawClient.heat(call(instance), "air", 8, 1000));
        var noon = AdvanceRequest.newBuilder()
                .setCall(call(instance))
                .setUntil(Time.newBuilder().setDate("1990-01-01T12:00"));
        client.stub.advance(noon.build()).forEachRemaining(report -> {});

        assertThat(client.time(instance).getSeconds()).isEqualTo(43_200);
        assertThat(client.firstTemperature(call(instance), "air"))
                .isCloseTo(SlabOcean.START_TEMPERATURE + 1000 * 43_200 / SlabOcean.HEAT_CAPACITY, within(1e-10));
    }

    @Test
    void aRepeatedCallIsAppliedOnceThoughAnotherClientCameBetween() throws Exception {
        ByteString start = client.snapshot(instance);
        var restore = List.of(RestoreRequest.newBuilder()
                .setHeader(RestoreRequest.Header.newBuilder()
                        .setCall(call(instance, "a", 1))
                        .setSize(start.size()))
                .setData(start)
                .build());
        client.send(ComponentServiceGrpc.getRestoreMethod(), restore);
        client.heatOwnGrid(call(instance, "b", 1), 100);
        client.advance(call(instance, "c", 1), 3600);
        ByteString after = client.snapshot(instance);

        client.send(ComponentServiceGrpc.getRestoreMethod(), restore);
        client.heatOwnGrid(call(instance, "b", 1), 100);
        client.advance(call(instance, "c", 1), 3600);

        assertThat(client.snapshot(instance)).isEqualTo(after);
        assertRefused(FAILED_PRECONDITION, SlabOcean.HEAT, () -> client.advance(call(instance, "c", 2), 7200));
    }

    @Test
    void aCallThatWasHeldUpBehindLaterOnesIsRefused() throws Exception {
        client.heatOwnGrid(call(instance, "a", 1), 100);
        client.advance(call(instance, "a", 2), 3600);

        assertRefused(FAILED_PRECONDITION, "after its call 2", () -> client.heatOwnGrid(call(instance, "a", 1), 100));
        assertRefused(
                FAILED_PRECONDITION, "after its call 2", () -> client.firstTemperature(call(instance, "a", 1), ""));
    }

    @Test
    void aRefusedCallMaySendItsNumberAgain() throws Exception {
        assertRefused(FAILED_PRECONDITION, SlabOcean.HEAT, () -> client.advance(call(instance, "a", 1), 3600));
        client.heatOwnGrid(call(instance, "b", 1), 100);
        client.advance(call(instance, "a", 1), 3600);

        assertThat(client.time(instance).getDate()).isEqualTo("1990-01-01T01:00");
    }

    @Test
    void aStreamThatBreaksOrIsMalformedAppliesNothing() throws Exception {
        ByteString before = client.snapshot(instance);
        PutFieldsRequest whole = RawClient.heat(call(instance), "", CELLS, 100);
        PutFieldsRequest more = PutFieldsRequest.newBuilder().setData(bytes(1)).build();

        var broken = client.begin(ComponentServiceGrpc.getPutFieldsMethod(), List.of(whole));
        client.time(instance);
        broken.cancel("the partner died before it ended the stream", null);
        assertRefused(
                INVALID_ARGUMENT,
                "after 1 of the 648",
                () -> client.put(whole.toBuilder().setData(bytes(1)).build()));
        assertRefused(INVALID_ARGUMENT, "more values", () -> client.put(whole, more));
        assertRefused(
                INVALID_ARGUMENT,
                "8 bytes",
                () -> client.put(
                        whole.toBuilder().setData(bytes(1).substring(4)).build()));
        assertRefused(INVALID_ARGUMENT, "header", () -> client.put(more));
        assertRefused(INVALID_ARGUMENT, "header", () -> client.put(whole, whole));
        assertRefused(INVALID_ARGUMENT, "header", () -> client.put());

        assertThat(client.snapshot(instance)).isEqualTo(before);
    }

    @Test
    void anAdvanceNeedsAnInstanceAndATimeThatExists() {
        assertRefused(FAILED_PRECONDITION, "call Initialize", () -> client.advance(call(""), 60));
        assertRefused(NOT_FOUND, "no instance ../x", () -> client.advance(call("../x"), 60));
        assertRefused(INVALID_ARGUMENT, "too far", () -> client.advance(call(instance), Long.MAX_VALUE));
        var request = AdvanceRequest.newBuilder().setCall(call(instance));
        assertRefused(
                INVALID_ARGUMENT,
                "until",
                () -> client.stub.advance(request.build()).next());
        request.setUntil(Time.newBuilder().setDate("1992-02-29"));
        assertRefused(
                INVALID_ARGUMENT,
                "noleap",
                () -> client.stub.advance(request.build()).next());
    }

    @Test
    void aNameJoinsItsInstanceUntilThatIsFinalized() {
        assertThat(client.initialize("./case.yaml", "run")).isEqualTo(instance);
        var other = InitializeRequest.newBuilder()
                .setCaseFile("case.yaml")
                .setName("run")
                .setComponent("slow");
        assertRefused(FAILED_PRECONDITION, "ocean of case.yaml", () -> client.stub.initialize(other.build()));
        assertRefused(INVALID_ARGUMENT, "letters", () -> client.initialize("case.yaml", "../run"));

        client.finish(instance);
        String successor = client.initialize("case.yaml", "run");
        client.finish(instance);

        assertRefused(NOT_FOUND, instance, () -> client.time(instance));
        assertThat(client.time(successor).getSeconds()).isZero();
    }

    @Test
    void healthAndReflectionKnowBothServices() throws Exception {
        for (String service : List.of("", "spindrift.v1.ComponentService", "bmi.BmiService")) {
            var request = HealthCheckRequest.newBuilder().setService(service).build();
            assertThat(HealthGrpc.newBlockingStub(client.channel).check(request).getStatus())
                    .isEqualTo(ServingStatus.SERVING);
        }
        var list =
                List.of(ServerReflectionRequest.newBuilder().setListServices("").build());
        assertThat(client.send(ServerReflectionGrpc.getServerReflectionInfoMethod(), list)
                        .getListServicesResponse()
                        .getServiceList())
                .extracting(ServiceResponse::getName)
                .contains(
                        "spindrift.v1.ComponentService", "bmi.BmiService", "grpc.reflection.v1alpha.ServerReflection");
    }
}
