package org.spindrift.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.spindrift.config.CaseFile;
import org.spindrift.coupling.ports.WeightsStore;
import org.spindrift.formats.weights.WeightsCache;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Weights;

/**
 * The user's cache of weights. A snapshot names a file of weights by the path that it had where and when the snapshot
 * was taken; if nothing is there, the case's own file of that name stands in.
 */
final class CaseWeights implements WeightsStore {
    private final WeightsStore cache = WeightsCache.standard();
    private final List<Path> own;

    CaseWeights(CaseFile caseFile) {
        own = caseFile.content().coupling().exchanges().stream()
                .flatMap(exchange -> exchange.weights().stream())
                .toList();
    }

    @Override
    public Weights read(String file, Grid source, Grid destination) {
        Path named = Path.of(file);
        Path found = Files.exists(named)
                ? named
                : own.stream()
                        .filter(path -> path.endsWith(named.getFileName()))
                        .findFirst()
                        .orElse(named);
        return cache.read(found.toString(), source, destination);
    }

    @Override
    public Weights cached(Grid source, Grid destination, Supplier<Weights> compute) {
        return cache.cached(source, destination, compute);
    }
}
