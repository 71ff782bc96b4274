package org.spindrift.clients;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

final class Folders {
    private Folders() {}

    /** Copies a folder with all that is in it, but for what an earlier build has left there. */
    static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.toList()) {
                String name = entry.getFileName().toString();
                if (name.matches("build|dist|__pycache__|\\..*_cache|.*\\.(egg-info|binpb)")) {
                    continue;
                }
                if (Files.isDirectory(entry)) {
                    copy(entry, to.resolve(name));
                } else {
                    Files.copy(entry, to.resolve(name));
                }
            }
        }
    }
}
