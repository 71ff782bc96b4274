package org.spindrift.server.internal;

import io.grpc.Metadata;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.spindrift.config.Encodings;
import org.spindrift.config.InputException;

/** Bearer tokens (RFC 6750) as they stand in a header and in a file. */
public final class BearerTokens {
    public static final Metadata.Key<String> HEADER =
            Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER);
    public static final String SCHEME = "Bearer ";

    private static final Pattern TOKEN = Pattern.compile("[!-~]+");

    private BearerTokens() {}

    /** Reads one token from each line that is neither blank nor a comment. No message quotes the file's content. */
    public static List<String> read(Path file) {
        List<String> lines = text(file).lines().map(String::strip).toList();
        List<String> tokens = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            if (!TOKEN.matcher(line).matches()) {
                throw new InputException(file + ":" + (i + 1)
                        + ": a token is printable ASCII with no spaces; put one on each line, and nothing else.");
            }
            tokens.add(line);
        }
        if (tokens.isEmpty()) {
            throw new InputException(file + " holds no token; write one, as `openssl rand -hex 32` does.");
        }
        return tokens;
    }

    private static String text(Path file) {
        try {
            return Encodings.decode(Files.readAllBytes(file));
        } catch (IOException failure) {
            throw new InputException("the token file cannot be read (" + failure + "); check its path.", failure);
        }
    }
}
