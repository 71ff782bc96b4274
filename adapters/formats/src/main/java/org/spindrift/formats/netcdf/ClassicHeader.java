package org.spindrift.formats.netcdf;

import java.util.ArrayList;
import java.util.List;

/**
 * What the header of a classic, 64-bit offset or CDF-5 file says, and where that puts each value.
 *
 * @param version 1, 2 or 5, the fourth byte of the file
 * @param records the length of the record dimension
 */
record ClassicHeader(int version, int records, List<Dimension> dimensions, Attributes attributes, List<Entry> entries) {
    static final int DIMENSION_LIST = 10;
    static final int VARIABLE_LIST = 11;
    static final int ATTRIBUTE_LIST = 12;
    static final int RECORD_COUNT_POSITION = 4;

    /** A variable, whose values start at byte {@code begin}. */
    record Entry(String name, DataType type, List<Dimension> dimensions, Attributes attributes, long begin) {
        Entry at(long position) {
            return new Entry(name, type, dimensions, attributes, position);
        }

        boolean isRecord() {
            return !dimensions.isEmpty() && dimensions.get(0).unlimited();
        }

        /** Returns the number of values that lie together: one record's, or else all. */
        long run() {
            long values = 1;
            for (Dimension dimension : dimensions) {
                values = Math.multiplyExact(values, dimension.unlimited() ? 1 : dimension.length());
            }
            return values;
        }

        long runBytes() {
            return Math.multiplyExact(run(), type.bytes());
        }

        /** Returns the byte at which the value with this flat index lies. */
        long position(long index, long recordBytes) {
            return begin + index / run() * recordBytes + index % run() * type.bytes();
        }
    }

    List<String> dimensionNames() {
        List<String> names = new ArrayList<>();
        for (Dimension dimension : dimensions) {
            names.add(dimension.name());
        }
        return names;
    }

    static long padded(long bytes) {
        return (bytes + 3) & ~3L;
    }

    /** Returns the distance between records, which are not padded if they hold a single variable. */
    long recordBytes() {
        long total = 0;
        long last = 0;
        int count = 0;
        for (Entry entry : entries) {
            if (entry.isRecord()) {
                last = entry.runBytes();
                total = Math.addExact(total, padded(last));
                count++;
            }
        }
        return count == 1 ? last : total;
    }

    /** Returns the byte after the last value, in a file of this many records. */
    long end(int recordCount) {
        long end = 0;
        long lastRecord = Math.multiplyExact(recordCount - 1L, recordBytes());
        for (Entry entry : entries) {
            if (recordCount > 0 || !entry.isRecord()) {
                long start = Math.addExact(entry.begin(), entry.isRecord() ? lastRecord : 0);
                end = Math.max(end, Math.addExact(start, entry.runBytes()));
            }
        }
        return end;
    }
}
