package org.spindrift.regrid.internal;

/** Finds the nearest of some chosen points. The chord orders points as the great circle does. */
public final class NearestCells {
    private final BoxTree tree;

    /** Takes the points as triples, and which of them to choose from. */
    public NearestCells(double[] xyz, boolean[] chosen) {
        tree = BoxTree.ofPoints(xyz, BoxTree.chosen(chosen));
    }

    /** The nearest chosen point, or -1 if none was chosen. A tie is settled by place, not by order. */
    public int to(Vector point) {
        return tree.nearest(point);
    }
}
