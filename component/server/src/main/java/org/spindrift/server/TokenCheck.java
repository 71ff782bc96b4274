package org.spindrift.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.grpc.health.v1.HealthGrpc;
import java.security.MessageDigest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spindrift.server.internal.BearerTokens;

/** Refuses calls that lack a known bearer token. Health checks pass without one, since probes carry none. */
final class TokenCheck implements ServerInterceptor {
    private final List<byte[]> tokens;

    TokenCheck(List<String> tokens) {
        this.tokens = tokens.stream().map(token -> token.getBytes(UTF_8)).toList();
    }

    @Override
    public <Q, A> ServerCall.Listener<Q> interceptCall(
            ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
        String header = headers.get(BearerTokens.HEADER);
        boolean health =
                HealthGrpc.SERVICE_NAME.equals(call.getMethodDescriptor().getServiceName());
        if (tokens.isEmpty() || health || isKnown(header)) {
            return next.startCall(call, headers);
        }
        String cause = header == null ? "the call has no token" : "the call's token is not known";
        String mend = "; send 'authorization: Bearer TOKEN' with a token from the server's --token-file.";
        call.close(Status.UNAUTHENTICATED.withDescription(cause + mend), new Metadata());
        return new ServerCall.Listener<>() {};
    }

    private boolean isKnown(@Nullable String header) {
        int start = BearerTokens.SCHEME.length();
        if (header == null || !header.regionMatches(true, 0, BearerTokens.SCHEME, 0, start)) {
            return false;
        }
        byte[] given = header.substring(start).strip().getBytes(UTF_8);
        boolean known = false;
        for (byte[] token : tokens) {
            // The time taken depends on the length of the first argument alone.
            known |= MessageDigest.isEqual(given, token);
        }
        return known;
    }
}
