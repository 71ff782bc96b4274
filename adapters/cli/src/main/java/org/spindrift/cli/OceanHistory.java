package org.spindrift.cli;

import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.spindrift.config.Case;
import org.spindrift.config.OutputSection.Precision;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.driver.sequence.RecordedComponent;
import org.spindrift.formats.history.HistoryFile;
import org.spindrift.formats.netcdf.DataType;
import org.spindrift.ocean.Ocean;

/** Keeps a run's history.nc. The file is not touched until the first call. */
final class OceanHistory implements RecordedComponent.History, AutoCloseable {
    private final RunFolder folder;
    private final Assembly assembly;
    private final Supplier<Ocean> present;
    private @Nullable HistoryFile file;

    /** Writes what {@code present} gives: the ocean as it stands. */
    OceanHistory(RunFolder folder, Assembly assembly, Supplier<Ocean> present) {
        this.folder = folder;
        this.assembly = assembly;
        this.present = present;
    }

    @Override
    public void write(int record, ModelTime time) {
        Ocean ocean = present.get();
        if (record == 0) {
            close();
            folder.dropSummary();
            file = create(ocean);
        }
        Objects.requireNonNull(file).write(record, time, ocean);
    }

    @Override
    public void keep(int records) {
        close();
        file = HistoryFile.reopen(folder.history(), assembly.start(), records);
        folder.dropSummary();
    }

    @Override
    public void close() {
        if (file != null) {
            file.close();
            file = null;
        }
    }

    private HistoryFile create(Ocean ocean) {
        Case content = assembly.caseFile().content();
        DataType precision = content.output().precision() == Precision.SINGLE ? DataType.FLOAT : DataType.DOUBLE;
        Map<String, String> attributes = Map.of(
                "title",
                content.title().orElse("Spindrift ocean history"),
                "source",
                new Main.Version().getVersion()[0]);
        return HistoryFile.create(folder.history(), ocean, assembly.start(), precision, attributes);
    }
}
