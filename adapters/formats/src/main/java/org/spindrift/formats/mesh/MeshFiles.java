package org.spindrift.formats.mesh;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.spindrift.config.InputException;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.text.TextFile;

/**
 * Reads a mesh in any known format, which is found from the content. For the ocean:
 * {@code MeshFiles.read(path).toMesh()}.
 */
public final class MeshFiles {
    private MeshFiles() {}

    /** Reads a mesh file, or the folder of a FESOM mesh. */
    public static MeshFile read(Path path) {
        if (Files.isDirectory(path) && FesomReader.isMeshFolder(path)) {
            return FesomReader.readFolder(path);
        }
        if (NetcdfFile.isNetcdf(path)) {
            try (NetcdfFile file = NetcdfFile.open(path)) {
                return find(file, "")
                        .orElseThrow(() -> file.error("there is no mesh in it; give a UGRID, ESMF or MPAS mesh."));
            }
        }
        TextFile text = TextFile.open(path);
        if (GmshReader.recognises(text)) {
            return GmshReader.read(text);
        }
        if (Fort14Reader.recognises(text)) {
            return Fort14Reader.read(text);
        }
        if (FesomReader.recognises(text)) {
            return FesomReader.read(text);
        }
        text.rewind();
        throw new InputException(path + (text.tryLine() ? " is in no format that Spindrift knows" : " is empty")
                + "; give NetCDF, fort.14 or gr3, Gmsh 2.2 or 4.1, or FESOM's nod2d.out.");
    }

    /** Returns every file that {@link #read} may open for this path; a FESOM mesh has three. */
    public static List<Path> parts(Path path) {
        List<Path> parts = new ArrayList<>(List.of(path));
        FesomReader.PARTS.forEach(
                name -> parts.add(Files.isDirectory(path) ? path.resolve(name) : path.resolveSibling(name)));
        return parts;
    }

    /**
     * Reads the mesh of an open file, if it has one.
     *
     * @param variable a UGRID topology or a variable on one, to choose among several; "" for the first
     */
    public static Optional<MeshFile> find(NetcdfFile file, String variable) {
        if (EsmfMeshReader.recognises(file)) {
            return Optional.of(EsmfMeshReader.read(file));
        }
        if (MpasReader.recognises(file)) {
            return Optional.of(MpasReader.read(file));
        }
        return UgridReader.read(file, variable);
    }
}
