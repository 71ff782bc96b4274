package org.spindrift.regrid.internal;

/** Cuts cells of one grid along the cells of another. It holds scratch space, so each thread needs its own. */
interface Cutter {
    /** Takes the pieces. One pair of cells may give several, and a piece may have no area. */
    @FunctionalInterface
    interface Pieces {
        /** The outline is scratch space, valid during the call. */
        void accept(int otherCell, Outline piece);
    }

    void cut(int cell, Pieces pieces);
}
