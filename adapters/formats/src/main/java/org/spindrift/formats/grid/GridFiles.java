package org.spindrift.formats.grid;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spindrift.config.InputException;
import org.spindrift.formats.mesh.Faces;
import org.spindrift.formats.mesh.MeshFile;
import org.spindrift.formats.mesh.MeshFiles;
import org.spindrift.formats.mesh.Nodes;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.Variable;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.GridDefinition;
import org.spindrift.regrid.Surface;

/** Reads a grid in any known format, which is found from the content. Every fault is an {@link InputException}. */
public final class GridFiles {
    private GridFiles() {}

    /** Reads {@code FILE}, {@code FILE:VARIABLE}, or a shorthand such as {@code r360x180}. */
    public static GridFile read(String name) {
        return read(GridName.parse(name), null);
    }

    /**
     * Reads a grid.
     *
     * @param surface where to put a mesh whose file does not say if it is in degrees or metres; null to guess
     */
    public static GridFile read(GridName name, @Nullable Surface surface) {
        try {
            if (!Files.exists(name.path())) {
                Optional<GridFile> shorthand = Shorthands.parse(name.toString());
                if (shorthand.isPresent()) {
                    return shorthand.get();
                }
            }
            if (Files.isDirectory(name.path()) || !NetcdfFile.isNetcdf(name.path())) {
                if (!name.part().isEmpty()) {
                    throw new InputException(name.path() + " is not NetCDF and has no variables; drop :" + name.part());
                }
                return of(MeshFiles.read(name.path()), surface);
            }
            try (NetcdfFile file = NetcdfFile.open(name.path())) {
                return read(file, name.part(), surface);
            }
        } catch (IllegalArgumentException fault) {
            throw new InputException(name + ": " + fault.getMessage(), fault);
        }
    }

    /** Returns the grid that a variable of an open file lies on, x fastest whatever the variable's own order. */
    public static Grid gridOf(NetcdfFile file, Variable variable) {
        try {
            return read(file, variable.name(), null).grid();
        } catch (IllegalArgumentException fault) {
            throw new InputException(file.path() + ": " + fault.getMessage(), fault);
        }
    }

    /** Returns the grid with only those cells active where a variable is, at first, neither zero nor missing. */
    public static GridFile masked(GridFile grid, GridName name, String variableName) {
        try (NetcdfFile file = NetcdfFile.open(name.path())) {
            Variable variable = file.variable(variableName);
            int cells = grid.grid().size();
            double[] values = HorizontalCoordinates.of(file, variable)
                    .map(coordinates -> new CellOrder(variable, coordinates.dimensions()))
                    .filter(order -> order.cells() == cells)
                    .or(() -> CellOrder.byShape(variable, grid.grid().shape()))
                    .orElseThrow(() -> file.error(variable + " is not on the grid of " + cells + " cells."))
                    .readFirstField();
            boolean[] mask = grid.grid().mask();
            for (int cell = 0; cell < cells; cell++) {
                mask[cell] &= values[cell] != 0 && !Double.isNaN(values[cell]);
            }
            return new GridFile(grid.format(), grid.grid().withMask(mask), grid.notes(), grid.mesh());
        }
    }

    private static GridFile read(NetcdfFile file, String part, @Nullable Surface surface) {
        Optional<CellTable> table = CellTable.chosen(file, part);
        if (table.isPresent()) {
            return new GridFile(
                    part.isEmpty() ? "SCRIP" : "weight file", table.get().toGrid(), List.of());
        }
        Optional<MeshFile> mesh = MeshFiles.find(file, part);
        if (mesh.isPresent()) {
            return reshaped(of(mesh.get(), surface), file);
        }
        if (!part.isEmpty()) {
            Variable variable = file.variable(part);
            return CfGridReader.read(
                    file,
                    HorizontalCoordinates.of(file, variable)
                            .orElseThrow(() -> variable.error("has no longitude and latitude, nor x and y.")));
        }
        List<HorizontalCoordinates> used = HorizontalCoordinates.byUse(file);
        if (used.isEmpty()) {
            throw file.error("there is no grid in it; give a file with cells (SCRIP, UGRID, ESMF, MPAS), or with"
                    + " coordinates in degrees_east and degrees_north.");
        }
        GridFile grid = CfGridReader.read(file, used.get(0));
        return used.size() == 1
                ? grid
                : grid.withNote("The file has " + used.size() + " grids, and the one of " + used.get(0)
                        + " was read; choose another as FILE:VARIABLE.");
    }

    /** An ESMF mesh that was made from columns and rows remembers their numbers. */
    private static GridFile reshaped(GridFile mesh, NetcdfFile file) {
        int[] shape = file.find("origGridDims").map(dims -> dims.readInts(0)).orElse(new int[0]);
        Grid grid = mesh.grid();
        if (shape.length != 2 || (long) shape[0] * shape[1] != grid.size()) {
            return mesh;
        }
        Grid shaped = CellTable.of(grid).withShape(shape).toGrid();
        return new GridFile(mesh.format(), shaped, mesh.notes(), mesh.mesh());
    }

    private static GridFile of(MeshFile mesh, @Nullable Surface asked) {
        Surface surface = mesh.geometry() instanceof Geometry.Sphere ? Surface.SPHERE : Surface.PLANE;
        List<String> notes = new ArrayList<>(mesh.notes());
        if (mesh.isGeometryAmbiguous() && asked != null) {
            surface = asked;
        } else if (mesh.isGeometryAmbiguous()) {
            notes.add("The file does not give the unit of its coordinates; they were read as "
                    + (surface == Surface.SPHERE
                            ? "degrees. For metres, give --surface plane."
                            : "metres. For degrees, give --surface sphere."));
        }
        Faces faces = mesh.faces();
        Nodes centres = mesh.centres().filter(GridFiles::areKnown).orElse(null);
        Grid grid = Grid.of(new GridDefinition(
                surface,
                new GridDefinition.Polygons(mesh.nodes().x(), mesh.nodes().y(), faces.start(), faces.nodes()),
                new int[] {faces.count()},
                centres == null ? null : centres.x(),
                centres == null ? null : centres.y(),
                mesh.mask().orElse(null),
                null));
        return new GridFile(mesh.format(), grid, notes, Optional.of(mesh));
    }

    private static boolean areKnown(Nodes centres) {
        for (int cell = 0; cell < centres.count(); cell++) {
            if (Double.isNaN(centres.x()[cell] + centres.y()[cell])) {
                return false;
            }
        }
        return true;
    }
}
