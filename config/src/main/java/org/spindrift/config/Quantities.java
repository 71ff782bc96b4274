package org.spindrift.config;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ucar.units.Unit;
import ucar.units.UnitException;
import ucar.units.UnitFormatManager;

/** Numbers with units, as people write them: {@code 2 km}, {@code 10 m2/s}, {@code 1.0D-4 s-1}, {@code 5 °C}. */
final class Quantities {
    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?(?:\\d[\\d_]*\\.?\\d*|\\.\\d+)(?:[eEdD][-+]?\\d+)?)\\s*(.*)");
    private static final Pattern UNIT = Pattern.compile("(1?/)?\\s*[\\p{L}°%][\\p{L}\\d°%_ ./*^()²³⁻¹·-]{0,40}");
    private static final Map<String, String> SPELLINGS = Map.of(
            "²", "2", "³", "3", "⁻", "-", "¹", "1", "·", " ", "°C", "degC", "g/kg", "psu", "PSU", "psu", "ppt", "psu");

    private Quantities() {}

    /** Whether the text is a number, alone or followed by what can only be a unit. */
    static boolean isQuantity(String text) {
        Matcher parts = QUANTITY.matcher(text.replace('−', '-'));
        return parts.matches() && parts.group(2).matches("([\\p{L}°,].*)?");
    }

    /** Returns the value in the given unit, which is also the unit of a bare number. */
    static double parse(String text, String unit) {
        Matcher parts = QUANTITY.matcher(text.replace('−', '-'));
        if (!parts.matches()
                || !(parts.group(2).isEmpty() || UNIT.matcher(parts.group(2)).matches())) {
            String comma = text.contains(",") ? ", with a decimal point and no commas" : "";
            throw refusal(text, "give a number" + (unit.isEmpty() ? "" : " in " + unit) + comma);
        }
        double number = Double.parseDouble(parts.group(1).replace("_", "").replaceAll("[dD]", "e"));
        String given = spelling(parts.group(2));
        double value = given.isEmpty() || given.equals(spelling(unit)) ? number : convert(text, number, given, unit);
        if (!Double.isFinite(value)) {
            throw refusal(text, "give a finite number");
        }
        return value;
    }

    private static String spelling(String unit) {
        String plain = unit.startsWith("/") ? "1" + unit : unit;
        for (Map.Entry<String, String> spelling : SPELLINGS.entrySet()) {
            plain = plain.replace(spelling.getKey(), spelling.getValue());
        }
        return plain;
    }

    private static double convert(String text, double number, String given, String unit) {
        if (unit.isEmpty()) {
            throw refusal(text, "give a number without a unit");
        }
        try {
            Unit from = UnitFormatManager.instance().parse(given);
            Unit to = UnitFormatManager.instance().parse(unit);
            // UDUNITS also calls a unit and its reciprocal compatible.
            if (from.getDerivedUnit().equals(to.getDerivedUnit())) {
                // Rounding to the digits that a double is sure of makes 1.1 km the same number as 1100 m.
                return new BigDecimal(from.convertTo(number, to), new MathContext(15)).doubleValue();
            }
        } catch (UnitException | RuntimeException | ucar.units.TokenMgrError unknown) {
            throw refusal(text, "give it in " + unit + ", since the unit " + given + " is not known");
        }
        throw refusal(text, "give it in " + unit + " or a unit that converts to that");
    }

    private static KeyException refusal(String text, String mend) {
        return new KeyException("", "is \"" + text + "\"; " + mend + ".");
    }
}
