package org.spindrift.formats.apply;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.NetcdfWriter;
import org.spindrift.formats.netcdf.Variable;
import org.spindrift.formats.weights.WeightFile;
import org.spindrift.regrid.Coverage;
import org.spindrift.regrid.Weights;

/** Regrids a whole file, a few fields at a time, so that memory does not grow with the number of records. */
public final class FileRemap {
    private static final int COPY_BLOCK = 1 << 16;

    private final WeightFile map;
    private final Options options;
    private final Weights weights;

    /** What a missing source value does to the cells that it overlaps. */
    public enum Missing {
        /** The values that are present stand for it, so a constant stays constant. */
        MEAN,
        /** It counts as zero, so the integral of the values that are present is kept. */
        ZERO
    }

    /**
     * Two variables that are the components of one vector.
     *
     * @param alongGrid whether they point along the source grid's rows and columns rather than east and north
     */
    public record VectorNames(String first, String second, boolean alongGrid) {}

    /** A variable that holds over a part of each cell, and the variable that gives the part. */
    public record WeightedNames(String field, String fraction) {}

    /**
     * How to regrid.
     *
     * @param bounded the variables to regrid to second order with no new extremes
     * @param checkCoordinates whether the input's coordinates must be those of the source grid, or only its sizes
     * @param history the line to put at the top of the output's history
     */
    public record Options(
            Missing missing,
            List<VectorNames> vectors,
            List<WeightedNames> weighted,
            List<String> bounded,
            boolean checkCoordinates,
            int threads,
            String history) {}

    /** What became of the variables, other than those that described the source grid. */
    public record Outcome(List<String> regridded, List<String> copied, List<String> leftOut) {}

    public FileRemap(WeightFile map, Options options) {
        this.map = map;
        this.options = options;
        this.weights = map.forValues(options.missing() == Missing.MEAN).withThreads(options.threads());
    }

    /** Writes the output, replacing any file of that name. */
    public Outcome apply(Path input, Path output) {
        try (NetcdfFile file = NetcdfFile.open(input)) {
            InputContents contents = new InputContents(file, map.source(), options.checkCoordinates());
            FieldChoice choice = new FieldChoice(file, contents.fields());
            List<VectorField> vectors = options.vectors().stream()
                    .map(names -> VectorField.of(choice, names))
                    .toList();
            List<WeightedField> weighted = options.weighted().stream()
                    .map(names -> WeightedField.of(choice, names))
                    .toList();
            List<SourceField> bounded =
                    options.bounded().stream().map(choice::take).toList();
            OutputLayout layout = new OutputLayout(file, contents, map.destination(), options.history());
            vectors.forEach(vector -> vector.rename(layout));
            try (NetcdfWriter writer = NetcdfWriter.create(output, layout.layout())) {
                layout.grid().writeTo(writer);
                contents.others().forEach(variable -> copy(variable, writer));
                vectors.forEach(vector -> vector.regrid(map, weights, writer));
                weighted.forEach(field -> field.regrid(weights, writer));
                if (!bounded.isEmpty()) {
                    BoundedRemap remap = new BoundedRemap(map, weights, options.threads());
                    bounded.forEach(field -> regrid(field, remap::apply, writer));
                }
                for (SourceField field : choice.rest()) {
                    regrid(field, plainMap(field.variable(), file), writer);
                }
                writer.commitRecords(layout.recordCount());
            }
            return new Outcome(
                    contents.fields().stream()
                            .map(field -> field.variable().name())
                            .toList(),
                    contents.others().stream().map(Variable::name).toList(),
                    contents.leftOut());
        }
    }

    private void regrid(SourceField field, BiConsumer<double[], double[]> remap, NetcdfWriter writer) {
        FieldReader reader = new FieldReader(field);
        FieldWriter output = new FieldWriter(writer, field, weights.destinationSize());
        double[] values = new double[weights.destinationSize()];
        for (long left = field.fieldCount(); left > 0; left--) {
            remap.accept(reader.next(), values);
            output.put(values);
        }
    }

    private BiConsumer<double[], double[]> plainMap(Variable variable, NetcdfFile file) {
        Optional<Coverage> areas = isCellArea(variable, file) ? weights.coverage() : Optional.empty();
        return areas.isPresent() ? (given, into) -> destinationAreas(given, areas.get(), into) : weights::applyMissing;
    }

    private static boolean isCellArea(Variable variable, NetcdfFile file) {
        Pattern measure = Pattern.compile("\\barea:\\s*" + Pattern.quote(variable.name()) + "(\\s|$)");
        return variable.text("standard_name").equals("cell_area")
                || variable.name().matches("area|grid_area|cell_area|areaCell|areacell[ao]")
                || file.variables().stream()
                        .anyMatch(other ->
                                measure.matcher(other.text("cell_measures")).find());
    }

    /** The mean of the old cells' areas would mean nothing: these are the new cells' areas, in the same unit. */
    private static void destinationAreas(double[] given, Coverage coverage, double[] into) {
        double inFile = 0;
        double inWeights = 0;
        for (int cell = 0; cell < given.length; cell++) {
            if (given[cell] > 0 && coverage.sourceAreas()[cell] > 0) {
                inFile += given[cell];
                inWeights += coverage.sourceAreas()[cell];
            }
        }
        double unit = inFile / inWeights;
        Arrays.setAll(into, cell -> unit * coverage.destinationAreas()[cell]);
    }

    private static void copy(Variable variable, NetcdfWriter writer) {
        for (long first = 0; first < variable.size(); first += COPY_BLOCK) {
            double[] block = new double[(int) Math.min(COPY_BLOCK, variable.size() - first)];
            variable.readStored(first, block);
            writer.write(variable.name(), first, block, block.length);
        }
    }
}
