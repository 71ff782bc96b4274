package org.spindrift.formats.cf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.spindrift.config.Conversion;
import org.spindrift.config.InputException;
import org.spindrift.config.Spelling;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.Variable;

/** A set of files that hold fields in time. A file may have several variables, and a variable several files. */
public final class FieldFiles {
    private final Map<String, List<Path>> filesByVariable = new LinkedHashMap<>();
    private final Map<String, String> standardNames = new LinkedHashMap<>();

    private FieldFiles() {}

    /** Reads the headers of the files. */
    public static FieldFiles scan(List<Path> paths) {
        FieldFiles files = new FieldFiles();
        for (Path path : paths) {
            try (NetcdfFile file = NetcdfFile.open(path)) {
                for (Variable variable : CfVariables.fields(file)) {
                    files.filesByVariable
                            .computeIfAbsent(variable.name(), name -> new ArrayList<>())
                            .add(path);
                    files.standardNames.putIfAbsent(variable.name(), variable.text("standard_name"));
                }
            }
        }
        return files;
    }

    /** Returns the standard name of each variable, or "" where it has none, in the order of the files. */
    public Map<String, String> standardNames() {
        return Collections.unmodifiableMap(standardNames);
    }

    /**
     * Returns the records of a variable from all the files that have it.
     *
     * @param conversion gives the conversion from the units that a file states, which may be ""; it throws {@link
     *     IllegalArgumentException} if there is none
     */
    public FieldSeries series(String variable, Function<String, Conversion> conversion) {
        List<Path> paths = filesByVariable.get(variable);
        if (paths == null) {
            throw new InputException(
                    "no file has a variable " + variable + Spelling.hint(variable, filesByVariable.keySet()));
        }
        return new FieldSeries(variable, paths, conversion);
    }
}
