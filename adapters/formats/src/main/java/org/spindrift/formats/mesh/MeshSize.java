package org.spindrift.formats.mesh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.spindrift.formats.io.InputFiles;
import org.spindrift.formats.netcdf.Dimension;
import org.spindrift.formats.netcdf.NetcdfFile;

/**
 * What is known of a mesh's size before it is read.
 *
 * @param faces as the header of a NetCDF file states them, and 0 for text
 * @param textBytes the length of its text files, which are read whole
 */
public record MeshSize(long faces, long textBytes) {
    /**
     * Measures what {@link MeshFiles#read} would read.
     *
     * @param guard sees the files that may be opened besides this one, and throws to refuse
     */
    public static MeshSize of(Path path, UnaryOperator<Path> guard) {
        if (!Files.isDirectory(path) && NetcdfFile.isNetcdf(path)) {
            try (NetcdfFile file = NetcdfFile.open(path)) {
                return new MeshSize(statedFaces(file), 0);
            }
        }
        long bytes = MeshFiles.parts(path).stream()
                .distinct()
                .map(guard)
                .filter(Files::isRegularFile)
                .mapToLong(MeshSize::length)
                .sum();
        return new MeshSize(0, bytes);
    }

    /** The faces lie along the longer dimension of the table of corners, or of the counts that go with a flat one. */
    private static long statedFaces(NetcdfFile file) {
        Stream<String> esmfAndMpas = Stream.of("numElementConn", "elementConn", "verticesOnCell");
        Stream<String> ugrid = file.variables().stream().map(variable -> variable.text("face_node_connectivity"));
        return Stream.concat(esmfAndMpas, ugrid)
                .flatMap(name -> file.find(name).stream())
                .limit(1)
                .flatMap(table -> table.dimensions().stream())
                .mapToLong(Dimension::length)
                .max()
                .orElse(0);
    }

    private static long length(Path file) {
        try {
            return Files.size(file);
        } catch (IOException failure) {
            throw InputFiles.unreadable(file, failure);
        }
    }
}
