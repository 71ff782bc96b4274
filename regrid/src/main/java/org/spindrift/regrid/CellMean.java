package org.spindrift.regrid;

/** What the value of a source cell is the mean of, where the destination covers only part of the cell. */
public enum CellMean {
    /** Of the covered part: exactly value times covered area arrives, and such cells are first-order accurate. */
    COVERED_PART,
    /** Of the whole cell: the covered part gets what the field's slope puts there, and keeps its full order. */
    WHOLE_CELL
}
