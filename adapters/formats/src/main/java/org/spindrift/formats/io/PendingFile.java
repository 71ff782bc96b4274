package org.spindrift.formats.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;
import org.spindrift.config.InputException;

/**
 * An output that appears whole or not at all. Write to {@link #path()}, then {@link #commit()}. Closing without that,
 * or stopping the process with a signal that it can catch, removes the partial file and leaves the target as it was.
 */
public final class PendingFile implements AutoCloseable {
    private final Path target;
    private final Path partial;
    private final Thread removeOnExit;

    private PendingFile(Path target, Path partial) {
        this.target = target;
        this.partial = partial;
        this.removeOnExit = new Thread(() -> partial.toFile().delete());
    }

    /**
     * Reserves a name beside the target, and so finds out early whether the target can be written.
     *
     * @param inputs files that the target must not be, under any name
     */
    public static PendingFile of(Path target, Path... inputs) {
        try {
            Path real = target.toAbsolutePath();
            if (Files.exists(target)) {
                requireReplaceable(target, inputs);
                real = target.toRealPath();
            }
            String suffix = Long.toHexString(ThreadLocalRandom.current().nextLong());
            Path partial = Files.createFile(real.resolveSibling(".spindrift-" + suffix + ".part"));
            PendingFile pending = new PendingFile(real, partial);
            pending.watchExit(true);
            return pending;
        } catch (IOException failure) {
            throw new InputException(
                    "cannot write " + target + ": " + InputFiles.reason(failure) + "; choose another place.", failure);
        }
    }

    private static void requireReplaceable(Path target, Path... inputs) throws IOException {
        if (!Files.isRegularFile(target)) {
            throw new InputException(target + " is a folder or a device; name a file to write.");
        }
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, target)) {
                throw new InputException(target + " is also an input; give the output another name.");
            }
        }
    }

    /** Returns the file to write. */
    public Path path() {
        return partial;
    }

    /** Puts the finished file in the target's place, in one step. */
    public void commit() {
        try {
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write " + target + ": " + InputFiles.reason(failure), failure);
        }
    }

    @Override
    public void close() {
        watchExit(false);
        try {
            Files.deleteIfExists(partial);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void watchExit(boolean watch) {
        try {
            if (watch) {
                Runtime.getRuntime().addShutdownHook(removeOnExit);
            } else {
                Runtime.getRuntime().removeShutdownHook(removeOnExit);
            }
        } catch (IllegalStateException alreadyExiting) {
            // A file written during shutdown is still removed by close().
        }
    }
}
