package org.spindrift.server.internal;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.spindrift.coupling.FieldValues;

/** Cuts arrays into the chunks of a stream. There is always a first chunk, to go with the header. */
public final class Chunks {
    /** Small enough to stay in the processor's cache on its way through gRPC. */
    public static final int BYTES = 256 << 10;

    private Chunks() {}

    /** Returns views of the bytes. */
    public static Iterator<ByteString> ofBytes(byte[] bytes) {
        return IntStream.rangeClosed(0, Math.max(0, bytes.length - 1) / BYTES)
                .map(chunk -> chunk * BYTES)
                .mapToObj(from -> UnsafeByteOperations.unsafeWrap(bytes, from, Math.min(BYTES, bytes.length - from)))
                .iterator();
    }

    /** Returns the arrays, joined, as little-endian doubles. The chunks share a buffer: send each before the next. */
    public static Iterator<ByteString> ofArrays(List<FieldValues> arrays) {
        return new DoubleChunks(arrays.stream().map(FieldValues::values).toList());
    }

    private static final class DoubleChunks implements Iterator<ByteString> {
        private final List<double[]> arrays;
        private final byte[] buffer;
        private long bytesLeft;
        private boolean begun;
        private int array;
        private int offset;

        DoubleChunks(List<double[]> arrays) {
            this.arrays = arrays;
            this.bytesLeft = Double.BYTES
                    * arrays.stream().mapToLong(values -> values.length).sum();
            this.buffer = new byte[(int) Math.min(BYTES, bytesLeft)];
        }

        @Override
        public boolean hasNext() {
            return !begun || bytesLeft > 0;
        }

        @Override
        public ByteString next() {
            int size = (int) Math.min(BYTES, bytesLeft);
            var doubles = ByteBuffer.wrap(buffer, 0, size)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asDoubleBuffer();
            while (doubles.hasRemaining()) {
                double[] values = arrays.get(array);
                int count = Math.min(doubles.remaining(), values.length - offset);
                doubles.put(values, offset, count);
                offset += count;
                if (offset == values.length) {
                    array++;
                    offset = 0;
                }
            }
            begun = true;
            bytesLeft -= size;
            return UnsafeByteOperations.unsafeWrap(buffer, 0, size);
        }
    }
}
