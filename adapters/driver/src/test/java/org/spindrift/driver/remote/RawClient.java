package org.spindrift.driver.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.protobuf.ByteString;
import io.grpc.CallOptions;
import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.stub.BlockingClientCall;
import io.grpc.stub.ClientCalls;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.spindrift.proto.v1.AdvanceRequest;
import org.spindrift.proto.v1.Array;
import org.spindrift.proto.v1.Call;
import org.spindrift.proto.v1.ComponentServiceGrpc;
import org.spindrift.proto.v1.DescribeRequest;
import org.spindrift.proto.v1.FinalizeRequest;
import org.spindrift.proto.v1.GetFieldsRequest;
import org.spindrift.proto.v1.InitializeRequest;
import org.spindrift.proto.v1.PutFieldsRequest;
import org.spindrift.proto.v1.SnapshotRequest;
import org.spindrift.proto.v1.Time;
import org.spindrift.server.ComponentServer;

/** A client written from component.proto alone, as one in another language is. It never retries. */
final class RawClient implements AutoCloseable {
    final ManagedChannel channel;
    final ComponentServiceGrpc.ComponentServiceBlockingStub stub;

    RawClient(ComponentServer server) {
        channel = Grpc.newChannelBuilder(server.address(), InsecureChannelCredentials.create())
                .build();
        stub = ComponentServiceGrpc.newBlockingStub(channel);
    }

    static void assertRefused(Status.Code code, String words, ThrowingCallable call) {
        Throwable failure = catchThrowable(call);
        assertThat(failure).as("the refusal with \"%s\"", words).isNotNull().hasMessageContaining(words);
        assertThat(Status.fromThrowable(failure).getCode())
                .as(failure.getMessage())
                .isEqualTo(code);
    }

    static Call call(String instance, String client, long sequence) {
        return Call.newBuilder()
                .setInstance(instance)
                .setClient(client)
                .setSequence(sequence)
                .build();
    }

    static Call call(String instance) {
        return call(instance, "", 0);
    }

    static Array array(String name, long count) {
        return Array.newBuilder().setName(name).setCount(count).build();
    }

    static ByteString bytes(double... values) {
        ByteBuffer buffer = ByteBuffer.allocate(8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            buffer.putDouble(value);
        }
        return ByteString.copyFrom(buffer.array());
    }

    static PutFieldsRequest heat(Call call, String partner, int cells, double flux) {
        return PutFieldsRequest.newBuilder()
                .setHeader(PutFieldsRequest.Header.newBuilder()
                        .setCall(call)
                        .setPartner(partner)
                        .addFields(array(SlabOcean.HEAT, cells)))
                .setData(bytes(SlabOcean.heat(cells, flux).get(0).values()))
                .build();
    }

    String initialize(String caseFile, String name) {
        return stub.initialize(InitializeRequest.newBuilder()
                        .setCaseFile(caseFile)
                        .setName(name)
                        .build())
                .getInstance();
    }

    <Q, A> BlockingClientCall<Q, A> begin(MethodDescriptor<Q, A> method, List<Q> messages) throws Exception {
        BlockingClientCall<Q, A> call = ClientCalls.blockingClientStreamingCall(channel, method, CallOptions.DEFAULT);
        for (Q message : messages) {
            call.write(message);
        }
        return call;
    }

    <Q, A> A send(MethodDescriptor<Q, A> method, List<Q> messages) throws Exception {
        BlockingClientCall<Q, A> call = begin(method, messages);
        call.halfClose();
        A answer = call.read();
        call.read();
        return answer;
    }

    void put(PutFieldsRequest... messages) throws Exception {
        send(ComponentServiceGrpc.getPutFieldsMethod(), List.of(messages));
    }

    void heatOwnGrid(Call call, double flux) throws Exception {
        put(heat(call, "", SlabOcean.GRID.size(), flux));
    }

    void advance(Call call, long seconds) {
        var request = AdvanceRequest.newBuilder()
                .setCall(call)
                .setUntil(Time.newBuilder().setSeconds(seconds));
        stub.advance(request.build()).forEachRemaining(report -> {});
    }

    double firstTemperature(Call call, String partner) {
        var request =
                GetFieldsRequest.newBuilder().setCall(call).setPartner(partner).addFields(array(SlabOcean.SST, 0));
        ByteString data = stub.getFields(request.build()).next().getData();
        return data.asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN).getDouble();
    }

    Time time(String instance) {
        return stub.describe(DescribeRequest.newBuilder().setInstance(instance).build())
                .getDescription()
                .getTime();
    }

    ByteString snapshot(String instance) {
        ByteString.Output whole = ByteString.newOutput();
        stub.snapshot(SnapshotRequest.newBuilder().setInstance(instance).build())
                .forEachRemaining(part -> whole.write(
                        part.getData().toByteArray(), 0, part.getData().size()));
        return whole.toByteString();
    }

    void finish(String instance) {
        var unused =
                stub.finalize(FinalizeRequest.newBuilder().setInstance(instance).build());
    }

    @Override
    public void close() {
        channel.shutdownNow();
    }
}
