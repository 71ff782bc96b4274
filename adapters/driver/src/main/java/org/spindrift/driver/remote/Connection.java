package org.spindrift.driver.remote;

import com.google.common.base.Throwables;
import com.google.protobuf.ByteString;
import io.grpc.CallOptions;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import io.grpc.StatusException;
import io.grpc.stub.BlockingClientCall;
import io.grpc.stub.ClientCalls;
import java.time.Duration;
import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindrift.config.InputException;
import org.spindrift.coupling.Refusal;
import org.spindrift.server.internal.Assembly;
import org.spindrift.server.internal.Statuses;

/** A channel whose calls are sent again, unchanged, until they are answered or the patience has run out. */
final class Connection implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Connection.class);
    private static final long LONGEST_PAUSE_MILLIS = 1000;
    private static final Duration QUIET = Duration.ofSeconds(3);
    private static final Duration LAST_CALL = Duration.ofSeconds(5);

    /** Reads the answers of one attempt. */
    interface Reader<A, T> {
        T read(Answers<A> answers) throws StatusException, InterruptedException;
    }

    /** The messages of a call; null after the last, once the status is known to be OK. */
    interface Answers<A> {
        @Nullable
        A next() throws StatusException, InterruptedException;

        default A first() throws StatusException, InterruptedException {
            A answer = next();
            if (answer == null) {
                throw Status.INTERNAL.withDescription("the answer is empty").asException();
            }
            return answer;
        }
    }

    private interface Attempt<T> {
        T run() throws StatusException, InterruptedException;
    }

    private final Endpoint endpoint;
    private final ManagedChannel channel;
    private CallOptions options = CallOptions.DEFAULT;
    private Duration patience;
    private long messagesHeard;

    Connection(Endpoint endpoint) {
        this.endpoint = endpoint;
        this.channel = endpoint.open();
        this.patience = endpoint.patience();
    }

    /** Sends one message and returns the one answer. */
    <Q, A> A call(MethodDescriptor<Q, A> method, Q request) {
        return read(method, request, Connection::only);
    }

    /** Sends one message and reads the answers. The call is cancelled if the reader leaves some unread. */
    <Q, A, T> T read(MethodDescriptor<Q, A> method, Q request, Reader<A, T> reader) {
        return retry(() -> {
            BlockingClientCall<Q, A> call =
                    ClientCalls.blockingV2ServerStreamingCall(channel, method, options, request);
            try {
                return reader.read(() -> next(call));
            } finally {
                cancel(call);
            }
        });
    }

    /** Joins the chunks of a stream whose first message has been read. */
    static <A, T> T gather(A first, Answers<A> rest, Function<A, ByteString> data, Assembly<T> assembly)
            throws StatusException, InterruptedException {
        for (A answer = first; answer != null; answer = rest.next()) {
            assembly.add(data.apply(answer));
        }
        return assembly.whole();
    }

    /**
     * Sends a stream no faster than the server reads it, and returns the one answer. A write waits until the stream is
     * ready and then copies its message at once, so the chunks may share a buffer.
     */
    <Q, A> A upload(
            MethodDescriptor<Q, A> method,
            Supplier<Iterator<ByteString>> data,
            Function<ByteString, Q> first,
            Function<ByteString, Q> later) {
        return retry(() -> {
            BlockingClientCall<Q, A> call = ClientCalls.blockingClientStreamingCall(channel, method, options);
            try {
                Iterator<ByteString> chunks = data.get();
                boolean open = call.write(first.apply(chunks.next()));
                while (open && chunks.hasNext()) {
                    open = call.write(later.apply(chunks.next()));
                }
                if (open) {
                    call.halfClose();
                }
                return only(() -> next(call));
            } finally {
                cancel(call);
            }
        });
    }

    /** Gives the calls that follow a few seconds, so that a server that has gone does not hold up the end of a run. */
    void hurry() {
        patience = patience.compareTo(LAST_CALL) < 0 ? patience : LAST_CALL;
        options = options.withDeadlineAfter(LAST_CALL.toMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        channel.shutdownNow();
    }

    private static <A> A only(Answers<A> answers) throws StatusException, InterruptedException {
        A answer = answers.first();
        answers.next();
        return answer;
    }

    private <A> @Nullable A next(BlockingClientCall<?, A> call) throws StatusException, InterruptedException {
        A answer = call.read();
        messagesHeard++;
        return answer;
    }

    /** Does nothing to a call that has ended. */
    private static void cancel(BlockingClientCall<?, ?> call) {
        call.cancel("the client has stopped listening", null);
    }

    private <T> T retry(Attempt<T> attempt) {
        Outage outage = null;
        try {
            while (true) {
                try {
                    return attempt.run();
                } catch (StatusException failure) {
                    if (!isBrokenConnection(failure)) {
                        throw translate(failure);
                    }
                    if (outage == null || outage.heardBefore != messagesHeard) {
                        outage = new Outage();
                    }
                    outage.waitOrGiveUp(failure);
                }
            }
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new ServerException("a call to " + endpoint + " was interrupted.", interrupt);
        }
    }

    private boolean isBrokenConnection(StatusException failure) {
        Metadata trailers = failure.getTrailers();
        if ((trailers != null && trailers.containsKey(Statuses.FINAL)) || isTlsMismatch(failure)) {
            return false;
        }
        return switch (failure.getStatus().getCode()) {
            case UNAVAILABLE, INTERNAL, UNKNOWN, CANCELLED -> true;
            default -> false;
        };
    }

    /** Once a server has answered, its certificate is known to be good, and a TLS error is a broken connection. */
    private boolean isTlsMismatch(StatusException failure) {
        return messagesHeard == 0
                && Throwables.getCausalChain(failure).stream().anyMatch(SSLException.class::isInstance);
    }

    private RuntimeException translate(StatusException failure) {
        Status status = failure.getStatus();
        if (isTlsMismatch(failure)) {
            return new InputException(
                    endpoint + ": TLS failed (" + cause(failure)
                            + "); check authority, certificate and host name against the server's --tls options.",
                    failure);
        }
        String message = endpoint + ": " + status.getDescription();
        return switch (status.getCode()) {
            case NOT_FOUND -> new InstanceLostException(message, failure);
            case UNAUTHENTICATED, PERMISSION_DENIED -> new InputException(message, failure);
            default ->
                Statuses.kindOf(status)
                        .<RuntimeException>map(
                                kind -> new Refusal(kind, String.valueOf(status.getDescription()), failure))
                        .orElseGet(() -> new ServerException(message, failure));
        };
    }

    private static String cause(StatusException failure) {
        Throwable root = Throwables.getRootCause(failure);
        return String.valueOf(root.getMessage() == null ? failure.getMessage() : root.getMessage())
                .lines()
                .findFirst()
                .orElse("");
    }

    /** A run of failed attempts with no word from the server between them. */
    private final class Outage {
        private final long began = System.nanoTime();
        private final long heardBefore = messagesHeard;
        private long pauseMillis = 1;
        private boolean told;

        void waitOrGiveUp(StatusException failure) throws InterruptedException {
            Duration lasted = Duration.ofNanos(System.nanoTime() - began);
            if (lasted.compareTo(patience) >= 0) {
                throw new ServerException(
                        endpoint + " has not answered for " + lasted.toSeconds() + " s (" + cause(failure)
                                + "); check that `spindrift serve` runs there, and that both sides use TLS or neither.",
                        failure);
            }
            if (!told && lasted.compareTo(QUIET) >= 0) {
                LOG.warn("{} does not answer ({}); trying for {} s", endpoint, cause(failure), patience.toSeconds());
                told = true;
            }
            channel.resetConnectBackoff();
            Thread.sleep(pauseMillis);
            pauseMillis = Math.min(2 * pauseMillis, LONGEST_PAUSE_MILLIS);
        }
    }
}
