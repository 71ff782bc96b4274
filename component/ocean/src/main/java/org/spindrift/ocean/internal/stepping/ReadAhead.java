package org.spindrift.ocean.internal.stepping;

import java.util.List;
import org.spindrift.ocean.internal.state.ColumnLayout;

/**
 * Brings the fields of a sweep into the cache, a batch of elements at a time, by reading one value of each cache line.
 * Java has no prefetch instruction, and a kernel that meets a dozen short streams waits for each of them in turn.
 */
final class ReadAhead {
    static final int BATCH = 8;

    /** Most neighbours of an element lie within this distance along the space-filling curve. */
    private static final int NEIGHBOURHOOD = 32;

    private static final int DOUBLES_PER_LINE = 8;

    private final ColumnLayout layout;
    private final List<double[]> ofNeighbours;
    private final List<double[]> own;

    /** Takes the fields that the sweep also reads in neighbours, and those that it uses in the element alone. */
    ReadAhead(ColumnLayout layout, List<double[]> ofNeighbours, List<double[]> own) {
        this.layout = layout;
        this.ofNeighbours = ofNeighbours;
        this.own = own;
    }

    /** Reads for the batch that begins at an element. The caller stores the result, or the JIT would drop the reads. */
    long read(int element, int end) {
        return read(ofNeighbours, element + NEIGHBOURHOOD, end) | read(own, element, end);
    }

    private long read(List<double[]> fields, int element, int end) {
        int from = layout.at(Math.min(element, end), 0);
        int to = layout.at(Math.min(element + BATCH, end), 0);
        long bits = 0;
        for (double[] field : fields) {
            for (int index = from; index < to; index += DOUBLES_PER_LINE) {
                bits |= Double.doubleToRawLongBits(field[index]);
            }
        }
        return bits;
    }
}
