package org.spindrift.server.internal;

import com.google.protobuf.ByteString;

/** Puts the chunks of a stream together again. */
public interface Assembly<T> {
    /** Takes the next chunk, or refuses one that goes beyond what the header announced. */
    void add(ByteString chunk);

    /** Returns the whole, or refuses if a part is missing. */
    T whole();
}
