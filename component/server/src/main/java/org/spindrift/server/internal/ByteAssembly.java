package org.spindrift.server.internal;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import org.spindrift.coupling.Refusal;

/** Fills a snapshot of the size that a header announced. */
public final class ByteAssembly implements Assembly<byte[]> {
    private final ByteBuffer bytes;

    public ByteAssembly(long size) {
        if (size < 0 || size > Integer.MAX_VALUE - 8) {
            throw Refusal.badArgument("no snapshot has %d bytes; give the size that Snapshot announced.", size);
        }
        bytes = ByteBuffer.allocate((int) size);
    }

    @Override
    public void add(ByteString chunk) {
        if (chunk.size() > bytes.remaining()) {
            throw Refusal.badArgument("the stream has more than the %d bytes that its header gives.", bytes.capacity());
        }
        chunk.copyTo(bytes);
    }

    @Override
    public byte[] whole() {
        if (bytes.hasRemaining()) {
            throw Refusal.badArgument(
                    "the stream ended after %d of the snapshot's %d bytes; send them all.",
                    bytes.position(), bytes.capacity());
        }
        return bytes.array();
    }
}
