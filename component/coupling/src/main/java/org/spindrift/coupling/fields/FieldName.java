package org.spindrift.coupling.fields;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spindrift.config.Conversion;
import org.spindrift.config.Spelling;
import org.spindrift.config.Unit;
import org.spindrift.coupling.Refusal;

/**
 * A name under which a field travels. An alias is not always a pure rename, so each has its own unit and sign.
 *
 * @param unit the unit of values that come with this name and state none
 * @param sign 1, or -1 if the name counts the other way than the field
 */
public record FieldName(String name, Field field, String unit, int sign, Origin origin) {
    /** Who uses a name. */
    public enum Origin {
        CF,
        CMEPS,
        ADCIRC,
        SCHISM,
        SPINDRIFT
    }

    private static final int LONGEST_QUOTE = 120;
    private static final List<FieldName> ALL = Aliases.all();
    private static final Map<String, FieldName> BY_NAME =
            ALL.stream().collect(Collectors.toUnmodifiableMap(FieldName::name, name -> name));

    /** Returns every name in the table. */
    public static List<FieldName> all() {
        return ALL;
    }

    /** Looks a name up. Blanks around it, as Fortran pads them, do not count. */
    public static Optional<FieldName> find(String name) {
        return Optional.ofNullable(BY_NAME.get(name.trim()));
    }

    /**
     * Looks a name up.
     *
     * @throws Refusal if the table lacks it, with the nearest name that it has
     */
    public static FieldName of(String name) {
        return find(name).orElseThrow(() -> unknown(name));
    }

    /**
     * Returns the conversion from values under this name to the field's own unit and sign.
     *
     * @param givenUnit the unit of the values; blank for the one that goes with the name
     * @throws Refusal if the unit is unreadable or of another dimension
     */
    public Conversion conversion(String givenUnit) {
        String text = givenUnit.trim().isEmpty() ? unit : givenUnit;
        try {
            Conversion conversion = Unit.conversion(text, field.unit());
            return new Conversion(sign * conversion.factor(), sign * conversion.offset());
        } catch (IllegalArgumentException e) {
            throw Refusal.badArgument(
                    "%s cannot be in this unit: %s Give it in %s.", name, String.valueOf(e.getMessage()), unit);
        }
    }

    private static Refusal unknown(String name) {
        String quoted = name.substring(0, Math.min(name.length(), LONGEST_QUOTE));
        String hint =
                Spelling.hint(quoted.trim(), ALL.stream().map(FieldName::name).toList());
        return Refusal.badArgument(
                "there is no field \"%s\"%s docs/fields.md lists them all.",
                quoted, hint.substring(0, hint.indexOf('?') + 1));
    }
}
