package org.spindrift.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.spindrift.config.InputException;
import org.spindrift.formats.apply.FileRemap;
import org.spindrift.formats.apply.FileRemap.VectorNames;
import org.spindrift.formats.apply.FileRemap.WeightedNames;
import org.spindrift.formats.grid.GridName;
import org.spindrift.formats.io.PendingFile;
import org.spindrift.formats.weights.WeightFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code spindrift regrid apply}. */
@Command(
        name = "apply",
        description = "Regrids every variable of a file that lies on the source grid of the weights.",
        sortOptions = false,
        footer = {"", "Example:", "  spindrift regrid apply map.nc examples/data/atmosphere.nc -o coarse.nc"})
final class ApplyCommand implements Runnable {
    @Spec
    private CommandSpec command = CommandSpec.create();

    @Parameters(index = "0", paramLabel = "MAP.nc", description = "Weights in the ESMF or SCRIP layout, from any tool.")
    private Path map = Path.of("");

    @Parameters(index = "1", paramLabel = "IN.nc", description = "The file to regrid.")
    private Path input = Path.of("");

    @Option(
            names = "--missing",
            paramLabel = "mean|zero",
            description = "Where some values are missing, mean (the default) lets the others stand for them; zero"
                    + " counts them as 0, which keeps the integral.")
    private FileRemap.Missing missing = FileRemap.Missing.MEAN;

    @Option(
            names = "--vector",
            paramLabel = "U,V",
            description = "Regrid an eastward and a northward variable as one vector. Repeatable.")
    private List<String> vectors = new ArrayList<>();

    @Option(
            names = "--grid-vector",
            paramLabel = "U,V",
            description = "Likewise for components along the source grid's axes; they come out eastward and northward.")
    private List<String> gridVectors = new ArrayList<>();

    @Option(
            names = "--weighted",
            paramLabel = "FIELD,FRACTION",
            description = "FIELD holds over a FRACTION of each cell, as on ice or wet ground; give its mean over that"
                    + " part. Repeatable.")
    private List<String> weighted = new ArrayList<>();

    @Option(
            names = "--bounded",
            paramLabel = "FIELD",
            split = ",",
            description = "Regrid these to second order, conserving and with no new extremes, as rain needs.")
    private List<String> bounded = new ArrayList<>();

    @Option(
            names = "--grids",
            arity = "2",
            paramLabel = "SRC DST",
            hideParamSyntax = true,
            description = "Check the weights against these grids, and take the output's coordinates from DST.")
    private List<String> grids = new ArrayList<>();

    @Option(names = "--ignore-coordinates", description = "Match the input to the source grid by its sizes alone.")
    private boolean ignoreCoordinates;

    @Mixin
    private RegridOptions options = new RegridOptions();

    @Override
    public void run() {
        List<VectorNames> pairs = new ArrayList<>();
        vectors.forEach(text -> pairs.add(pair(text, false)));
        gridVectors.forEach(text -> pairs.add(pair(text, true)));
        String history = "spindrift "
                + String.join(" ", command.root().commandLine().getParseResult().originalArgs());
        List<WeightedNames> fractions =
                weighted.stream().map(ApplyCommand::withFraction).toList();
        FileRemap.Options how = new FileRemap.Options(
                missing, pairs, fractions, bounded, !ignoreCoordinates, options.threads(), history);
        List<Path> inputs = new ArrayList<>(List.of(map, input));
        grids.forEach(name -> inputs.addAll(GridName.parse(name).files()));
        try (PendingFile pending = PendingFile.of(options.output(), inputs.toArray(Path[]::new))) {
            WeightFile weights = readWeights();
            FileRemap.Outcome outcome = new FileRemap(weights, how).apply(input, pending.path());
            pending.commit();
            describe(weights, outcome).print(command.commandLine().getOut(), options.json());
        }
    }

    private WeightFile readWeights() {
        if (grids.isEmpty()) {
            return WeightFile.read(map);
        }
        if (grids.size() > 2) {
            throw new InputException("--grids is given twice; give it once.");
        }
        RegridOptions.Grids both = options.read(GridName.parse(grids.get(0)), GridName.parse(grids.get(1)));
        return WeightFile.read(map, both.source().grid(), both.destination().grid());
    }

    private static VectorNames pair(String text, boolean alongGrid) {
        String[] names = twoNames("the vector", text, "u10,v10");
        return new VectorNames(names[0], names[1], alongGrid);
    }

    private static WeightedNames withFraction(String text) {
        String[] names = twoNames("--weighted", text, "sithick,siconc");
        return new WeightedNames(names[0], names[1]);
    }

    private static String[] twoNames(String what, String text, String example) {
        String[] names = text.strip().split("\\s*,\\s*", -1);
        if (names.length != 2) {
            throw new InputException(what + " is \"" + text + "\"; give two variables, as in " + example + ".");
        }
        return names;
    }

    private Findings describe(WeightFile weights, FileRemap.Outcome outcome) {
        Findings findings = new Findings();
        findings.put("regridded", outcome.regridded()).line("regridded", String.join(", ", outcome.regridded()));
        findings.put("copied", outcome.copied()).put("left_out", outcome.leftOut());
        if (!outcome.copied().isEmpty()) {
            findings.line("copied", String.join(", ", outcome.copied()));
        }
        if (!outcome.leftOut().isEmpty()) {
            findings.line("left out", String.join(", ", outcome.leftOut()) + " (on another grid, or not numbers)");
        }
        findings.put("output", options.output().toString());
        findings.line(
                "written",
                options.output() + " (" + Findings.size(weights.destination().shape()) + " cells)");
        return findings.sentences("notes", "note", weights.notes());
    }
}
