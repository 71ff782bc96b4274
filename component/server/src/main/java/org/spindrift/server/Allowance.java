package org.spindrift.server;

import java.nio.file.Path;

/** What one instance may open and allocate. Each method throws to refuse, so call it before the deed. */
public interface Allowance {
    /** Returns the file to open in place of this one, if it lies under the server's root. */
    Path admit(Path file);

    /**
     * Asks to build something on a grid, and to keep it for the life of the instance.
     *
     * @param what such as {@code the ocean's mesh}, for the refusal
     * @param bytes an estimate of the memory that it takes
     */
    void claim(String what, long cells, long bytes);

    /** Asks, before a file is read, whether there is room for what it holds. Keeps nothing. */
    void check(String what, long cells, long bytes);
}
