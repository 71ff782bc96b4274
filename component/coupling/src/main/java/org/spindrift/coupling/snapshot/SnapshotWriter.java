package org.spindrift.coupling.snapshot;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import org.spindrift.coupling.Refusal;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.time.ModelTime;

/**
 * Builds a snapshot: a mark, the format's version, little-endian values in the order written, and a CRC-32C of all
 * that. Arrays and text carry their length. Fields and calendars are stored by name, so that tables may grow.
 */
public final class SnapshotWriter {
    static final long MARK = ByteBuffer.wrap("SPINSNAP".getBytes(StandardCharsets.US_ASCII))
            .order(ByteOrder.LITTLE_ENDIAN)
            .getLong();
    static final int VERSION = 1;

    private final List<ByteBuffer> parts = new ArrayList<>();

    public SnapshotWriter() {
        writeLong(MARK);
        writeInt(VERSION);
    }

    public void writeBoolean(boolean value) {
        writeInt(value ? 1 : 0);
    }

    public void writeInt(int value) {
        part(Integer.BYTES).putInt(0, value);
    }

    public void writeLong(long value) {
        part(Long.BYTES).putLong(0, value);
    }

    public void writeDouble(double value) {
        part(Double.BYTES).putDouble(0, value);
    }

    /** Writes bytes that the caller leaves unchanged from now on. */
    public void writeBytes(byte[] bytes) {
        writeInt(bytes.length);
        parts.add(ByteBuffer.wrap(bytes));
    }

    public void writeText(String text) {
        writeBytes(text.getBytes(StandardCharsets.UTF_8));
    }

    public void writeInts(int[] values) {
        writeInt(values.length);
        part((long) Integer.BYTES * values.length).asIntBuffer().put(values);
    }

    public void writeDoubles(double[] values) {
        writeInt(values.length);
        part((long) Double.BYTES * values.length).asDoubleBuffer().put(values);
    }

    public void writeTime(ModelTime time) {
        writeText(time.calendar().cfName());
        writeLong(time.sinceEpoch().toSeconds());
        writeInt(time.sinceEpoch().toNanosPart());
    }

    public void writeFields(Map<Field, double[]> fields) {
        writeInt(fields.size());
        fields.forEach((field, values) -> {
            writeText(field.standardName());
            writeDoubles(values);
        });
    }

    public byte[] finish() {
        long size = parts.stream().mapToLong(ByteBuffer::remaining).sum();
        byte[] snapshot = allocate(size + Integer.BYTES);
        ByteBuffer whole = ByteBuffer.wrap(snapshot).order(ByteOrder.LITTLE_ENDIAN);
        parts.forEach(whole::put);
        CRC32C checksum = new CRC32C();
        checksum.update(snapshot, 0, whole.position());
        whole.putInt((int) checksum.getValue());
        return snapshot;
    }

    private ByteBuffer part(long size) {
        ByteBuffer part = ByteBuffer.wrap(allocate(size)).order(ByteOrder.LITTLE_ENDIAN);
        parts.add(part);
        return part;
    }

    private static byte[] allocate(long size) {
        if (size > Integer.MAX_VALUE - 16) {
            throw Refusal.of(Refusal.Kind.TOO_LARGE, "the snapshot would be over 2 GiB, which is the most it can be.");
        }
        return new byte[(int) size];
    }
}
