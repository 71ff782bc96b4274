package org.spindrift.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindrift.config.InputException;
import org.spindrift.formats.grid.GridFile;
import org.spindrift.formats.grid.GridFiles;
import org.spindrift.formats.grid.GridName;
import org.spindrift.formats.io.PendingFile;
import org.spindrift.formats.weights.WeightFileWriter;
import org.spindrift.formats.weights.WeightFileWriter.Side;
import org.spindrift.formats.weights.WeightFormat;
import org.spindrift.regrid.Coverage;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Interpolation;
import org.spindrift.regrid.Method;
import org.spindrift.regrid.Normalization;
import org.spindrift.regrid.Weights;
import org.spindrift.regrid.WeightsReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code spindrift regrid weights}. */
@Command(
        name = "weights",
        description = "Computes the weights from one grid to another, and reports how good they are.",
        sortOptions = false,
        footer = {
            "",
            "A grid is a SCRIP, UGRID, ESMF, MPAS, CF or WRF file; a fort.14, gr3, Gmsh or",
            "FESOM mesh; FILE:VARIABLE where a file has several; or r360x180, global_1, F80.",
            "",
            "Example:",
            "  spindrift regrid weights examples/data/atmosphere.nc r72x36 -o map.nc"
        })
final class WeightsCommand implements Runnable {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "SRC", description = "The grid that the values are on.")
    private String sourceText = "";

    @Parameters(index = "1", paramLabel = "DST", description = "The grid that they go to.")
    private String destinationText = "";

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "conservative (the default), conservative2 (second order), bilinear, smooth or nearest.")
    private Method method = Method.CONSERVATIVE;

    @Option(
            names = "--norm",
            paramLabel = "destarea|fracarea",
            description = "In a partly covered cell, destarea (the default) spreads what arrives over the whole cell,"
                    + " as fluxes need; fracarea gives the mean of the covered part, as temperatures need.")
    private Norm norm = Norm.DESTAREA;

    @Option(names = "--format", paramLabel = "esmf|scrip", description = "Default: esmf. CDO reads only scrip.")
    private WeightFormat format = WeightFormat.ESMF;

    @Option(
            names = "--src-mask",
            paramLabel = "VARIABLE",
            description = "Leave out the cells of SRC where this variable of it is 0 or missing.")
    private @Nullable String sourceMask;

    @Option(names = "--dst-mask", paramLabel = "VARIABLE", description = "Likewise for DST.")
    private @Nullable String destinationMask;

    @Option(
            names = "--fill",
            description = "Give each unmapped cell of DST the value of the nearest cell of SRC. What this adds is not"
                    + " conserved.")
    private boolean fill;

    @Mixin
    private RegridOptions options = new RegridOptions();

    enum Norm {
        DESTAREA,
        FRACAREA
    }

    @Override
    public void run() {
        GridName sourceName = GridName.parse(sourceText);
        GridName destinationName = GridName.parse(destinationText);
        int threads = options.threads();
        Path[] inputs = Stream.of(sourceName, destinationName)
                .flatMap(name -> name.files().stream())
                .toArray(Path[]::new);
        try (PendingFile pending = PendingFile.of(options.output(), inputs)) {
            RegridOptions.Grids grids = options.read(sourceName, destinationName);
            GridFile source = masked(grids.source(), sourceName, sourceMask);
            GridFile destination = masked(grids.destination(), destinationName, destinationMask);
            Weights weights = compute(source.grid(), destination.grid(), threads);
            CompletableFuture<WeightsReport> report = CompletableFuture.supplyAsync(
                    () -> WeightsReport.of(weights, source.grid(), destination.grid()), task -> {
                        if (threads > 1) {
                            new Thread(task).start();
                        } else {
                            task.run();
                        }
                    });
            Weights written = fill ? filled(weights, source.grid(), destination.grid()) : weights;
            new WeightFileWriter(
                            format,
                            method,
                            new Side(sourceText, source.grid()),
                            new Side(destinationText, destination.grid()))
                    .write(pending.path(), written, threads);
            Findings findings = describe(source, destination, weights, report.join());
            pending.commit();
            findings.print(command.commandLine().getOut(), options.json());
        }
    }

    private static GridFile masked(GridFile grid, GridName name, @Nullable String variable) {
        return variable == null ? grid : GridFiles.masked(grid, name, variable);
    }

    private Weights compute(Grid source, Grid destination, int threads) {
        String pair = sourceText + " and " + destinationText;
        try {
            Weights weights = method.weights(source, destination, Normalization.valueOf(norm.name()), threads);
            if (weights.size() == 0) {
                throw new InputException(pair + " do not meet, so there are no weights; compare their extents and"
                        + " masks with `spindrift inspect`.");
            }
            return weights;
        } catch (IllegalArgumentException fault) {
            throw new InputException(pair + ": " + fault.getMessage(), fault);
        }
    }

    /** A filled cell counts as wholly covered, because other tools divide by that fraction. */
    private static Weights filled(Weights weights, Grid source, Grid destination) {
        Weights filled = Interpolation.fill(weights, source, destination);
        Coverage coverage = weights.coverage().orElseThrow();
        for (int cell = 0; cell < destination.size(); cell++) {
            if (filled.isMapped(cell) && !weights.isMapped(cell)) {
                coverage.destinationFractions()[cell] = 1;
            }
        }
        return filled.withCoverage(coverage);
    }

    private Findings describe(GridFile source, GridFile destination, Weights weights, WeightsReport report) {
        Findings findings = new Findings();
        List<String> notes = new ArrayList<>();
        describeSide("source", sourceText, source, findings, notes);
        describeSide("destination", destinationText, destination, findings, notes);
        String normalization = Findings.word(weights.normalization());
        findings.put("method", Findings.word(method)).put("normalization", normalization);
        findings.line("method", Findings.word(method) + (method.conserves() ? ", " + normalization : ""));
        findings.put("source_coverage", report.sourceCoverage())
                .put("destination_coverage", report.destinationCoverage());
        findings.line(
                "coverage",
                Findings.number(100 * report.sourceCoverage()) + "% of the source, "
                        + Findings.number(100 * report.destinationCoverage()) + "% of the destination");
        findings.put("unmapped_cells", report.unmappedCells()).put("unused_source_cells", report.unusedSourceCells());
        findings.line(
                "unmapped",
                report.unmappedCells() + " destination cells"
                        + (report.unmappedCells() > 0
                                ? " (the first is " + report.firstUnmappedCell() + ", counted from 0)"
                                : "")
                        + ", " + report.unusedSourceCells() + " source cells");
        findings.put("filled_cells", fill ? report.unmappedCells() : 0);
        if (fill) {
            findings.line(
                    "filled", "those destination cells, from the nearest source; the other figures leave them out");
        }
        findings.put("conservation_error", method.conserves() ? report.conservationError() : Double.NaN);
        findings.put("constant_error", report.constantError());
        findings.line(
                "conservation",
                method.conserves()
                        ? "error at most " + Findings.small(report.conservationError()) + " of a source cell"
                        : "none; this method interpolates");
        findings.line("constants", "error at most " + Findings.small(report.constantError()));
        findings.put("links", report.links())
                .put("weight_min", report.smallestWeight())
                .put("weight_max", report.largestWeight());
        findings.line(
                "weights",
                report.links() + ", from " + Findings.range(report.smallestWeight(), report.largestWeight()));
        if (weights.normalization() == Normalization.DESTAREA && report.destinationCoverage() < 1 - 1e-6) {
            notes.add(
                    "Values in partly covered cells will be diluted; for means, as of temperature, give --norm fracarea.");
        }
        findings.put("output", options.output().toString()).put("format", Findings.word(format));
        findings.line("written", options.output() + " (" + Findings.word(format) + ")");
        return findings.sentences("notes", "note", notes);
    }

    private static void describeSide(String side, String name, GridFile file, Findings findings, List<String> notes) {
        findings.put(side, name).put(side + "_cells", file.grid().size());
        findings.line(
                side,
                name + " (" + file.format() + ", " + Findings.size(file.grid().shape()) + " cells)");
        Stream.concat(file.notes().stream(), file.grid().notes().stream())
                .forEach(note -> notes.add(name + ": " + note));
    }
}
