package org.spindrift.formats.netcdf;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.spindrift.config.InputException;
import org.spindrift.formats.io.InputFiles;

/**
 * Writes a 64-bit offset NetCDF file, or a CDF-5 file if a variable outgrows that format's 4 GiB.
 *
 * <p>Values are converted to the variable's type, and NaN to its {@code _FillValue} if it has one. Values never written
 * read as zero. Readers see a record only once {@link #commitRecords} has counted it, so a crash or a full disk leaves
 * a whole file. Threads may write different values at once. A failed write is an {@link UncheckedIOException}.
 */
public final class NetcdfWriter implements AutoCloseable {
    private final Path path;
    private final FileChannel channel;
    private final ClassicHeader header;
    private final long recordBytes;
    private final Map<String, ClassicHeader.Entry> entries = new HashMap<>();

    /** Puts {@code count} values, from index {@code from} of the caller's array, at the start of the buffer. */
    private interface Encoder {
        void encode(ByteBuffer buffer, int from, int count);
    }

    private NetcdfWriter(Path path, FileChannel channel, ClassicHeader header) {
        this.path = path;
        this.channel = channel;
        this.header = header;
        this.recordBytes = header.recordBytes();
        for (ClassicHeader.Entry entry : header.entries()) {
            entries.put(entry.name(), entry);
        }
    }

    /** Starts a file with no records, replacing any file of this name. */
    public static NetcdfWriter create(Path path, NetcdfLayout layout) {
        ClassicHeader header = layout.place();
        try (FileChannel start = FileChannel.open(
                path, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
            NetcdfWriter writer = new NetcdfWriter(path, start, header);
            writer.put(ByteBuffer.wrap(ClassicHeaderEncoder.encode(header)), 0);
            writer.extendTo(0);
            return new NetcdfWriter(path, FileChannel.open(path, StandardOpenOption.WRITE), header);
        } catch (IOException failure) {
            throw failed(path, failure);
        }
    }

    /** Reopens a file that this class wrote, keeping its first {@code records} records and dropping the rest. */
    public static NetcdfWriter append(Path path, int records) {
        NetcdfFile.open(path).close();
        if (InputFiles.firstBytes(path, 1)[0] != 'C') {
            throw new InputException(path + " is a NetCDF-4 file, which Spindrift cannot add to.");
        }
        try {
            ClassicHeader header = ClassicHeaderParser.parse(path);
            if (records < 0 || records > header.records()) {
                throw new InputException(path + " has " + header.records() + " records, but needs " + records + ".");
            }
            try (FileChannel start = FileChannel.open(path, StandardOpenOption.WRITE)) {
                new NetcdfWriter(path, start, header).commitRecords(records);
                start.truncate(Math.max(end(header, records), ClassicHeaderEncoder.encode(header).length));
            }
            return new NetcdfWriter(path, FileChannel.open(path, StandardOpenOption.WRITE), header);
        } catch (IOException failure) {
            throw failed(path, failure);
        }
    }

    /** Writes the whole of a variable that has no record dimension. */
    public void write(String variable, double... values) {
        requireRun(variable, values.length, false);
        write(variable, 0, values, values.length);
    }

    /** Writes the whole of a variable that has no record dimension. */
    public void write(String variable, int[] values) {
        requireRun(variable, values.length, false);
        write(variable, 0, values, values.length);
    }

    /** Writes one record of a variable; records count from 0. */
    public void writeRecord(String variable, int record, double... values) {
        requireRun(variable, values.length, true);
        write(variable, (long) record * values.length, values, values.length);
    }

    /** Writes the first {@code count} values from a flat position on, which may lie in any record. */
    public void write(String variable, long first, double[] values, int count) {
        ClassicHeader.Entry entry = entry(variable);
        DataType type = entry.type();
        double fill = entry.attributes()
                .number("_FillValue")
                .orElse(type.isFloatingPoint() ? Double.NaN : type.defaultFill());
        write(entry, first, count, (buffer, from, part) -> {
            if (type == DataType.DOUBLE && Double.isNaN(fill)) {
                buffer.asDoubleBuffer().put(values, from, part);
                return;
            }
            for (int i = from; i < from + part; i++) {
                type.put(buffer, Double.isNaN(values[i]) ? fill : values[i]);
            }
        });
    }

    /** Writes the first {@code count} values from a flat position on, which may lie in any record. */
    public void write(String variable, long first, int[] values, int count) {
        ClassicHeader.Entry entry = entry(variable);
        write(entry, first, count, (buffer, from, part) -> {
            if (entry.type() == DataType.INT) {
                buffer.asIntBuffer().put(values, from, part);
                return;
            }
            for (int i = from; i < from + part; i++) {
                entry.type().put(buffer, values[i]);
            }
        });
    }

    /** Makes the first {@code records} records visible to readers, once all that was written is on the disk. */
    public void commitRecords(int records) {
        try {
            extendTo(records);
            channel.force(false);
            put(ClassicHeaderEncoder.count(header.version(), records), ClassicHeader.RECORD_COUNT_POSITION);
            channel.force(false);
        } catch (IOException failure) {
            throw failed(path, failure);
        }
    }

    /** Closes the file. Records that were not committed stay invisible. */
    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException failure) {
            throw failed(path, failure);
        }
    }

    private void write(ClassicHeader.Entry entry, long first, int count, Encoder encoder) {
        long run = entry.run();
        Objects.checkFromIndexSize(first, count, entry.isRecord() ? Long.MAX_VALUE : run);
        int width = entry.type().bytes();
        int capacity = TransferBuffer.BYTES / width;
        ByteBuffer buffer = TransferBuffer.get();
        try {
            for (int done = 0, part; done < count; done += part) {
                long index = first + done;
                part = (int) Math.min(Math.min(capacity, count - done), run - index % run);
                encoder.encode(buffer.clear(), done, part);
                put(buffer.position(0).limit(part * width), entry.position(index, recordBytes));
            }
        } catch (IOException failure) {
            throw failed(path, failure);
        }
    }

    private void put(ByteBuffer buffer, long position) throws IOException {
        while (buffer.hasRemaining()) {
            channel.write(buffer, position + buffer.position());
        }
    }

    private void extendTo(int records) throws IOException {
        long end = end(header, records);
        if (channel.size() < end) {
            put(ByteBuffer.allocate(1), end - 1);
        }
    }

    private static long end(ClassicHeader header, int records) {
        return ClassicHeader.padded(header.end(records));
    }

    private void requireRun(String variable, int length, boolean record) {
        ClassicHeader.Entry entry = entry(variable);
        if (entry.isRecord() != record || entry.run() != length) {
            throw new IllegalArgumentException(variable + " takes " + entry.run() + " values"
                    + (entry.isRecord() ? " a record" : " in all") + "; it was given " + length
                    + (record ? " for a record." : " in all."));
        }
    }

    private ClassicHeader.Entry entry(String variable) {
        ClassicHeader.Entry entry = entries.get(variable);
        if (entry == null) {
            throw new IllegalArgumentException(path + " has no variable " + variable + ".");
        }
        return entry;
    }

    private static UncheckedIOException failed(Path path, IOException failure) {
        return new UncheckedIOException("cannot write " + path + ": " + InputFiles.reason(failure), failure);
    }
}
