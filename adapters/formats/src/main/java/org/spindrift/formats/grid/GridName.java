package org.spindrift.formats.grid;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.spindrift.config.InputException;
import org.spindrift.formats.mesh.MeshFiles;

/**
 * How a user names a grid: {@code FILE}, {@code FILE:VARIABLE} or a shorthand. A file that exists always wins.
 *
 * @param part what follows the colon, or ""
 */
public record GridName(Path path, String part) {
    public static GridName parse(String text) {
        try {
            Path whole = Path.of(text);
            int colon = text.lastIndexOf(':');
            if (colon > 0 && !Files.exists(whole) && Files.isRegularFile(Path.of(text.substring(0, colon)))) {
                return new GridName(Path.of(text.substring(0, colon)), text.substring(colon + 1));
            }
            return new GridName(whole, "");
        } catch (InvalidPathException fault) {
            throw new InputException(text + " is not a possible file name: " + fault.getReason() + ".", fault);
        }
    }

    /** Returns the files that reading this grid may open. */
    public List<Path> files() {
        return MeshFiles.parts(path);
    }

    @Override
    public String toString() {
        return part.isEmpty() ? path.toString() : path + ":" + part;
    }
}
