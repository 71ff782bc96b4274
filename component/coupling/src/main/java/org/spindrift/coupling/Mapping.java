package org.spindrift.coupling;

/** How a field is carried from one grid to another. */
public enum Mapping {
    /** Keeps the integral; constant within each cell of the source. */
    CONSERVATIVE,

    /** Keeps the integral, and follows the slope across the cells of the source. May overshoot. */
    SECOND_ORDER,

    /** Keeps the integral; linear within each cell of the source, and within the range of the cells around it. */
    BOUNDED,

    /** Interpolates between the centres of the source's cells. Does not keep the integral. */
    BILINEAR,

    /** Takes the value of the nearest cell. Does not keep the integral. */
    NEAREST;

    /** Returns whether it keeps the integral. */
    public boolean conserves() {
        return this != BILINEAR && this != NEAREST;
    }
}
