package org.spindrift.formats.cf;

import java.nio.file.Path;
import java.util.List;
import org.spindrift.formats.grid.HorizontalCoordinates;
import org.spindrift.formats.netcdf.Dimension;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.Variable;

/**
 * The size of a file's fields, from its header alone.
 *
 * @param cells of the largest horizontal grid
 * @param values of the largest variable, with all its levels and times
 */
public record FieldSize(long cells, long values) {
    public static FieldSize of(Path path) {
        long cells = 0;
        long values = 0;
        try (NetcdfFile file = NetcdfFile.open(path)) {
            for (Variable variable : CfVariables.fields(file)) {
                cells = Math.max(cells, cells(file, variable));
                values = Math.max(values, variable.size());
            }
        }
        return new FieldSize(cells, values);
    }

    /** A field without coordinates is on a mesh, whose cells lie along its last dimension. */
    private static long cells(NetcdfFile file, Variable variable) {
        List<Dimension> horizontal = HorizontalCoordinates.of(file, variable)
                .map(HorizontalCoordinates::dimensions)
                .orElseGet(() -> variable.dimensions().subList(variable.rank() - 1, variable.rank()));
        return horizontal.stream().mapToLong(Dimension::length).reduce(1, Math::multiplyExact);
    }
}
