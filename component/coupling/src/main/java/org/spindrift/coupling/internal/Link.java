package org.spindrift.coupling.internal;

/** What carries fields between a partner's grid and a component's. It follows from the two grids, and has no state. */
public interface Link {
    /** Returns, for each of the partner's cells, whether its values are used. The caller leaves the array unchanged. */
    boolean[] usedCells();
}
