package org.spindrift.formats.grid;

import java.util.Arrays;
import org.spindrift.formats.netcdf.Coordinates;
import org.spindrift.formats.netcdf.DataType;
import org.spindrift.formats.netcdf.Variable;

/**
 * Reads coordinates as their writer meant them. Single precision turns a spacing of 0.1 or 1/12 degree into cells that
 * differ in size by parts in 10^4, so values that all round from fractions with one denominator become those fractions.
 */
final class StoredCoordinates {
    /** Enough for the edges of a grid of one arc second. */
    private static final int LARGEST_DENOMINATOR = 7200;

    private StoredCoordinates() {}

    /** Reads a variable in degrees or metres, given the variable that states its units. */
    static double[] read(Variable variable, Variable units) {
        return restore(variable.read(), variable, units);
    }

    /** As {@link #read}, for values of the variable that the caller has read. They are changed in place. */
    static double[] restore(double[] values, Variable variable, Variable units) {
        Coordinates.convert(values, units);
        if (variable.type() == DataType.FLOAT) {
            int denominator = denominator(values);
            for (int i = 0; denominator > 0 && i < values.length; i++) {
                values[i] = Math.rint(values[i] * denominator) / denominator;
            }
        }
        return values;
    }

    /** Refuses longitudes and latitudes that state no unit, and are small enough to be radians. */
    static void requireKnownAngle(Variable longitude, double[] x, double[] y) {
        if (longitude.text("units").isEmpty()
                && Arrays.stream(x).noneMatch(value -> Math.abs(value) > 2.1 * Math.PI)
                && Arrays.stream(y).noneMatch(value -> Math.abs(value) > 0.501 * Math.PI)) {
            throw longitude.error("has no units, and its values could be degrees or radians; state them, as with"
                    + " `ncatted -a units," + longitude.name() + ",c,c,radians`, on every coordinate.");
        }
    }

    /** Returns a table of this many rows with its rows and columns exchanged. */
    static double[] transposed(double[] values, int rows) {
        int columns = values.length / rows;
        double[] turned = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            turned[i % columns * rows + i / columns] = values[i];
        }
        return turned;
    }

    /** Returns the smallest denominator that fits every value, or 0. */
    private static int denominator(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        // The writer's own arithmetic, or a conversion from radians, may have added a rounding.
        double rounding = 1.5 * Math.ulp((float) largest);
        int hardest = 0;
        // Beyond this denominator, fractions lie so close that they would fit any numbers.
        for (int denominator = 1; denominator <= Math.min(LARGEST_DENOMINATOR, 0.1 / rounding); denominator++) {
            int fitted = 0;
            while (fitted < values.length && fits(values[hardest], denominator, rounding)) {
                hardest = (hardest + 1) % values.length;
                fitted++;
            }
            if (fitted == values.length) {
                return denominator;
            }
        }
        return 0;
    }

    private static boolean fits(double value, int denominator, double rounding) {
        double numerator = value * denominator;
        return Double.isNaN(value) || Math.abs(numerator - Math.rint(numerator)) <= rounding * denominator;
    }
}
