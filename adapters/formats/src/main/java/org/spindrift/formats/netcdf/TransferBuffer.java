package org.spindrift.formats.netcdf;

import java.nio.ByteBuffer;

/** Each thread's one buffer between arrays and files: outside the heap, which saves a copy, and within the cache. */
final class TransferBuffer {
    static final int BYTES = 1 << 18;

    private static final ThreadLocal<ByteBuffer> BUFFERS = new ThreadLocal<>();

    private TransferBuffer() {}

    static ByteBuffer get() {
        ByteBuffer buffer = BUFFERS.get();
        if (buffer == null) {
            buffer = ByteBuffer.allocateDirect(BYTES);
            BUFFERS.set(buffer);
        }
        return buffer;
    }
}
