package org.spindrift.server;

import io.grpc.InsecureServerCredentials;
import io.grpc.ServerCredentials;
import io.grpc.TlsServerCredentials;
import io.grpc.util.CertificateUtils;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.cert.CertificateFactory;
import java.security.interfaces.ECKey;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spindrift.config.InputException;

/**
 * Where a server listens and whom it answers. Beyond loopback it takes TLS and a way to know its clients, unless
 * {@code insecure} is set.
 *
 * @param host the address to listen on
 * @param tls the server's certificate, or null for plain text
 * @param tokens the bearer tokens that are accepted; with none, no token is asked for
 * @param insecure whether to listen beyond loopback even without protection
 */
public record Access(InetAddress host, @Nullable Tls tls, List<String> tokens, boolean insecure) {
    /**
     * PEM files.
     *
     * @param certificate the server's certificate chain
     * @param key its private key, unencrypted
     * @param clientAuthority the authorities whose certificates clients must show, or null to ask for none
     */
    public record Tls(Path certificate, Path key, @Nullable Path clientAuthority) {}

    public Access {
        tokens = List.copyOf(tokens);
        if (!host.isLoopbackAddress() && !insecure) {
            String beyond = "--host " + host.getHostAddress() + " is beyond loopback, where ";
            if (tls == null) {
                throw new InputException(beyond + "anyone could read and change the exchange; give --tls-cert and "
                        + "--tls-key with --tls-client-ca or --token-file, or --insecure if you trust the network.");
            }
            if (tls.clientAuthority() == null && tokens.isEmpty()) {
                throw new InputException(beyond + "anyone could call the server; give --tls-client-ca or "
                        + "--token-file, or --insecure if you trust the network.");
            }
        }
    }

    /** Returns plain, open access on the loopback address. */
    public static Access loopback() {
        return new Access(InetAddress.getLoopbackAddress(), null, List.of(), false);
    }

    /** Leaves out the tokens. */
    @Override
    public String toString() {
        return "Access[" + host + ", tls=" + tls + ", " + tokens.size() + " tokens, insecure=" + insecure + "]";
    }

    ServerCredentials credentials() {
        if (tls == null) {
            return InsecureServerCredentials.create();
        }
        try {
            requirePair(tls);
            TlsServerCredentials.Builder credentials = TlsServerCredentials.newBuilder()
                    .keyManager(tls.certificate().toFile(), tls.key().toFile());
            if (tls.clientAuthority() != null) {
                credentials.trustManager(tls.clientAuthority().toFile());
                credentials.clientAuth(TlsServerCredentials.ClientAuth.REQUIRE);
            }
            return credentials.build();
        } catch (IOException failure) {
            throw new InputException("cannot read the TLS file " + failure.getMessage() + ".", failure);
        }
    }

    /** gRPC would start with another certificate's key, and then fail every handshake without saying why. */
    private static void requirePair(Tls tls) throws IOException {
        try (InputStream chain = new FileInputStream(tls.certificate().toFile());
                InputStream secret = new FileInputStream(tls.key().toFile())) {
            PrivateKey key = CertificateUtils.getPrivateKey(secret);
            Signature signature = Signature.getInstance(key instanceof ECKey ? "SHA256withECDSA" : "SHA256withRSA");
            signature.initSign(key);
            byte[] signed = signature.sign();
            signature.initVerify(CertificateFactory.getInstance("X.509")
                    .generateCertificate(chain)
                    .getPublicKey());
            if (!signature.verify(signed)) {
                throw new SignatureException("the key belongs to another certificate");
            }
        } catch (GeneralSecurityException | IllegalArgumentException failure) {
            throw new InputException(
                    "the TLS files " + tls.certificate() + " and " + tls.key() + " are not a pair ("
                            + failure.getMessage()
                            + "); give a PEM certificate and its RSA or EC key, as `openssl pkey -in KEY` writes it.",
                    failure);
        }
    }
}
