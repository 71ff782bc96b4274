package org.spindrift.ocean.internal.state;

/**
 * A fixed number of values, the slots, for each element. Within a block of consecutive elements the same slot is
 * contiguous, so that depth-integrated kernels run over elements in vectors and still read memory in one stream.
 */
public record Sheet(int slots, double[] values) {
    /** The elements of a block; a multiple of every vector length. The last block may have unused places. */
    public static final int BLOCK = 8;

    public static Sheet of(int elements, int slots) {
        return new Sheet(slots, new double[ColumnLayout.MARGIN + Math.multiplyExact(blocks(elements) * BLOCK, slots)]);
    }

    public static int blocks(int elements) {
        return (elements + BLOCK - 1) / BLOCK;
    }

    public int index(int element, int slot) {
        int place = element & (BLOCK - 1);
        return ColumnLayout.MARGIN + (element - place) * slots + slot * BLOCK + place;
    }

    public double get(int element, int slot) {
        return values[index(element, slot)];
    }

    public void set(int element, int slot, double value) {
        values[index(element, slot)] = value;
    }
}
