package org.spindrift.driver.remote;

import io.grpc.ChannelCredentials;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.TlsChannelCredentials;
import io.grpc.netty.shaded.io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.MetadataUtils;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.spindrift.config.InputException;
import org.spindrift.config.ServerSection;
import org.spindrift.server.internal.BearerTokens;

/**
 * Where a server is, and how to be let in.
 *
 * @param address {@code HOST:PORT}
 * @param patience how long to go on trying while the server does not answer
 */
record Endpoint(String address, ChannelCredentials credentials, Optional<String> token, Duration patience) {
    private static final long PING_SECONDS = 30;

    static Endpoint of(ServerSection server) {
        Optional<String> token =
                server.tokenFile().map(file -> BearerTokens.read(file).get(0));
        return new Endpoint(server.address(), credentials(server), token, server.patience());
    }

    ManagedChannel open() {
        try {
            // Retries are Connection's. gRPC's own would keep a copy of every stream.
            NettyChannelBuilder channel = NettyChannelBuilder.forTarget("dns:///" + address, credentials)
                    .disableRetry()
                    .disableServiceConfigLookUp()
                    .keepAliveTime(PING_SECONDS, TimeUnit.SECONDS);
            token.ifPresent(secret -> {
                Metadata headers = new Metadata();
                headers.put(BearerTokens.HEADER, BearerTokens.SCHEME + secret);
                channel.intercept(MetadataUtils.newAttachHeadersInterceptor(headers));
            });
            return channel.build();
        } catch (IllegalArgumentException failure) {
            throw new InputException(
                    address + " cannot be called (" + failure.getMessage()
                            + "); check the address, and that certificates and key are unencrypted PEM files.",
                    failure);
        }
    }

    /** Leaves out the token. */
    @Override
    public String toString() {
        return address;
    }

    private static ChannelCredentials credentials(ServerSection server) {
        if (!server.tls()
                && server.authority().isEmpty()
                && server.certificate().isEmpty()) {
            return InsecureChannelCredentials.create();
        }
        try {
            TlsChannelCredentials.Builder tls = TlsChannelCredentials.newBuilder();
            if (server.authority().isPresent()) {
                tls.trustManager(server.authority().get().toFile());
            }
            if (server.certificate().isPresent()) {
                tls.keyManager(
                        server.certificate().get().toFile(),
                        server.privateKey().orElseThrow().toFile());
            }
            return tls.build();
        } catch (IOException failure) {
            throw new InputException("cannot read the TLS file " + failure.getMessage() + ".", failure);
        }
    }
}
