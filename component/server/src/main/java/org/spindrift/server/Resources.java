package org.spindrift.server;

import java.nio.file.Path;

/** The files and the memory that a server shares out among its clients, and the limits on them. */
record Resources(Root root, Limits limits, Memory memory) {
    /** Returns the allowance of an instance whose memory is held in this share. */
    Allowance allowance(Memory.Share share) {
        return new Allowance() {
            @Override
            public Path admit(Path file) {
                return root.admit(file);
            }

            @Override
            public void claim(String what, long cells, long bytes) {
                limits.admitCells(cells, what);
                share.claim(bytes, what);
            }

            @Override
            public void check(String what, long cells, long bytes) {
                try (Memory.Share passing = memory.share()) {
                    allowance(passing).claim(what, cells, bytes);
                }
            }
        };
    }
}
