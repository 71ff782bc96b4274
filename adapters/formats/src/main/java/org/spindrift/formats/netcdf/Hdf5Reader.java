package org.spindrift.formats.netcdf;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.spindrift.config.InputException;
import ucar.ma2.Array;
import ucar.ma2.IndexIterator;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Group;
import ucar.nc2.iosp.hdf5.H5iosp;
import ucar.unidata.io.RandomAccessFile;

/**
 * Reads a variable of a NetCDF-4 file. This is the only class that calls NetCDF-Java, and it hands the library an open
 * file and its HDF5 decoder, never a name to interpret.
 */
final class Hdf5Reader implements Storage {
    private static final Set<String> LIBRARY_ATTRIBUTES =
            Set.of("_ChunkSize", "_ChunkSizes", "_NCProperties", "_Netcdf4Dimid", "_Netcdf4Coordinates", "_nc3_strict");

    private final Opened file;
    private final ucar.nc2.Variable variable;
    private final DataType type;

    /** Gives access to the constructor that skips the library's search for a decoder. */
    private static final class Opened extends ucar.nc2.NetcdfFile {
        Opened(RandomAccessFile bytes) throws IOException {
            super(new H5iosp(), bytes, bytes.getLocation(), null);
        }
    }

    private Hdf5Reader(Opened file, ucar.nc2.Variable variable, DataType type) {
        this.file = file;
        this.variable = variable;
        this.type = type;
    }

    static NetcdfFile open(Path path) throws IOException {
        RandomAccessFile bytes = new RandomAccessFile(path.toAbsolutePath().toString(), "r");
        try (DivertedOutput remarks = new DivertedOutput()) {
            Opened file = new Opened(bytes);
            if (remarks.text().contains("SZIP")) {
                throw new IOException("SZIP");
            }
            return describe(path, file);
        } catch (IOException | RuntimeException failure) {
            bytes.close();
            throw new InputException(path + diagnosis(String.valueOf(failure.getMessage())), failure);
        }
    }

    private static String diagnosis(String complaint) {
        if (complaint.contains("truncated")) {
            return " is cut short; copy or download it again.";
        }
        if (complaint.equals("SZIP")) {
            return " is compressed with SZIP, which Spindrift cannot read; rewrite it with `nccopy -k cdf5`.";
        }
        return " is damaged, or uses a part of HDF5 that Spindrift cannot read; copy it again, or rewrite it with"
                + " `nccopy -k cdf5`.";
    }

    private static NetcdfFile describe(Path path, Opened file) {
        Group root = file.getRootGroup();
        Set<Dimension> dimensions = new LinkedHashSet<>();
        for (ucar.nc2.Dimension dimension : root.getDimensions()) {
            dimensions.add(dimension(dimension));
        }
        List<Variable> variables = new ArrayList<>();
        List<String> unreadable = new ArrayList<>();
        for (ucar.nc2.Variable variable : root.getVariables()) {
            Optional<DataType> type = type(variable.getDataType(), variable.isUnsigned());
            if (type.isEmpty() || variable.isVariableLength()) {
                unreadable.add(variable.getShortName());
                continue;
            }
            variable.setCaching(false);
            List<Dimension> axes = new ArrayList<>();
            for (ucar.nc2.Dimension dimension : variable.getDimensions()) {
                axes.add(dimension(dimension));
            }
            dimensions.addAll(axes);
            Attributes attributes = attributes(variable.getAttributes(), variable.isUnsigned());
            Storage storage = new Hdf5Reader(file, variable, type.get());
            variables.add(new Variable(path, variable.getShortName(), type.get(), axes, attributes, storage));
        }
        for (Group group : root.getGroups()) {
            unreadable.add(group.getShortName() + "/");
        }
        Attributes attributes = attributes(root.getAttributes(), false);
        return new NetcdfFile(path, List.copyOf(dimensions), variables, unreadable, attributes, file::close);
    }

    private static Dimension dimension(ucar.nc2.Dimension dimension) {
        String name = dimension.getShortName();
        int length = dimension.getLength();
        return new Dimension(name == null ? "dimension_" + length : name, length, dimension.isUnlimited());
    }

    private static Optional<DataType> type(ucar.ma2.DataType type, boolean unsigned) {
        DataType signed =
                switch (type) {
                    case BYTE, ENUM1 -> DataType.BYTE;
                    case CHAR -> DataType.CHAR;
                    case SHORT, ENUM2 -> DataType.SHORT;
                    case INT, ENUM4 -> DataType.INT;
                    case LONG -> DataType.INT64;
                    case FLOAT -> DataType.FLOAT;
                    case DOUBLE -> DataType.DOUBLE;
                    default -> null;
                };
        return Optional.ofNullable(signed != null && unsigned ? signed.unsigned() : signed);
    }

    private static Attributes attributes(List<ucar.nc2.Attribute> found, boolean onUnsignedVariable) {
        List<Attribute> attributes = new ArrayList<>();
        for (ucar.nc2.Attribute attribute : found) {
            String name = attribute.getShortName();
            if (LIBRARY_ATTRIBUTES.contains(name) || (onUnsignedVariable && name.equals("_Unsigned"))) {
                continue;
            }
            if (attribute.isString()) {
                StringJoiner text = new StringJoiner(" ");
                for (int i = 0; i < attribute.getLength(); i++) {
                    text.add(attribute.getStringValue(i));
                }
                attributes.add(new Attribute.Text(name, text.toString()));
            } else if (attribute.getLength() > 0) {
                type(attribute.getDataType(), attribute.isUnsigned() || onUnsignedVariable)
                        .ifPresent(type -> {
                            double[] values = new double[attribute.getLength()];
                            copy(attribute.getValues(), type, values, 0);
                            attributes.add(new Attribute.Numbers(name, type, values));
                        });
            }
        }
        return new Attributes(attributes);
    }

    private static void copy(Array from, DataType type, double[] into, int offset) {
        IndexIterator values = from.getIndexIterator();
        for (int i = offset; values.hasNext(); i++) {
            into[i] = type == DataType.CHAR ? values.getCharNext() & 0xff : type.asUnsigned(values.getDoubleNext());
        }
    }

    @Override
    public void read(long first, double[] into, int offset, int count) throws IOException {
        synchronized (file) {
            try {
                for (int done = 0; done < count; ) {
                    Array box = largestBox(first + done, count - done);
                    copy(box, type, into, offset + done);
                    done += (int) box.getSize();
                }
            } catch (InvalidRangeException | RuntimeException failure) {
                throw new IOException("it is damaged, or compressed by something other than deflate", failure);
            }
        }
    }

    /** Reads as many of the values from a flat position as form one box of the array. */
    private Array largestBox(long first, int most) throws IOException, InvalidRangeException {
        int[] shape = variable.getShape();
        if (shape.length == 0) {
            return variable.read();
        }
        int[] origin = new int[shape.length];
        long rest = first;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            origin[axis] = (int) (rest % shape[axis]);
            rest /= shape[axis];
        }
        int[] extent = new int[shape.length];
        Arrays.fill(extent, 1);
        int room = most;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            extent[axis] = Math.min(room, shape[axis] - origin[axis]);
            if (extent[axis] < shape[axis]) {
                break;
            }
            room /= shape[axis];
        }
        return variable.read(origin, extent);
    }
}
