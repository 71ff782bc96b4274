package org.spindrift.config;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Writes a file that a crash, a power cut or a full disk leaves either whole or as it was. It works while the process
 * shuts down. A target has one writer at a time: its partial file has a fixed name, so that crashes leave no pile.
 */
public final class DurableFile {
    /** What goes into the file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream output) throws IOException;
    }

    private DurableFile() {}

    /** Returns once the file is on the disk under its name; otherwise throws {@link UncheckedIOException}. */
    public static void write(Path target, Content content) {
        Path partial = target.toAbsolutePath().resolveSibling("." + target.getFileName() + ".partial");
        try {
            Files.deleteIfExists(partial);
            try (FileOutputStream file = new FileOutputStream(partial.toFile())) {
                OutputStream buffered = new BufferedOutputStream(file);
                content.writeTo(buffered);
                buffered.flush();
                file.getFD().sync();
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failure) {
            partial.toFile().delete();
            throw new UncheckedIOException("cannot write " + target + ": " + failure.getMessage(), failure);
        }
        syncFolder(partial.resolveSibling(""));
    }

    /** Puts the names in a folder on the disk. */
    public static void syncFolder(Path folder) {
        try (FileChannel names = FileChannel.open(folder)) {
            names.force(true);
        } catch (IOException unsupported) {
            // Some file systems cannot sync a folder; there the rename is as durable as they make it.
        }
    }
}
