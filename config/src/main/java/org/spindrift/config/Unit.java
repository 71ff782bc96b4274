package org.spindrift.config;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A unit as models and their files spell it: {@code W m-2}, {@code W/m^2}, {@code W/M**2}, {@code kg/(m2 s)}, {@code
 * deg C}. In SI units a value is {@code scale * value + offset}; the other components are the powers of kilogram,
 * metre, second, kelvin and radian.
 */
public final class Unit {
    private static final int LONGEST = 80;
    private static final double WATER_DENSITY = 1000;
    private static final Unit ONE = new Unit(1, 0, new int[5]);
    private static final Pattern TEMPERATURE =
            Pattern.compile("(?i)(?:deg(?:rees?)?|°)?[ _]?(c|celsius|centigrade|k|kelvins?|f|fahrenheit)");
    private static final Pattern TOKEN =
            Pattern.compile("[ .*·]*(/|per )? *(?:(\\()|(\\d+(?:\\.\\d*)?(?:[eE][+-]?\\d{1,3})?)|([A-Za-z_%°]+))");
    private static final Pattern POWER = Pattern.compile("(?:\\^|\\*\\*)?(?:([+-]?\\d)|[({]([+-]?\\d)[)}])");
    /** Keys are in lower case: old files shout their units, and no two that are used here differ by case alone. */
    private static final Map<String, Unit> SYMBOLS = symbols();

    private final double scale;
    private final double offset;
    private final int[] powers;

    private Unit(double scale, double offset, int[] powers) {
        this.scale = scale;
        this.offset = offset;
        this.powers = powers;
    }

    /**
     * Returns the conversion between two units. A rate of depth of liquid water, such as {@code mm/day}, converts to a
     * mass flux.
     *
     * @throws IllegalArgumentException if either is unreadable, or their dimensions differ
     */
    public static Conversion conversion(String from, String to) {
        Unit source = parse(from);
        Unit target = parse(to);
        if (source.measuresTheSameAs(of(1, 0, 1, -1)) && target.measuresTheSameAs(of(1, 1, -2, -1))) {
            source = source.times(of(WATER_DENSITY, 1, -3, 0), 1);
        }
        if (!source.measuresTheSameAs(target)) {
            throw new IllegalArgumentException("\"" + from.trim() + "\" cannot be converted to " + to.trim() + ".");
        }
        return new Conversion(source.scale / target.scale, (source.offset - target.offset) / target.scale);
    }

    private static Unit parse(String text) {
        if (text.trim().length() > LONGEST) {
            throw unreadable(text.trim().substring(0, LONGEST) + "...");
        }
        String plain = Normalizer.normalize(text.replace('º', '°'), Normalizer.Form.NFKC)
                .replace('−', '-')
                .trim();
        Matcher temperature = TEMPERATURE.matcher(plain);
        if (temperature.matches()) {
            int[] kelvin = {0, 0, 0, 1, 0};
            return switch (Character.toLowerCase(temperature.group(1).charAt(0))) {
                case 'c' -> new Unit(1, 273.15, kelvin);
                case 'f' -> new Unit(5.0 / 9, 459.67 * 5 / 9, kelvin);
                default -> new Unit(1, 0, kelvin);
            };
        }
        Unit unit = plain.equals("(0 - 1)") || plain.equals("-") ? ONE : product(plain, text.trim());
        if (!(unit.scale > 0 && Double.isFinite(unit.scale))) {
            throw unreadable(text.trim());
        }
        return unit;
    }

    /** Reads factors from left to right; a slash divides by the one factor that follows it. */
    private static Unit product(String text, String whole) {
        Unit product = ONE;
        int position = 0;
        while (position < text.length()) {
            Matcher token = TOKEN.matcher(text).region(position, text.length());
            if (!token.lookingAt()) {
                throw unreadable(whole);
            }
            position = token.end();
            Unit factor;
            if (token.group(2) != null) {
                int close = text.indexOf(')', position);
                factor = close < 0
                        ? null
                        : product(text.substring(position, close).trim(), whole);
                position = close + 1;
            } else if (token.group(3) != null) {
                factor = of(Double.parseDouble(token.group(3)), 0, 0, 0);
            } else {
                factor = SYMBOLS.get(token.group(4).toLowerCase(Locale.ROOT));
            }
            if (factor == null) {
                throw unreadable(whole);
            }
            int power = 1;
            Matcher exponent = POWER.matcher(text).region(position, text.length());
            if (exponent.lookingAt()) {
                power = Integer.parseInt(exponent.group(exponent.group(1) == null ? 2 : 1));
                position = exponent.end();
            }
            product = product.times(factor, token.group(1) == null ? power : -power);
        }
        return product;
    }

    private static IllegalArgumentException unreadable(String text) {
        return new IllegalArgumentException("\"" + text + "\" is not a known unit.");
    }

    private boolean measuresTheSameAs(Unit other) {
        return Arrays.equals(powers, other.powers);
    }

    private Unit times(Unit factor, int power) {
        int[] sum = powers.clone();
        for (int i = 0; i < sum.length; i++) {
            sum[i] += power * factor.powers[i];
        }
        double size = StrictMath.pow(factor.scale, Math.abs(power));
        return new Unit(power < 0 ? scale / size : scale * size, 0, sum);
    }

    private static Unit of(double scale, int kilogram, int metre, int second) {
        return new Unit(scale, 0, new int[] {kilogram, metre, second, 0, 0});
    }

    private static Map<String, Unit> symbols() {
        Map<String, Unit> symbols = new HashMap<>();
        define(symbols, ONE, "fraction", "none", "dimensionless", "unitless");
        define(symbols, of(1e-2, 0, 0, 0), "%", "percent");
        define(symbols, of(1e-3, 0, 0, 0), "psu", "ppt", "pss");
        define(symbols, of(1, 1, 0, 0), "kg", "kilogram", "kilograms");
        define(symbols, of(1e-3, 1, 0, 0), "g", "gr", "gram", "grams");
        define(symbols, of(1, 0, 1, 0), "m", "meter", "meters", "metre", "metres");
        define(symbols, of(1e3, 0, 1, 0), "km");
        define(symbols, of(1e-2, 0, 1, 0), "cm", "centimeter", "centimeters", "centimetre", "centimetres");
        define(symbols, of(1e-3, 0, 1, 0), "mm");
        define(symbols, of(1, 0, 0, 1), "s", "sec", "second", "seconds");
        define(symbols, of(60, 0, 0, 1), "min", "minute", "minutes");
        define(symbols, of(3600, 0, 0, 1), "h", "hr", "hour", "hours");
        define(symbols, of(86_400, 0, 0, 1), "d", "day", "days");
        define(symbols, of(365.25 * 86_400, 0, 0, 1), "yr", "year", "years");
        define(symbols, of(1852.0 / 3600, 0, 1, -1), "kt", "kts", "knot", "knots");
        define(symbols, of(1, 1, 1, -2), "n", "newton", "newtons");
        define(symbols, of(1e-5, 1, 1, -2), "dyn", "dyne", "dynes");
        define(symbols, of(1, 1, -1, -2), "pa", "pascal", "pascals");
        define(symbols, of(1e2, 1, -1, -2), "hpa", "mb", "mbar", "millibar", "millibars");
        define(symbols, of(1e3, 1, -1, -2), "kpa");
        define(symbols, of(1e4, 1, -1, -2), "dbar");
        define(symbols, of(1e5, 1, -1, -2), "bar");
        define(symbols, of(101_325, 1, -1, -2), "atm");
        define(symbols, of(1, 1, 2, -2), "j", "joule", "joules");
        define(symbols, of(1, 1, 2, -3), "w", "watt", "watts");
        define(symbols, of(1e3, 1, 2, -3), "kw");
        define(symbols, new Unit(1, 0, new int[] {0, 0, 0, 1, 0}), "k");
        define(symbols, new Unit(1, 0, new int[] {0, 0, 0, 0, 1}), "rad", "radian", "radians");
        define(symbols, new Unit(Math.PI / 180, 0, new int[] {0, 0, 0, 0, 1}), "deg", "degree", "degrees", "°");
        return Map.copyOf(symbols);
    }

    private static void define(Map<String, Unit> symbols, Unit unit, String... names) {
        for (String name : names) {
            symbols.put(name, unit);
        }
    }
}
