package org.spindrift.server.internal;

import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.util.Arrays;
import java.util.Optional;
import org.spindrift.coupling.Refusal;

/** Refusals as gRPC statuses, and back. */
public final class Statuses {
    /** The trailer that marks a status as the server's own word, where it could be taken for a broken connection. */
    public static final Metadata.Key<String> FINAL =
            Metadata.Key.of("spindrift-final", Metadata.ASCII_STRING_MARSHALLER);

    /** Clients drop trailers beyond 8 KiB, and a character may take nine bytes there. */
    private static final int LONGEST_MESSAGE_BYTES = 6000;

    private Statuses() {}

    public static Status of(Refusal.Kind kind) {
        return switch (kind) {
            case BAD_ARGUMENT -> Status.INVALID_ARGUMENT;
            case OUT_OF_ORDER -> Status.FAILED_PRECONDITION;
            case UNSUPPORTED -> Status.UNIMPLEMENTED;
            case TOO_LARGE -> Status.RESOURCE_EXHAUSTED;
            case DAMAGED -> Status.DATA_LOSS;
            case UNSTABLE -> Status.ABORTED;
        };
    }

    public static Optional<Refusal.Kind> kindOf(Status status) {
        return Arrays.stream(Refusal.Kind.values())
                .filter(kind -> of(kind).getCode() == status.getCode())
                .findFirst();
    }

    /** Returns an answer that the client should not retry. */
    public static StatusRuntimeException finalAnswer(Status status, String message) {
        Metadata trailers = new Metadata();
        trailers.put(FINAL, "true");
        return status.withDescription(shortened(message)).asRuntimeException(trailers);
    }

    private static String shortened(String message) {
        int bytes = 0;
        for (int i = 0; i < message.length(); i++) {
            char letter = message.charAt(i);
            bytes += letter >= ' ' && letter < '~' && letter != '%' ? 1 : 9;
            if (bytes > LONGEST_MESSAGE_BYTES) {
                return message.substring(0, i) + "...";
            }
        }
        return message;
    }
}
