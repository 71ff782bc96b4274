package org.spindrift.formats.apply;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

    /**
     * How to regrid.
     *
     * @param checkCoordinates whether the input's coordinates must be those of the source grid, or only its sizes
     * @param history the line to put at the top of the output's history
     */
    public record Options(
            Missing missing, List<VectorNames> vectors, boolean checkCoordinates, int threads, String history) {}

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
            List<VectorField> vectors = VectorField.pair(file, contents.fields(), options.vectors());
            OutputLayout layout = new OutputLayout(file, contents, map.destination(), options.history());
            vectors.forEach(vector -> vector.rename(layout));
            try (NetcdfWriter writer = NetcdfWriter.create(output, layout.layout())) {
                layout.grid().writeTo(writer);
                contents.others().forEach(variable -> copy(variable, writer));
                List<SourceField> scalars = new ArrayList<>(contents.fields());
                for (VectorField vector : vectors) {
                    vector.regrid(map, weights, writer);
                    scalars.removeAll(List.of(vector.first(), vector.second()));
                }
                scalars.forEach(field -> regrid(field, writer));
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

    private void regrid(SourceField field, NetcdfWriter writer) {
        FieldReader reader = new FieldReader(field);
        FieldWriter output = new FieldWriter(writer, field, weights.destinationSize());
        Optional<Coverage> areas = isCellArea(field.variable()) ? weights.coverage() : Optional.empty();
        double[] values = new double[weights.destinationSize()];
        for (long left = field.fieldCount(); left > 0; left--) {
            if (areas.isPresent()) {
                destinationAreas(reader.next(), areas.get(), values);
            } else {
                weights.applyMissing(reader.next(), values);
            }
            output.put(values);
        }
    }

    private static boolean isCellArea(Variable variable) {
        return variable.text("standard_name").equals("cell_area")
                || variable.name().matches("cell_area|areaCell|areacell[ao]");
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
