package org.spindrift.server;

import java.time.Duration;
import org.spindrift.config.InputException;
import org.spindrift.coupling.Refusal;

/**
 * What a server gives its clients at most. A request beyond a limit is refused before anything is allocated for it.
 *
 * @param gridCells cells in one grid or mesh
 * @param messageBytes bytes in one gRPC message; arrays are chunked, so only BMI calls come near it
 * @param instances instances in memory at once
 * @param memoryBytes estimated bytes held by all instances, their grids, and the arrays in transit
 * @param idleTime how long an instance may go without a call before it is checkpointed and leaves memory
 */
public record Limits(int gridCells, int messageBytes, int instances, long memoryBytes, Duration idleTime) {
    /** Every server accepts messages of this size, so clients can choose a chunk size without asking. */
    public static final int SMALLEST_MESSAGE_BYTES = 1 << 20;

    public Limits {
        require(gridCells >= 1, "--max-grid-cells is " + gridCells + "; give 1 or more.");
        require(
                messageBytes >= SMALLEST_MESSAGE_BYTES,
                "--max-message is " + messageBytes + " bytes; give 1MiB or more.");
        require(instances >= 1, "--max-instances is " + instances + "; give 1 or more.");
        require(memoryBytes >= 1, "--max-memory is " + memoryBytes + " bytes; give more than 0.");
        require(idleTime.compareTo(Duration.ZERO) > 0, "--idle-time must be longer than 0.");
    }

    /** Returns 10 million cells, 64 MiB messages, 16 instances, three quarters of the heap, and one hour. */
    public static Limits defaults() {
        return new Limits(10_000_000, 64 << 20, 16, Runtime.getRuntime().maxMemory() / 4 * 3, Duration.ofHours(1));
    }

    /** Refuses a grid, or a field on it, with too many cells. */
    void admitCells(long cells, String what) {
        if (cells > gridCells) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    "%s has %d cells, and the server takes %d; use a coarser grid, or raise --max-grid-cells.",
                    what,
                    cells,
                    gridCells);
        }
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new InputException(message);
        }
    }
}
