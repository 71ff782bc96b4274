package org.spindrift.formats.apply;

import org.jspecify.annotations.Nullable;
import org.spindrift.config.InputException;
import org.spindrift.formats.apply.FileRemap.VectorNames;
import org.spindrift.formats.netcdf.NetcdfWriter;
import org.spindrift.formats.weights.WeightFile;
import org.spindrift.regrid.Directions;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.VectorRemap;
import org.spindrift.regrid.Weights;

/** Two variables that are regridded together, and come out eastward and northward. */
record VectorField(SourceField first, SourceField second, boolean alongGrid) {
    static VectorField of(FieldChoice choice, VectorNames names) {
        SourceField first = choice.take(names.first());
        SourceField second = choice.take(names.second());
        if (!first.variable().dimensions().equals(second.variable().dimensions())) {
            throw first.variable()
                    .error("differs in shape from " + second.variable() + ", so they are not one vector.");
        }
        return new VectorField(first, second, names.alongGrid());
    }

    /** Replaces standard names such as {@code x_wind}, which no longer hold once the components are turned. */
    void rename(OutputLayout layout) {
        if (alongGrid) {
            rename(layout, first, "x", "eastward");
            rename(layout, second, "y", "northward");
        }
    }

    private static void rename(OutputLayout layout, SourceField field, String axis, String direction) {
        String name = field.variable().text("standard_name");
        if (!name.isEmpty()) {
            String turned = name.replaceFirst("(^|_)" + axis + "_", "$1" + direction + "_")
                    .replaceFirst("sea_water_(\\w+ward)_", "$1_sea_water_");
            layout.attributesOf(field).text("standard_name", turned);
        }
        layout.attributesOf(field).text("direction", direction);
    }

    void regrid(WeightFile map, Weights weights, NetcdfWriter writer) {
        VectorRemap remap = VectorRemap.of(
                weights.skippingMissing(),
                sourceDirections(map),
                Directions.of(centres(map, map.destination().centres())));
        FieldReader firstIn = new FieldReader(first);
        FieldReader secondIn = new FieldReader(second);
        int cells = weights.destinationSize();
        FieldWriter firstOut = new FieldWriter(writer, first, cells);
        FieldWriter secondOut = new FieldWriter(writer, second, cells);
        double[] east = new double[cells];
        double[] north = new double[cells];
        for (long left = first.fieldCount(); left > 0; left--) {
            remap.apply(firstIn.next(), secondIn.next(), east, north);
            firstOut.put(east);
            secondOut.put(north);
        }
    }

    private Directions sourceDirections(WeightFile map) {
        Points centres = centres(map, map.source().centres());
        try {
            return alongGrid ? Directions.of(map.source().toGrid().withNorthAngleFromRows()) : Directions.of(centres);
        } catch (IllegalArgumentException fault) {
            throw new InputException(map.path() + ": " + fault.getMessage(), fault);
        }
    }

    private static Points centres(WeightFile map, @Nullable Points centres) {
        if (centres == null) {
            throw new InputException(
                    map.path() + " does not say where its cells are, which vectors need; give --grids SRC DST.");
        }
        return centres;
    }
}
