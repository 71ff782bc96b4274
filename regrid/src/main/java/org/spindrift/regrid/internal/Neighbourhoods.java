package org.spindrift.regrid.internal;

/** For each cell, the cells that share a corner with it. */
@FunctionalInterface
interface Neighbourhoods {
    /** Adds the cell and its neighbours, as far as they are included, to an empty list. */
    void around(int cell, IntList found);

    static Neighbourhoods of(Geometry geometry, boolean[] included, int threads) {
        if (!(geometry instanceof BoxCells boxes)) {
            return new Corners(geometry.polygons(), included, threads)::around;
        }
        int[][] columns = beside(boxes.columns());
        int[][] rows = beside(boxes.rows());
        return (cell, found) -> {
            for (int row : rows[cell / columns.length]) {
                for (int column : columns[cell % columns.length]) {
                    if (included[row * columns.length + column]) {
                        found.add(row * columns.length + column);
                    }
                }
            }
        };
    }

    private static int[][] beside(Axis axis) {
        int[][] beside = new int[axis.size()][0];
        for (int rank = 0; rank < axis.ranks(); rank++) {
            IntList found = new IntList();
            for (int other = rank - 1; other <= rank + 1; other++) {
                if (axis.closed() || (other >= 0 && other < axis.ranks())) {
                    found.include(axis.index(Math.floorMod(other, axis.ranks())));
                }
            }
            beside[axis.index(rank)] = found.toArray();
        }
        return beside;
    }
}
