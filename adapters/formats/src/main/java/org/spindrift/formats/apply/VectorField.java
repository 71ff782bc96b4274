package org.spindrift.formats.apply;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.spindrift.config.InputException;
import org.spindrift.config.Spelling;
import org.spindrift.formats.apply.FileRemap.VectorNames;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.NetcdfWriter;
import org.spindrift.formats.weights.WeightFile;
import org.spindrift.regrid.Directions;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.Remap;
import org.spindrift.regrid.VectorRemap;
import org.spindrift.regrid.Weights;

/** Two variables that are regridded together, and come out eastward and northward. */
record VectorField(SourceField first, SourceField second, boolean alongGrid) {
    static List<VectorField> pair(NetcdfFile file, List<SourceField> fields, List<VectorNames> wanted) {
        List<VectorField> vectors = new ArrayList<>();
        Set<String> used = new HashSet<>();
        for (VectorNames names : wanted) {
            SourceField first = named(file, fields, names.first());
            SourceField second = named(file, fields, names.second());
            if (!used.add(names.first()) || !used.add(names.second())) {
                throw new InputException("the vector " + names.first() + "," + names.second()
                        + " repeats a variable; name each component once.");
            }
            if (!first.variable().dimensions().equals(second.variable().dimensions())) {
                throw file.error(first.variable() + " and " + second.variable()
                        + " differ in shape, so they are not one vector.");
            }
            vectors.add(new VectorField(first, second, names.alongGrid()));
        }
        return vectors;
    }

    private static SourceField named(NetcdfFile file, List<SourceField> fields, String name) {
        List<String> known =
                fields.stream().map(field -> field.variable().name()).toList();
        if (!known.contains(name)) {
            throw file.error("there is no variable " + name + " on the source grid" + Spelling.hint(name, known));
        }
        return fields.get(known.indexOf(name));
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
                new SkippingMissing(weights),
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

    private record SkippingMissing(Weights weights) implements Remap {
        @Override
        public int sourceSize() {
            return weights.sourceSize();
        }

        @Override
        public int destinationSize() {
            return weights.destinationSize();
        }

        @Override
        public void apply(double[] source, double[] destination) {
            weights.applyMissing(source, destination);
        }
    }
}
