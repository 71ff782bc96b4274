package org.spindrift.coupling;

/**
 * A field that a partner asks for.
 *
 * @param name a CF standard name or an alias from the field table; it also fixes the sign
 * @param unit the unit wanted; empty for the one that goes with the name
 */
public record FieldRequest(String name, String unit) {
    /** Asks for a field in the unit that goes with the name. */
    public static FieldRequest of(String name) {
        return new FieldRequest(name, "");
    }
}
