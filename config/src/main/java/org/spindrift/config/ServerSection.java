package org.spindrift.config;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;

/** Where a component is served over gRPC, and how to be let in. */
public record ServerSection(
        @Key(
                help = "HOST:PORT of a running `spindrift serve`; or `loopback`, for a server inside the run itself.",
                shorthand = true)
        String address,

        @Key(help = "The case file's path under the server's root; by default this file's own name.")
        Optional<String> caseFile,

        @Key(help = "Connect with TLS. Implied by a certificate or an authority.", otherwise = "false")
        boolean tls,

        @Key(help = "PEM certificates to trust, in place of the system's.")
        Optional<Path> authority,

        @Key(help = "This client's PEM certificate, for mutual TLS.")
        Optional<Path> certificate,

        @Key(help = "The certificate's PEM private key.") Optional<Path> privateKey,
        @Key(help = "A file that holds the bearer token.") Optional<Path> tokenFile,

        @Key(
                help = "How long to wait for a server that does not answer.",
                otherwise = ServerSection.USUAL_PATIENCE,
                positive = true)
        Duration patience) {
    static final String USUAL_PATIENCE = "5min";
    private static final String LOOPBACK = "loopback";
    private static final Pattern HOST_AND_PORT = Pattern.compile("([\\w.-]+|\\[[0-9a-fA-F:.]+]):\\d{1,5}");

    public ServerSection {
        if (!address.equals(LOOPBACK) && !HOST_AND_PORT.matcher(address).matches()) {
            throw new KeyException("address", "is \"" + address + "\"; give HOST:PORT or loopback.");
        }
        if (certificate.isPresent() != privateKey.isPresent()) {
            throw new KeyException("", "needs both certificate and private_key for mutual TLS.");
        }
    }

    /**
     * Returns a server with the settings of another, or with the defaults, at this address.
     *
     * @throws InputException if it is neither HOST:PORT nor loopback
     */
    public static ServerSection at(String address, Optional<ServerSection> like) {
        try {
            return new ServerSection(
                    address,
                    like.flatMap(ServerSection::caseFile),
                    like.map(ServerSection::tls).orElse(false),
                    like.flatMap(ServerSection::authority),
                    like.flatMap(ServerSection::certificate),
                    like.flatMap(ServerSection::privateKey),
                    like.flatMap(ServerSection::tokenFile),
                    like.map(ServerSection::patience).orElse(Durations.read(USUAL_PATIENCE)));
        } catch (KeyException refusal) {
            throw new InputException("the server's address " + refusal.getMessage(), refusal);
        }
    }

    /** Whether the run starts the server itself. */
    public boolean isLoopback() {
        return address.equals(LOOPBACK);
    }
}
