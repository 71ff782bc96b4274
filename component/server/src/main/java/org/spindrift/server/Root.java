package org.spindrift.server;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.spindrift.config.InputException;

/** The folder that holds every file a client may have the server open. */
final class Root {
    /** A scheme of two letters or more, so that a drive letter is none. */
    private static final Pattern URL = Pattern.compile("^\\s*[A-Za-z][A-Za-z0-9+.-]+:/");

    /** A path that leads out of the root, or a URL. */
    static final class OutsideException extends InputException {
        private static final long serialVersionUID = 1L;

        OutsideException(String message) {
            super(message);
        }
    }

    private final Path folder;

    Root(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException("--root " + folder + " is not a folder; give the folder that holds the cases.");
        }
        try {
            this.folder = folder.toRealPath();
        } catch (IOException failure) {
            throw new InputException("--root " + folder + " cannot be opened: " + failure.getMessage(), failure);
        }
    }

    /** Returns the file that a client named, relative to the root or absolute. */
    Path file(String name) {
        if (URL.matcher(name).find()) {
            throw new OutsideException(name + " is a URL; the server opens only files under its --root.");
        }
        try {
            Path file = admit(folder.resolve(name));
            if (!Files.isRegularFile(file)) {
                throw new InputException("there is no file '" + name + "' under the server's --root.");
            }
            return file;
        } catch (InvalidPathException failure) {
            throw new InputException("the path is not valid: " + failure.getReason() + ".", failure);
        }
    }

    /**
     * Returns the path with its symbolic links followed, if it then lies under the root. The file need not exist, and
     * the refusal does not tell whether it does.
     */
    Path admit(Path path) {
        Path absolute = path.toAbsolutePath();
        Path real = absolute.getRoot();
        for (Path name : absolute) {
            real = real.resolve(name).normalize();
            if (Files.exists(real, LinkOption.NOFOLLOW_LINKS)) {
                try {
                    real = real.toRealPath();
                } catch (IOException danglingLink) {
                    throw outside(absolute);
                }
            }
        }
        if (!real.startsWith(folder)) {
            throw outside(absolute);
        }
        return real;
    }

    /** Returns the name of an admitted file as clients give it. */
    String nameOf(Path file) {
        return folder.relativize(file).toString();
    }

    /** Returns a message with the paths in it made relative to the root, as clients know them. */
    String hide(String message) {
        return folder.getNameCount() == 0 ? message : message.replace(folder + File.separator, "");
    }

    private OutsideException outside(Path path) {
        return new OutsideException(hide(path.toString())
                + " does not lead to a place under the server's --root; put the file itself there.");
    }
}
