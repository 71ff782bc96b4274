package org.spindrift.config;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The one place where a path written in a case becomes a file: relative to the case, never a URL, past a guard. */
final class CasePaths {
    private static final Pattern URL = Pattern.compile("(?i)^([a-z][a-z0-9+.-]+://|(file|jar|dods|https?|s3):)");

    private final Path folder;
    private final UnaryOperator<Path> guard;

    CasePaths(Path folder, UnaryOperator<Path> guard) {
        this.folder = folder;
        this.guard = guard;
    }

    /** Returns the file that the text names. Whether it exists is for its reader to find out. */
    Path resolve(String key, String text) {
        if (URL.matcher(text).find()) {
            throw new KeyException("", "is a URL, and none is ever opened; download the file and give its path.");
        }
        try {
            Path file = folder.resolve(text.replace('\\', '/'));
            return key.startsWith("servers.") ? file : guard.apply(file);
        } catch (InvalidPathException failure) {
            throw new KeyException("", "is not a path: " + failure.getReason() + ".");
        } catch (InputException refusal) {
            throw new KeyException("", "is refused: " + refusal.getMessage());
        }
    }
}
