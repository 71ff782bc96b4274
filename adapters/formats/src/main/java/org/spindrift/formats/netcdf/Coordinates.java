package org.spindrift.formats.netcdf;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;

/** Recognises horizontal coordinates by their attributes, and reads them in degrees or metres. */
public final class Coordinates {
    private static final Set<String> EAST =
            Set.of("degreeseast", "degreeeast", "degreese", "degreee", "degreeslongitude");
    private static final Set<String> NORTH =
            Set.of("degreesnorth", "degreenorth", "degreesn", "degreen", "degreeslatitude");
    private static final Set<String> LONGITUDE_NAMES = Set.of("lon", "longitude", "long", "navlon", "geolon", "tlong");
    private static final Set<String> LATITUDE_NAMES = Set.of("lat", "latitude", "navlat", "geolat", "tlat");

    /** A few roundings of a single-precision number near 90. */
    private static final double SINGLE_PRECISION_DEGREES = 1e-5;

    private Coordinates() {}

    public static boolean isLongitude(Variable variable) {
        return is(variable, "longitude", "X", EAST, LONGITUDE_NAMES);
    }

    public static boolean isLatitude(Variable variable) {
        return is(variable, "latitude", "Y", NORTH, LATITUDE_NAMES);
    }

    public static boolean isRadians(Variable variable) {
        return squeezed(variable.text("units")).startsWith("rad");
    }

    public static boolean isAngle(Variable variable) {
        return isRadians(variable) || squeezed(variable.text("units")).startsWith("deg");
    }

    /** Returns how many metres the variable's unit is, if it is a length. */
    public static OptionalDouble metresPerUnit(Variable variable) {
        return switch (squeezed(variable.text("units"))) {
            case "m", "meter", "meters", "metre", "metres" -> OptionalDouble.of(1);
            case "km", "kilometer", "kilometers", "kilometre", "kilometres" -> OptionalDouble.of(1000);
            case "cm", "centimeter", "centimeters", "centimetre", "centimetres" -> OptionalDouble.of(0.01);
            case "ft", "foot", "feet" -> OptionalDouble.of(0.3048);
            default -> OptionalDouble.empty();
        };
    }

    /** Reads a coordinate in degrees if it is an angle, and in metres if it is a length. */
    public static double[] read(Variable variable) {
        return convert(variable.read(), variable);
    }

    /** Converts values in the units of {@code variable} to degrees or metres, in place. */
    public static double[] convert(double[] values, Variable variable) {
        if (isRadians(variable)) {
            return toDegrees(values, variable.type());
        }
        double factor = metresPerUnit(variable).orElse(1);
        for (int i = 0; factor != 1 && i < values.length; i++) {
            values[i] *= factor;
        }
        return values;
    }

    /** Converts radians in place. A right angle, which no stored number of radians hits exactly, becomes 90. */
    public static double[] toDegrees(double[] radians, DataType stored) {
        double rounding = stored == DataType.FLOAT ? SINGLE_PRECISION_DEGREES : 1e-12;
        for (int i = 0; i < radians.length; i++) {
            double degrees = Math.toDegrees(radians[i]);
            radians[i] = Math.abs(Math.abs(degrees) - 90) < rounding ? Math.copySign(90, degrees) : degrees;
        }
        return radians;
    }

    private static boolean is(
            Variable variable, String standardName, String axis, Set<String> units, Set<String> names) {
        String stated = variable.text("standard_name").toLowerCase(Locale.ROOT);
        if (stated.startsWith("grid_") || metresPerUnit(variable).isPresent()) {
            return false;
        }
        return stated.equals(standardName)
                || (isAngle(variable) && variable.text("axis").equalsIgnoreCase(axis))
                || units.contains(squeezed(variable.text("units")))
                || names.contains(squeezed(variable.name()));
    }

    private static String squeezed(String text) {
        return text.toLowerCase(Locale.ROOT).replace("_", "").replace(" ", "");
    }
}
