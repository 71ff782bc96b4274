package org.spindrift.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.spindrift.config.InputException;
import org.spindrift.formats.grid.GridFile;
import org.spindrift.formats.grid.GridFiles;
import org.spindrift.formats.grid.GridName;
import org.spindrift.regrid.Surface;
import picocli.CommandLine.Option;

/** The options that both regrid commands take. */
final class RegridOptions {
    private static final int MOST_THREADS = 1024;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The NetCDF file to write.")
    private Path output = Path.of("");

    @Option(
            names = "--surface",
            paramLabel = "sphere|plane",
            description = "Whether a text mesh is in degrees or in metres, where it could be either.")
    private @Nullable Surface surface;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core. The result is the same.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Print the report as one JSON object.")
    private boolean json;

    /** A source and a destination on one surface. */
    record Grids(GridFile source, GridFile destination) {}

    Path output() {
        return output;
    }

    boolean json() {
        return json;
    }

    int threads() {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new InputException("--threads is " + threads + "; give 1 to " + MOST_THREADS + ".");
        }
        return threads;
    }

    /** Reads both grids. A mesh that could be in degrees or in metres follows a partner that leaves no doubt. */
    Grids read(GridName sourceName, GridName destinationName) {
        GridFile source = GridFiles.read(sourceName, surface);
        GridFile destination = GridFiles.read(destinationName, surface);
        if (source.grid().surface() == destination.grid().surface()) {
            return new Grids(source, destination);
        }
        if (surface == null && source.isSurfaceAmbiguous() && !destination.isSurfaceAmbiguous()) {
            return new Grids(following(sourceName, destination), destination);
        }
        if (surface == null && destination.isSurfaceAmbiguous() && !source.isSurfaceAmbiguous()) {
            return new Grids(source, following(destinationName, source));
        }
        throw new InputException(
                sourceName + " lies on the " + Findings.word(source.grid().surface()) + " and "
                        + destinationName + " on the "
                        + Findings.word(destination.grid().surface())
                        + (surface == null && source.isSurfaceAmbiguous()
                                ? "; give --surface."
                                : "; give both in degrees, or both in metres."));
    }

    private static GridFile following(GridName name, GridFile partner) {
        Surface surface = partner.grid().surface();
        return GridFiles.read(name, surface)
                .withNote("The file does not give the unit of its coordinates; they were read as "
                        + (surface == Surface.SPHERE ? "degrees" : "metres") + ", like those of the other grid.");
    }
}
