package org.spindrift.server.internal;

import com.google.protobuf.ByteString;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.function.IntFunction;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Refusal;
import org.spindrift.proto.v1.Array;

/** Fills the arrays that a header announced. */
public final class ArrayAssembly implements Assembly<List<FieldValues>> {
    /** More than any component has fields, and few enough that no sum of counts overflows. */
    public static final int MOST_ARRAYS = 256;

    private static final int LONGEST = Integer.MAX_VALUE - 8;

    private final List<FieldValues> arrays;
    private int array;
    private int offset;

    /** Allocates the arrays; {@link #bytes} tells their size beforehand. */
    public ArrayAssembly(List<Array> announced) {
        this(announced, double[]::new);
    }

    /** Takes the arrays from a source that is told their lengths. */
    public ArrayAssembly(List<Array> announced, IntFunction<double[]> source) {
        arrays = announced.stream()
                .map(one ->
                        new FieldValues(one.getName(), one.getUnit(), source.apply(Math.toIntExact(one.getCount()))))
                .toList();
        skipFull();
    }

    /** Returns the size of the announced arrays, or refuses counts that no arrays can have. */
    public static long bytes(List<Array> announced) {
        if (announced.size() > MOST_ARRAYS) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    "the call lists %d arrays; list %d at most.",
                    announced.size(),
                    MOST_ARRAYS);
        }
        long values = 0;
        for (Array one : announced) {
            if (one.getCount() < 0) {
                throw Refusal.badArgument(
                        "%s has a count of %d; give its number of values.", one.getName(), one.getCount());
            }
            if (one.getCount() > LONGEST) {
                throw Refusal.of(
                        Refusal.Kind.TOO_LARGE,
                        "%s has %d values, and an array holds %d at most.",
                        one.getName(),
                        one.getCount(),
                        LONGEST);
            }
            values += one.getCount();
        }
        return values * Double.BYTES;
    }

    /** Returns the header's list for these arrays. */
    public static List<Array> announce(List<FieldValues> arrays) {
        return arrays.stream()
                .map(one -> Array.newBuilder()
                        .setName(one.name())
                        .setUnit(one.unit())
                        .setCount(one.values().length)
                        .build())
                .toList();
    }

    @Override
    public void add(ByteString chunk) {
        if (chunk.size() % Double.BYTES != 0) {
            throw Refusal.badArgument("a chunk has %d bytes; send whole doubles, of 8 bytes each.", chunk.size());
        }
        DoubleBuffer doubles =
                chunk.asReadOnlyByteBuffer().order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
        while (doubles.hasRemaining()) {
            if (array == arrays.size()) {
                throw Refusal.badArgument("the stream has more values than its header counts; mend the counts.");
            }
            double[] values = arrays.get(array).values();
            int count = Math.min(doubles.remaining(), values.length - offset);
            doubles.get(values, offset, count);
            offset += count;
            skipFull();
        }
    }

    @Override
    public List<FieldValues> whole() {
        if (array < arrays.size()) {
            FieldValues cut = arrays.get(array);
            throw Refusal.badArgument(
                    "the stream ended after %d of the %d values of %s; send them all, as 8-byte doubles.",
                    offset, cut.values().length, cut.name());
        }
        return arrays;
    }

    private void skipFull() {
        while (array < arrays.size() && offset == arrays.get(array).values().length) {
            array++;
            offset = 0;
        }
    }
}
