package org.spindrift.config;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers with units, as people write them: {@code 2 km}, {@code 10 m2/s}, {@code 1.0D-4 s-1}, {@code 5 °C}. */
public final class Quantities {
    private static final Pattern QUANTITY =
            Pattern.compile("([-+]?(?:\\d[\\d_]*\\.?\\d*|\\.\\d+)(?:[eEdD][-+]?\\d+)?)\\s*(.*)");
    private static final MathContext SURE_DIGITS = new MathContext(15);

    private Quantities() {}

    /** Whether the text is a number, alone or followed by what can only be a unit. */
    static boolean isQuantity(String text) {
        Matcher parts = QUANTITY.matcher(text.replace('−', '-'));
        return parts.matches() && parts.group(2).matches("([\\p{L}°,].*)?");
    }

    /**
     * Returns the value in the given unit, which is also the unit of a bare number.
     *
     * @throws InputException if the text is no such quantity
     */
    public static double parse(String text, String unit) {
        try {
            return read(text.strip(), unit);
        } catch (KeyException refusal) {
            throw new InputException("the value " + refusal.getMessage(), refusal);
        }
    }

    static double read(String text, String unit) {
        Matcher parts = QUANTITY.matcher(text.replace('−', '-'));
        if (!parts.matches() || !parts.group(2).matches("((1?/|[\\p{L}°º%]).*)?")) {
            String comma = text.contains(",") ? ", with a decimal point and no commas" : "";
            throw refusal(text, "give a number" + (unit.isEmpty() ? "" : " in " + unit) + comma);
        }
        double number = Double.parseDouble(parts.group(1).replace("_", "").replaceAll("[dD]", "e"));
        double value = parts.group(2).isEmpty() ? number : convert(text, number, parts.group(2), unit);
        if (!Double.isFinite(value)) {
            throw refusal(text, "give a finite number");
        }
        return value;
    }

    private static double convert(String text, double number, String given, String unit) {
        if (unit.isEmpty()) {
            throw refusal(text, "give a number without a unit");
        }
        Conversion conversion;
        try {
            conversion = Unit.conversion(given.replaceAll("(?<=/ ?)(degC|°C)", "K"), unit);
        } catch (IllegalArgumentException unfit) {
            throw refusal(text, "give it in " + unit + " or a unit that converts to that");
        }
        double value = conversion.apply(number);
        // Rounding to the digits that a double is sure of makes 1.1 km the same number as 1100 m.
        return value == number || !Double.isFinite(value) ? value : new BigDecimal(value, SURE_DIGITS).doubleValue();
    }

    private static KeyException refusal(String text, String mend) {
        return new KeyException("", "is \"" + text + "\"; " + mend + ".");
    }
}
