package org.spindrift.regrid.internal;

/** Cuts cells of one grid along the cells of another. It holds scratch space, so each thread needs its own. */
interface Cutter {
    /** Takes the pieces. One pair of cells may give several, and a piece may have no area. */
    @FunctionalInterface
    interface Pieces {
        /** The outline is scratch space, valid during the call. */
        void accept(int otherCell, Outline piece);
    }

    /** Takes the areas of the pieces. */
    @FunctionalInterface
    interface Areas extends Pieces {
        void accept(int otherCell, double area);

        @Override
        default void accept(int otherCell, Outline piece) {
            accept(otherCell, piece.area());
        }
    }

    void cut(int cell, Pieces pieces);

    /** Finds the areas alone, which may be quicker or more exact. */
    default void measure(int cell, Areas areas) {
        cut(cell, areas);
    }
}
