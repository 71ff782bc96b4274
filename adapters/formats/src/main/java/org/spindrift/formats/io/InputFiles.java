package org.spindrift.formats.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.spindrift.config.InputException;

/** Opens the files that users name, and says in their words why one cannot be read. */
public final class InputFiles {
    private InputFiles() {}

    /** Returns the first {@code count} bytes of a regular local file, or all of a shorter one. */
    public static byte[] firstBytes(Path path, int count) {
        requireRegular(path);
        try (InputStream input = Files.newInputStream(path)) {
            return input.readNBytes(count);
        } catch (IOException failure) {
            throw unreadable(path, failure);
        }
    }

    /** Refuses what is absent, a folder, a device or a URL. */
    public static void requireRegular(Path path) {
        if (Files.isRegularFile(path)) {
            return;
        }
        if (Files.exists(path)) {
            throw new InputException(
                    path + " is " + (Files.isDirectory(path) ? "a folder" : "a pipe or a device") + "; name a file.");
        }
        if (path.toString().matches("(?s)(.*/)?[A-Za-z][A-Za-z0-9+]+:/.*")) {
            throw new InputException(path + " looks like a URL, and Spindrift opens local files only; download it.");
        }
        throw new InputException(path + " does not exist; check the name and the folder.");
    }

    public static InputException unreadable(Path path, IOException failure) {
        return new InputException("cannot read " + path + ": " + reason(failure) + ".", failure);
    }

    /** Returns the cause of a failure without the path, which is all that some exceptions say. */
    public static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(failure.getMessage());
    }
}
