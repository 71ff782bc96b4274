package org.spindrift.server;

import com.google.protobuf.CodedInputStream;
import com.google.protobuf.UnsafeByteOperations;
import io.grpc.KnownLength;
import io.grpc.MethodDescriptor;
import io.grpc.ServerMethodDefinition;
import io.grpc.ServerServiceDefinition;
import io.grpc.ServiceDescriptor;
import io.grpc.Status;
import io.grpc.stub.ServerCalls;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.spindrift.proto.v1.ComponentServiceGrpc;
import org.spindrift.proto.v1.PutFieldsRequest;

/**
 * Parses a put's message without a copy of its data. The data is borrowed from a buffer of the thread, and holds until
 * that thread parses again; gRPC hands each message to its call on the thread that parsed it, before the next.
 */
final class BorrowingMarshaller implements MethodDescriptor.Marshaller<PutFieldsRequest> {
    private static final ThreadLocal<byte[]> BUFFER = ThreadLocal.withInitial(() -> new byte[0]);

    private final MethodDescriptor.Marshaller<PutFieldsRequest> usual =
            ComponentServiceGrpc.getPutFieldsMethod().getRequestMarshaller();

    /** Returns the service as gRPC would bind it, but with this marshaller for its puts. */
    static ServerServiceDefinition bind(ComponentCalls calls) {
        ServerServiceDefinition usual = calls.bindService();
        var put = ComponentServiceGrpc.getPutFieldsMethod();
        List<ServerMethodDefinition<?, ?>> methods = new ArrayList<>(usual.getMethods());
        methods.remove(usual.getMethod(put.getFullMethodName()));
        methods.add(ServerMethodDefinition.create(
                put.toBuilder(new BorrowingMarshaller(), put.getResponseMarshaller())
                        .build(),
                ServerCalls.asyncClientStreamingCall(calls::putFields)));
        ServiceDescriptor.Builder descriptor = ServiceDescriptor.newBuilder(ComponentServiceGrpc.SERVICE_NAME)
                .setSchemaDescriptor(usual.getServiceDescriptor().getSchemaDescriptor());
        methods.forEach(method -> descriptor.addMethod(method.getMethodDescriptor()));
        ServerServiceDefinition.Builder service = ServerServiceDefinition.builder(descriptor.build());
        methods.forEach(service::addMethod);
        return service.build();
    }

    @Override
    public InputStream stream(PutFieldsRequest message) {
        return usual.stream(message);
    }

    @Override
    public PutFieldsRequest parse(InputStream stream) {
        try {
            int size = stream.available();
            if (!(stream instanceof KnownLength) || size > Limits.SMALLEST_MESSAGE_BYTES) {
                return usual.parse(stream);
            }
            if (BUFFER.get().length < size) {
                BUFFER.set(new byte[size]);
            }
            int read = stream.readNBytes(BUFFER.get(), 0, size);
            CodedInputStream input =
                    UnsafeByteOperations.unsafeWrap(BUFFER.get(), 0, read).newCodedInput();
            input.enableAliasing(true);
            return PutFieldsRequest.parseFrom(input);
        } catch (IOException failure) {
            throw Status.INTERNAL
                    .withDescription("the message is no PutFieldsRequest")
                    .withCause(failure)
                    .asRuntimeException();
        }
    }
}
