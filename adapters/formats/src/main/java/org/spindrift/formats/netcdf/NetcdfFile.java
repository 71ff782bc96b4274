package org.spindrift.formats.netcdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.spindrift.config.InputException;
import org.spindrift.formats.io.InputFiles;

/**
 * A local NetCDF file, open for reading. The first bytes alone decide what it is, so a URL or an NcML document is never
 * followed. Every fault of the file is an {@link InputException} that names it.
 */
public final class NetcdfFile implements AutoCloseable {
    private static final byte[] HDF5 = {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1a, '\n'};

    private final Path path;
    private final List<Dimension> dimensions;
    private final List<Variable> variables;
    private final List<String> unreadable;
    private final Attributes attributes;
    private final Closeable handle;

    NetcdfFile(
            Path path,
            List<Dimension> dimensions,
            List<Variable> variables,
            List<String> unreadable,
            Attributes attributes,
            Closeable handle) {
        this.path = path;
        this.dimensions = List.copyOf(dimensions);
        this.variables = List.copyOf(variables);
        this.unreadable = List.copyOf(unreadable);
        this.attributes = attributes;
        this.handle = handle;
    }

    /** Tells whether the file starts as a classic, 64-bit offset, CDF-5 or HDF5 file does. */
    public static boolean isNetcdf(Path path) {
        byte[] start = InputFiles.firstBytes(path, HDF5.length);
        return isClassic(start) || Arrays.equals(start, HDF5);
    }

    public static NetcdfFile open(Path path) {
        byte[] start = InputFiles.firstBytes(path, HDF5.length);
        try {
            if (isClassic(start)) {
                return ClassicReader.open(path);
            }
            if (Arrays.equals(start, HDF5)) {
                return Hdf5Reader.open(path);
            }
        } catch (IOException failure) {
            throw InputFiles.unreadable(path, failure);
        }
        throw new InputException(path + (start.length == 0 ? " is empty" : " is not a NetCDF file")
                + "; give a classic, 64-bit, CDF-5 or NetCDF-4 file.");
    }

    private static boolean isClassic(byte[] start) {
        return start.length >= 4
                && start[0] == 'C'
                && start[1] == 'D'
                && start[2] == 'F'
                && (start[3] == 1 || start[3] == 2 || start[3] == 5);
    }

    public Path path() {
        return path;
    }

    public List<Dimension> dimensions() {
        return dimensions;
    }

    /** Returns the numeric and character variables of the root group. */
    public List<Variable> variables() {
        return variables;
    }

    /** Returns the names of what {@link #variables()} leaves out: NetCDF-4 strings, compounds and groups. */
    public List<String> unreadable() {
        return unreadable;
    }

    /** Returns the global attributes. */
    public Attributes attributes() {
        return attributes;
    }

    public Optional<Variable> find(String name) {
        for (Variable variable : variables) {
            if (variable.name().equals(name)) {
                return Optional.of(variable);
            }
        }
        return Optional.empty();
    }

    public boolean has(String name) {
        return find(name).isPresent();
    }

    /** Returns the variable, or refuses the file with the names that it does hold. */
    public Variable variable(String name) {
        Optional<Variable> found = find(name);
        if (found.isEmpty()) {
            List<String> names =
                    variables.stream().map(Variable::name).limit(40).toList();
            throw error("there is no variable " + name + "; the file has " + String.join(", ", names) + ".");
        }
        return found.get();
    }

    /** Returns an error that names this file. */
    public InputException error(String message) {
        return new InputException(path + ": " + message);
    }

    @Override
    public void close() {
        try {
            handle.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
