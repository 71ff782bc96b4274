package org.spindrift.server;

import com.google.protobuf.ByteString;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.stub.ServerCallStreamObserver;
import io.grpc.stub.StreamObserver;
import java.util.Iterator;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindrift.config.InputException;
import org.spindrift.coupling.Refusal;
import org.spindrift.server.internal.Assembly;
import org.spindrift.server.internal.Statuses;

/** The three shapes of a call: one answer, a stream out and a stream in. Whatever fails in one becomes its status. */
final class Replies {
    private static final Logger LOG = LoggerFactory.getLogger(Replies.class);

    /** A stream on its way out. */
    record Download<A>(Iterator<ByteString> chunks, Function<ByteString, A> first, Function<ByteString, A> later) {}

    /** A stream on its way in, and what is done with it once it is whole. */
    record Upload<T, A>(Assembly<T> assembly, Function<T, A> apply) {
        A finish() {
            return apply.apply(assembly.whole());
        }
    }

    /** How to take the messages of a stream apart. */
    record Parts<Q>(Predicate<Q> hasHeader, Function<Q, ByteString> data) {}

    private final Resources resources;

    Replies(Resources resources) {
        this.resources = resources;
    }

    <A> void answer(StreamObserver<A> client, Supplier<A> work) {
        ServerCallStreamObserver<A> call = quietWhenCancelled(client);
        if (attempt(call, () -> call.onNext(work.get()))) {
            call.onCompleted();
        }
    }

    /** Sends a stream no faster than the client reads it. The share is held until the call ends. */
    <A> void download(StreamObserver<A> client, Function<Memory.Share, Download<A>> prepare) {
        ServerCallStreamObserver<A> call = (ServerCallStreamObserver<A>) client;
        Memory.Share share = resources.memory().share();
        call.setOnCancelHandler(share::close);
        call.setOnCloseHandler(share::close);
        attempt(call, () -> call.setOnReadyHandler(new Sender<>(call, prepare.apply(share))));
    }

    /** Takes a stream in, and applies it only if it ends whole. The share is held until the call ends. */
    <Q, A> StreamObserver<Q> upload(
            StreamObserver<A> client, Parts<Q> parts, BiFunction<Q, Memory.Share, Upload<?, A>> prepare) {
        return new Receiver<>(quietWhenCancelled(client), parts, prepare);
    }

    /** Lets answers to a client that has gone be dropped, where gRPC would throw. */
    static <A> ServerCallStreamObserver<A> quietWhenCancelled(StreamObserver<A> client) {
        ServerCallStreamObserver<A> call = (ServerCallStreamObserver<A>) client;
        call.setOnCancelHandler(() -> {});
        return call;
    }

    private boolean attempt(StreamObserver<?> call, Runnable work) {
        try {
            work.run();
            return true;
        } catch (RuntimeException | OutOfMemoryError failure) {
            call.onError(statusOf(failure));
            return false;
        }
    }

    private StatusRuntimeException statusOf(Throwable failure) {
        if (failure instanceof StatusRuntimeException status) {
            return status;
        }
        String message = resources.root().hide(String.valueOf(failure.getMessage()));
        if (failure instanceof Refusal refusal) {
            return Statuses.finalAnswer(Statuses.of(refusal.kind()), message);
        }
        if (failure instanceof Root.OutsideException) {
            return Statuses.finalAnswer(Status.PERMISSION_DENIED, message);
        }
        if (failure instanceof InputException || failure instanceof IllegalArgumentException) {
            return Statuses.finalAnswer(Status.INVALID_ARGUMENT, message);
        }
        LOG.error("a call failed", failure);
        if (failure instanceof OutOfMemoryError) {
            return Statuses.finalAnswer(
                    Status.INTERNAL, "the server ran out of memory; give it a larger heap, or lower --max-memory.");
        }
        return Statuses.finalAnswer(Status.INTERNAL, "the server failed; its log has more: " + message);
    }

    private static final class Sender<A> implements Runnable {
        private final ServerCallStreamObserver<A> call;
        private final Download<A> download;
        private boolean begun;

        Sender(ServerCallStreamObserver<A> call, Download<A> download) {
            this.call = call;
            this.download = download;
        }

        @Override
        public void run() {
            while (download.chunks().hasNext() && call.isReady()) {
                ByteString chunk = download.chunks().next();
                call.onNext((begun ? download.later() : download.first()).apply(chunk));
                begun = true;
                if (!download.chunks().hasNext()) {
                    call.onCompleted();
                }
            }
        }
    }

    private final class Receiver<Q, A> implements StreamObserver<Q> {
        private final StreamObserver<A> call;
        private final Parts<Q> parts;
        private final BiFunction<Q, Memory.Share, Upload<?, A>> prepare;
        private final Memory.Share share = resources.memory().share();
        private @Nullable Upload<?, A> upload;
        private boolean ended;

        Receiver(StreamObserver<A> call, Parts<Q> parts, BiFunction<Q, Memory.Share, Upload<?, A>> prepare) {
            this.call = call;
            this.parts = parts;
            this.prepare = prepare;
        }

        @Override
        public void onNext(Q message) {
            if (!ended && !attempt(call, () -> take(message))) {
                end();
            }
        }

        @Override
        public void onError(Throwable broken) {
            end();
        }

        @Override
        public void onCompleted() {
            if (!ended && attempt(call, () -> call.onNext(finish()))) {
                call.onCompleted();
            }
        }

        private void take(Q message) {
            if (parts.hasHeader().test(message) != (upload == null)) {
                throw misplacedHeader();
            }
            if (upload == null) {
                upload = prepare.apply(message, share);
            }
            upload.assembly().add(parts.data().apply(message));
        }

        private A finish() {
            try {
                if (upload == null) {
                    throw misplacedHeader();
                }
                return upload.finish();
            } finally {
                end();
            }
        }

        private void end() {
            ended = true;
            upload = null;
            share.close();
        }

        private Refusal misplacedHeader() {
            return Refusal.badArgument("a stream has a header in its first message, and in no other.");
        }
    }
}
