package org.spindrift.partners.internal.replay;

import java.util.Optional;
import org.spindrift.config.Conversion;
import org.spindrift.config.InputException;
import org.spindrift.coupling.Refusal;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.fields.FieldName;

/**
 * What a variable or a constant measures: a name of the field table, or the dew point, which is read as a temperature
 * and stands in for the humidity.
 */
record Quantity(FieldName name, boolean isDewPoint) {
    private static final String DEW_POINT = "dew_point_temperature";
    private static final double HUMIDITY_UNDERSHOOT = -1e-3;

    static Optional<Quantity> find(String name) {
        return name.equals(DEW_POINT)
                ? Optional.of(new Quantity(FieldName.of(Field.AIR_TEMPERATURE.standardName()), true))
                : FieldName.find(name).map(found -> new Quantity(found, false));
    }

    static Quantity of(String name) {
        try {
            return find(name).orElseGet(() -> new Quantity(FieldName.of(name), false));
        } catch (Refusal unknown) {
            throw new InputException(String.valueOf(unknown.getMessage()), unknown);
        }
    }

    /** Returns the field that this gives. */
    Field supplies() {
        return isDewPoint ? Field.SPECIFIC_HUMIDITY : name.field();
    }

    /** Returns the field whose unit and plausible range the converted values have. */
    Field readAs() {
        return name.field();
    }

    /** Returns the conversion from a unit, "" being that of the name, or throws {@link IllegalArgumentException}. */
    Conversion conversion(String unit) {
        try {
            return name.conversion(unit);
        } catch (Refusal unsuitable) {
            throw new IllegalArgumentException(unsuitable.getMessage(), unsuitable);
        }
    }

    /** The corrections of a reanalysis leave the humidity of very cold air a little below zero. That is dry air. */
    double withoutUndershoot(double value) {
        return readAs() == Field.SPECIFIC_HUMIDITY && value > HUMIDITY_UNDERSHOOT ? Math.max(0, value) : value;
    }

    boolean isPlausible(double value) {
        return value >= readAs().minimum() && value <= readAs().maximum();
    }
}
