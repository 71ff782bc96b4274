package org.spindrift.coupling;

/**
 * One field on one grid.
 *
 * @param name a CF standard name or an alias from the field table; it also fixes the sign
 * @param unit such as {@code W m-2} or {@code degC}; empty for the unit that goes with the name
 * @param values one for each cell, in the grid's order
 */
public record FieldValues(String name, String unit, double[] values) {
    /** Returns values in the unit that goes with the name. */
    public static FieldValues of(String name, double[] values) {
        return new FieldValues(name, "", values);
    }
}
