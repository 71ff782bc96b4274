package org.spindrift.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes NetCDF files from their text form with {@code ncgen}, so that a reader is not tested on our own writer. */
public final class Cdl {
    private Cdl() {}

    /** Writes a classic file, given what stands between the outer braces of its CDL, and returns its path. */
    public static Path write(Path file, String body) {
        try {
            Path text = Files.writeString(file.resolveSibling(file.getFileName() + ".cdl"), "netcdf x {" + body + "}");
            Process ncgen = new ProcessBuilder(
                            Prerequisites.tool("ncgen").toString(), "-o", file.toString(), text.toString())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(ncgen.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (ncgen.onExit().join().exitValue() != 0) {
                throw new AssertionError(output);
            }
            return file;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
