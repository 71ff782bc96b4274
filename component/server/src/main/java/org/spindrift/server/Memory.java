package org.spindrift.server;

import org.spindrift.coupling.Refusal;

/** The account of what clients have made the server allocate. Bytes are claimed here first. Thread-safe. */
final class Memory {
    private final long limit;
    private long claimed;

    Memory(long limit) {
        this.limit = limit;
    }

    /** Opens a share of the account, holding nothing yet. */
    Share share() {
        return new Share();
    }

    synchronized long claimed() {
        return claimed;
    }

    /** Bytes that are given back together. */
    final class Share implements AutoCloseable {
        private long held;

        /** Claims more bytes, or refuses. */
        void claim(long bytes, String purpose) {
            synchronized (Memory.this) {
                if (bytes > limit - claimed) {
                    throw Refusal.of(
                            Refusal.Kind.TOO_LARGE,
                            "%s needs about %.1f MiB, and %.1f of the server's %.1f MiB are free; "
                                    + "finalize an instance, or raise --max-memory.",
                            purpose,
                            bytes / 0x1p20,
                            (limit - claimed) / 0x1p20,
                            limit / 0x1p20);
                }
                claimed += bytes;
                held += bytes;
            }
        }

        @Override
        public void close() {
            synchronized (Memory.this) {
                claimed -= held;
                held = 0;
            }
        }
    }
}
