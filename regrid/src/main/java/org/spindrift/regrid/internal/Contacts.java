package org.spindrift.regrid.internal;

/**
 * Which cells of a grid have a true overlap, and which a strip along a shared edge that rounding has moved. A cell with
 * nothing but strips is not mapped. Threads only ever write true, so their order does not matter.
 */
record Contacts(boolean[] meets, boolean[] touches) {
    Contacts(int cells) {
        this(new boolean[cells], new boolean[cells]);
    }

    void mark(int cell, boolean strip) {
        (strip ? touches : meets)[cell] = true;
    }

    private boolean anyOnlyTouches() {
        for (int cell = 0; cell < touches.length; cell++) {
            if (touches[cell] && !meets[cell]) {
                return true;
            }
        }
        return false;
    }

    /**
     * The overlaps without the cells that only touch. Each of their strips lies in a cell of the other grid, whose
     * overlaps share it, so that they still sum to its area.
     */
    static SparseMatrix withoutTouching(SparseMatrix areas, Contacts columns, Contacts rows) {
        if (!columns.anyOnlyTouches() && !rows.anyOnlyTouches()) {
            return areas;
        }
        SparseMatrix kept = SparseMatrix.build(areas.rowCount(), areas.columnCount(), 1, () -> (index, row) -> {
            for (int k = areas.start()[index]; rows.meets[index] && k < areas.start()[index + 1]; k++) {
                if (columns.meets[areas.columns()[k]]) {
                    row.add(areas.columns()[k], areas.values()[k]);
                }
            }
        });
        SparseMatrix.Margins before = areas.margins(1);
        SparseMatrix.Margins after = kept.margins(1);
        for (int row = 0; row < kept.rowCount(); row++) {
            for (int k = kept.start()[row]; k < kept.start()[row + 1]; k++) {
                int column = kept.columns()[k];
                kept.values()[k] *= before.rows()[row] / after.rows()[row];
                kept.values()[k] *= before.columns()[column] / after.columns()[column];
            }
        }
        return kept;
    }
}
