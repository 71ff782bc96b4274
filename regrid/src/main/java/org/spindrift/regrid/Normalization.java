package org.spindrift.regrid;

/** What the integral over a destination cell is divided by. */
public enum Normalization {
    /** The cell's whole area: value times area is the amount that arrived. */
    DESTAREA,
    /** The area that active source cells cover: the value is a mean, and a constant stays constant. */
    FRACAREA,
    /** Nothing: the value is the integral. */
    NONE
}
