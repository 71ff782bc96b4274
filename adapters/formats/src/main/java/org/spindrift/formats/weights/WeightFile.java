package org.spindrift.formats.weights;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.spindrift.config.InputException;
import org.spindrift.formats.grid.CellNames;
import org.spindrift.formats.grid.CellTable;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.Variable;
import org.spindrift.regrid.Coverage;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Normalization;
import org.spindrift.regrid.Weights;

/** A weight file of either layout, from Spindrift, ESMF, CDO, NCO, SCRIP or TempestRemap, read into memory. */
public final class WeightFile {
    private final Path path;
    private final WeightFormat format;
    private final List<String> notes = new ArrayList<>();
    private final CellTable source;
    private final CellTable destination;
    private final String method;
    private final Normalization normalization;
    private final @Nullable Coverage coverage;
    private final int[] rows;
    private final int[] columns;
    private final double[] values;

    private WeightFile(NetcdfFile file, @Nullable Grid sourceGrid, @Nullable Grid destinationGrid) {
        path = file.path();
        format = format(file)
                .orElseThrow(() -> file.error("this is not a weight file, as it has neither S nor"
                        + " remap_matrix; make one with `spindrift regrid weights`."));
        if (file.attributes().number(WeightFileWriter.VERSION_ATTRIBUTE).orElse(0) > WeightFileWriter.VERSION) {
            throw file.error("a later Spindrift wrote these weights; upgrade, or make them again.");
        }
        source = side(file, format.source(), sourceGrid, "source");
        destination = side(file, format.destination(), destinationGrid, "destination");
        method = file.attributes().text("map_method").orElse("Conservative");
        normalization = normalization(file);
        coverage = coverage(file);
        values = values(file.variable(format.values));
        rows = cells(file.variable(format.rows), destination.size());
        columns = cells(file.variable(format.columns), source.size());
    }

    /** Tells whether a file holds weights. */
    public static boolean isWeightFile(Path path) {
        try (NetcdfFile file = NetcdfFile.open(path)) {
            return format(file).isPresent();
        }
    }

    /** Reads a file that describes its own grids. */
    public static WeightFile read(Path path) {
        try (NetcdfFile file = NetcdfFile.open(path)) {
            return new WeightFile(file, null, null);
        }
    }

    /** Reads a file, and refuses it unless its sizes, cell positions and masks fit these grids. */
    public static WeightFile read(Path path, Grid source, Grid destination) {
        try (NetcdfFile file = NetcdfFile.open(path)) {
            WeightFile weights = new WeightFile(file, source, destination);
            weights.requireActive(source, destination);
            return weights;
        }
    }

    public Path path() {
        return path;
    }

    public WeightFormat format() {
        return format;
    }

    public CellTable source() {
        return source;
    }

    public CellTable destination() {
        return destination;
    }

    /** Returns what the reader had to assume or leave out, as sentences. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Returns the weights, with their coverage if the file has areas and fractions. */
    public Weights weights() {
        return labelled(normalization);
    }

    /**
     * Returns weights that give values rather than integrals.
     *
     * @param meanOfPresent whether {@link Weights#applyMissing} makes up for missing values, or counts them as zero
     */
    public Weights forValues(boolean meanOfPresent) {
        Normalization label = meanOfPresent ? Normalization.FRACAREA : Normalization.DESTAREA;
        if (normalization != Normalization.NONE) {
            return labelled(label);
        }
        if (coverage == null) {
            throw new InputException(path + ": the weights are not normalized, and there are no areas to do it with.");
        }
        return weights().normalized(label);
    }

    private Weights labelled(Normalization label) {
        Weights weights = Weights.fromTriplets(source.size(), destination.size(), rows, columns, values, label);
        return coverage == null ? weights : weights.withCoverage(coverage);
    }

    private static Optional<WeightFormat> format(NetcdfFile file) {
        return Arrays.stream(WeightFormat.values())
                .filter(format -> file.has(format.values) && file.has(format.rows))
                .findFirst();
    }

    private static CellTable side(NetcdfFile file, CellNames names, @Nullable Grid grid, String side) {
        Optional<CellTable> stored = CellTable.read(file, names);
        if (grid == null) {
            return stored.orElseThrow(() -> file.error("it holds weights alone; name its grids with --grids SRC DST."));
        }
        CellTable given = CellTable.of(grid);
        stored.flatMap(table -> CellMatch.difference(given, table)).ifPresent(difference -> {
            throw file.error("these weights are for another " + side + " grid: " + difference
                    + "; check their direction, or make them again.");
        });
        return given;
    }

    private void requireActive(Grid from, Grid to) {
        for (int link = 0; link < values.length; link++) {
            boolean reads = !from.isActive(columns[link]);
            if (values[link] != 0 && (reads || !to.isActive(rows[link]))) {
                throw new InputException(path + ": the weights use "
                        + (reads ? "source cell " + columns[link] : "destination cell " + rows[link])
                        + " (counted from 0), which is masked; make them again with the grid's mask.");
            }
        }
    }

    /** Tells whether the file calls its weights conservative, or says nothing. */
    public boolean conserves() {
        return method.toLowerCase(Locale.ROOT).contains("conserv");
    }

    private Normalization normalization(NetcdfFile file) {
        if (method.toLowerCase(Locale.ROOT).startsWith("largest")) {
            throw file.error("largest-area-fraction weights are not a linear map; apply them with CDO.");
        }
        if (!conserves()) {
            return Normalization.FRACAREA;
        }
        String stated = file.attributes().text("normalization").orElse("destarea");
        return switch (stated.toLowerCase(Locale.ROOT)) {
            case "destarea", "dstarea", "unknown" -> Normalization.DESTAREA;
            case "fracarea" -> Normalization.FRACAREA;
            case "none" -> Normalization.NONE;
            default -> throw file.error("the normalization is " + stated + "; give destarea, fracarea or none.");
        };
    }

    private @Nullable Coverage coverage(NetcdfFile file) {
        double[] sourceAreas = perCell(file, format.source().area(), source);
        double[] sourceFractions = perCell(file, format.source().fraction(), source);
        double[] areas = perCell(file, format.destination().area(), destination);
        double[] fractions = perCell(file, format.destination().fraction(), destination);
        if (sourceAreas == null || sourceFractions == null || areas == null || fractions == null) {
            return null;
        }
        // Interpolation weights come with areas of zero.
        boolean known = Arrays.stream(areas).anyMatch(area -> area > 0);
        return known ? new Coverage(sourceAreas, sourceFractions, areas, fractions) : null;
    }

    private static double @Nullable [] perCell(NetcdfFile file, String name, CellTable cells) {
        return file.find(name)
                .filter(variable -> variable.size() == cells.size())
                .map(Variable::read)
                .orElse(null);
    }

    private double[] values(Variable variable) {
        int width = variable.rank() == 2 ? variable.length(1) : 1;
        if (width != 1 && width != 3) {
            throw variable.error("has " + width + " weights for each link, as bicubic maps do; use another method.");
        }
        double[] all = variable.read();
        double[] first = width == 1 ? all : new double[all.length / width];
        for (int link = 0; link < first.length; link++) {
            first[link] = all[link * width];
            if (!Double.isFinite(first[link])) {
                throw variable.error("has no value for link " + link + " (counted from 0); make the weights again.");
            }
        }
        if (width > 1) {
            notes.add("The weights of SCRIP's two gradients were left out, so the map is of first order.");
        }
        return first;
    }

    private int[] cells(Variable variable, int count) {
        if (variable.size() != values.length) {
            throw variable.error("has " + variable.size() + " values for " + values.length + " weights.");
        }
        int[] cells = variable.readInts(0);
        for (int link = 0; link < cells.length; link++) {
            if (cells[link] < 1 || cells[link] > count) {
                throw variable.error(
                        "is " + cells[link] + " for link " + link + " (counted from 0), but the cells are 1 to " + count
                                + "; the weights are damaged, or for another grid.");
            }
            cells[link]--;
        }
        return cells;
    }
}
