package org.spindrift.coupling.snapshot;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.zip.CRC32C;
import org.spindrift.coupling.Refusal;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.fields.FieldName;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelTime;

/** Reads what a {@link SnapshotWriter} wrote. No length is trusted beyond the bytes that are there. */
public final class SnapshotReader {
    private final ByteBuffer bytes;

    public SnapshotReader(byte[] snapshot) {
        bytes = ByteBuffer.wrap(snapshot).order(ByteOrder.LITTLE_ENDIAN);
        if (snapshot.length < Long.BYTES + 2 * Integer.BYTES || bytes.getLong() != SnapshotWriter.MARK) {
            throw damaged("it does not start as a snapshot does");
        }
        int end = snapshot.length - Integer.BYTES;
        CRC32C checksum = new CRC32C();
        checksum.update(snapshot, 0, end);
        if (bytes.getInt(end) != (int) checksum.getValue()) {
            throw damaged("its checksum is wrong, so it was cut short or altered");
        }
        bytes.limit(end);
        int version = bytes.getInt();
        if (version != SnapshotWriter.VERSION) {
            throw damaged("its format is version " + version + ", and this release reads " + SnapshotWriter.VERSION);
        }
    }

    /** Returns the refusal of a snapshot, given the cause. */
    public static Refusal damaged(String cause) {
        return Refusal.of(
                Refusal.Kind.DAMAGED, "the snapshot cannot be restored: %s; give a whole one of this case.", cause);
    }

    public boolean readBoolean() {
        return readInt() != 0;
    }

    public int readInt() {
        return take(1, Integer.BYTES).getInt();
    }

    public long readLong() {
        return take(1, Long.BYTES).getLong();
    }

    public double readDouble() {
        return take(1, Double.BYTES).getDouble();
    }

    public byte[] readBytes() {
        ByteBuffer source = take(readInt(), 1);
        byte[] values = new byte[source.remaining()];
        source.get(values);
        return values;
    }

    public String readText() {
        return new String(readBytes(), StandardCharsets.UTF_8);
    }

    public int[] readInts() {
        ByteBuffer source = take(readInt(), Integer.BYTES);
        int[] values = new int[source.remaining() / Integer.BYTES];
        source.asIntBuffer().get(values);
        return values;
    }

    public double[] readDoubles() {
        ByteBuffer source = take(readInt(), Double.BYTES);
        double[] values = new double[source.remaining() / Double.BYTES];
        source.asDoubleBuffer().get(values);
        return values;
    }

    /** Reads an array that must have this length. */
    public double[] readDoubles(int length) {
        double[] values = readDoubles();
        if (values.length != length) {
            throw damaged("it holds " + values.length + " values where " + length + " belong");
        }
        return values;
    }

    public ModelTime readTime() {
        return new ModelTime(ModelCalendar.named(readText()), Duration.ofSeconds(readLong(), readInt()));
    }

    public Field readField() {
        return FieldName.of(readText()).field();
    }

    /** Reads fields that must all have this length. */
    public Map<Field, double[]> readFields(int length) {
        Map<Field, double[]> fields = new EnumMap<>(Field.class);
        for (int left = readInt(); left > 0; left--) {
            fields.put(readField(), readDoubles(length));
        }
        return fields;
    }

    private ByteBuffer take(int count, int size) {
        if (count < 0 || (long) count * size > bytes.remaining()) {
            throw damaged("it ends too soon");
        }
        ByteBuffer part = bytes.slice(bytes.position(), count * size).order(ByteOrder.LITTLE_ENDIAN);
        bytes.position(bytes.position() + count * size);
        return part;
    }
}
