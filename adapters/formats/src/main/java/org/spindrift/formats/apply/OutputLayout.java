package org.spindrift.formats.apply;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.spindrift.formats.grid.CellTable;
import org.spindrift.formats.netcdf.Attribute;
import org.spindrift.formats.netcdf.DataType;
import org.spindrift.formats.netcdf.Dimension;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.NetcdfLayout;
import org.spindrift.formats.netcdf.NetcdfLayout.AttributeList;
import org.spindrift.formats.netcdf.Variable;

/** The variables and attributes of the output: the input's, less what spoke of its grid or its packing. */
final class OutputLayout {
    private static final Set<String> NO_LONGER_TRUE = Set.of(
            "_FillValue",
            "missing_value",
            "scale_factor",
            "add_offset",
            "_Unsigned",
            "valid_range",
            "valid_min",
            "valid_max",
            "actual_range",
            "coordinates",
            "grid_mapping",
            "mesh",
            "location",
            "cell_measures",
            "CDI_grid_type",
            "CDI_grid_num_LPE",
            "number_of_grid_in_reference");

    private final NetcdfLayout layout = new NetcdfLayout();
    private final Set<String> copied = new HashSet<>();
    private final Set<String> remapped = new HashSet<>();
    private final Map<SourceField, AttributeList> declared = new HashMap<>();
    private final Optional<Dimension> records;
    private final OutputGrid grid;

    OutputLayout(NetcdfFile input, InputContents contents, CellTable destination, String history) {
        Set<String> taken = new HashSet<>();
        List<List<Dimension>> leading = new ArrayList<>();
        List<Dimension> trailing = new ArrayList<>();
        for (Variable variable : contents.others()) {
            copied.add(variable.name());
            leading.add(variable.dimensions());
        }
        for (SourceField field : contents.fields()) {
            remapped.add(field.variable().name());
            leading.add(field.order().outer());
            trailing.addAll(field.order().inner());
        }
        Stream.concat(leading.stream().flatMap(List::stream), trailing.stream())
                .forEach(axis -> taken.add(axis.name()));
        taken.addAll(copied);
        taken.addAll(remapped);
        // A classic file has one record dimension, which comes first wherever it occurs.
        records = leading.stream()
                .flatMap(axes -> axes.stream().limit(1))
                .filter(axis -> axis.unlimited() && !trailing.contains(axis))
                .filter(axis -> leading.stream().allMatch(axes -> axes.lastIndexOf(axis) <= 0))
                .findFirst();
        grid = new OutputGrid(destination, layout, taken);
        contents.others().forEach(this::declareCopy);
        contents.fields().forEach(this::declareField);
        declareGlobal(input, history);
    }

    NetcdfLayout layout() {
        return layout;
    }

    OutputGrid grid() {
        return grid;
    }

    AttributeList attributesOf(SourceField field) {
        return Objects.requireNonNull(declared.get(field));
    }

    int recordCount() {
        return records.map(Dimension::length).orElse(0);
    }

    private void declareGlobal(NetcdfFile input, String history) {
        input.attributes().all().forEach(layout.global()::add);
        String earlier =
                input.attributes().text("history").map(text -> "\n" + text).orElse("");
        layout.global().text("history", history + earlier);
        String conventions = input.attributes()
                .text("Conventions")
                .orElse("")
                .replaceAll("[\\s,/]*(UGRID-\\S+|MPAS)", "")
                .strip();
        layout.global().text("Conventions", conventions.isEmpty() ? "CF-1.8" : conventions);
    }

    private void declareCopy(Variable variable) {
        AttributeList attributes = layout.variable(
                variable.name(), variable.type(), declare(variable.dimensions()).toArray(Dimension[]::new));
        variable.attributes().all().forEach(attributes::add);
        variable.attributes().number("_FillValue").ifPresent(attributes::fillValue);
    }

    private void declareField(SourceField field) {
        Variable variable = field.variable();
        List<Dimension> axes = declare(field.order().outer());
        axes.addAll(grid.dimensions());
        axes.addAll(declare(field.order().inner()));
        DataType type =
                switch (variable.type()) {
                    case BYTE, UBYTE, SHORT, USHORT, FLOAT -> DataType.FLOAT;
                    default -> DataType.DOUBLE;
                };
        AttributeList attributes = layout.variable(variable.name(), type, axes.toArray(Dimension[]::new));
        declared.put(field, attributes);
        for (Attribute attribute : variable.attributes().all()) {
            if (!NO_LONGER_TRUE.contains(attribute.name())) {
                attributes.add(attribute);
            }
        }
        double fill = fill(variable, type);
        attributes.fillValue(fill);
        if (variable.attributes().find("missing_value").isPresent()) {
            attributes.add(new Attribute.Numbers("missing_value", type, new double[] {fill}));
        }
        List<String> coordinates = new ArrayList<>(grid.auxiliaryCoordinates());
        Stream.of(variable.text("coordinates").split("[\\s,]+", -1))
                .filter(copied::contains)
                .forEach(coordinates::add);
        if (!coordinates.isEmpty()) {
            attributes.text("coordinates", String.join(" ", coordinates));
        }
        String measures = variable.text("cell_measures");
        if (remapped.contains(measures.replaceFirst("^area:\\s*", ""))) {
            attributes.text("cell_measures", measures);
        }
    }

    /** The input's marker is kept unless a remapped value could be mistaken for it, as with packed integers or 0. */
    private static double fill(Variable variable, DataType type) {
        double marker = variable.attributes()
                .number("_FillValue")
                .orElse(variable.attributes().number("missing_value").orElse(0));
        boolean packed = variable.attributes().find("scale_factor").isPresent()
                || variable.attributes().find("add_offset").isPresent();
        return variable.type().isFloatingPoint() && !packed && marker != 0 ? marker : type.defaultFill();
    }

    private List<Dimension> declare(List<Dimension> dimensions) {
        List<Dimension> axes = new ArrayList<>();
        for (Dimension dimension : dimensions) {
            axes.add(
                    records.equals(Optional.of(dimension))
                            ? layout.recordDimension(dimension.name())
                            : layout.dimension(dimension.name(), Math.max(1, dimension.length())));
        }
        return axes;
    }
}
