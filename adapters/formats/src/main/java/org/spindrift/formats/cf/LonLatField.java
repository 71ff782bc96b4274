package org.spindrift.formats.cf;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.spindrift.config.InputException;
import org.spindrift.formats.cf.Axis.Interval;
import org.spindrift.formats.cf.CfVariables.Role;
import org.spindrift.formats.netcdf.Coordinates;
import org.spindrift.formats.netcdf.Dimension;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.Variable;

/**
 * A variable on longitude, latitude and perhaps depth, held in memory and sampled anywhere. Its dimensions may come in
 * any order and run either way. Positions are in degrees and in metres below the surface.
 */
public final class LonLatField {
    private final String origin;
    private final String standardName;
    private final Axis longitudes;
    private final Axis latitudes;
    private final Axis depths;
    private final double[][] levels;

    /** An axis, and the distance in the file's array between two of its points. */
    private record StoredAxis(Axis axis, int stride) {
        int offset(int point) {
            return axis.stored()[point] * stride;
        }
    }

    LonLatField(NetcdfFile file, Variable variable, String unit) {
        double[] stored = CfVariables.read(variable, unit);
        Map<Role, StoredAxis> axes = axes(file, variable);
        StoredAxis x = axes.get(Role.LONGITUDE);
        StoredAxis y = axes.get(Role.LATITUDE);
        StoredAxis z = axes.getOrDefault(Role.VERTICAL, new StoredAxis(Axis.single(), 0));
        if (x == null || y == null) {
            throw file.error(variable + " is not on a longitude-latitude grid; regrid it to one.");
        }
        origin = file.path() + ": " + variable.name();
        standardName = variable.text("standard_name");
        longitudes = x.axis();
        latitudes = y.axis();
        depths = z.axis();
        int columns = longitudes.size();
        levels = new double[depths.size()][columns * latitudes.size()];
        for (int level = 0; level < levels.length; level++) {
            int start = z.offset(level);
            Arrays.setAll(levels[level], cell -> stored[start + y.offset(cell / columns) + x.offset(cell % columns)]);
        }
    }

    /**
     * Reads a variable and fills its gaps, level by level.
     *
     * @param variable its name; if empty, it is found by the first of the standard names that the file has
     * @param unit the unit wanted
     */
    public static LonLatField read(Path path, Optional<String> variable, List<String> standardNames, String unit) {
        LonLatField field = readWithGaps(path, variable, standardNames, unit);
        field.fillGaps();
        return field;
    }

    static LonLatField readWithGaps(Path path, Optional<String> variable, List<String> standardNames, String unit) {
        try (NetcdfFile file = NetcdfFile.open(path)) {
            Variable found = variable.map(file::variable)
                    .or(() -> CfVariables.withStandardName(file, standardNames))
                    .orElseThrow(() -> file.error("no variable has the standard name "
                            + String.join(" or ", standardNames) + "; name one of "
                            + CfVariables.names(CfVariables.fields(file)) + "."));
            return new LonLatField(file, found, unit);
        }
    }

    /**
     * Interpolates linearly along each axis. Above the first level and below the last, the value is that level's.
     *
     * @throws InputException if the place is outside a regional file
     */
    public double at(double longitude, double latitude, double depth) {
        if (!covers(longitude, latitude)) {
            throw error(String.format(
                    Locale.ROOT,
                    "covers longitudes %.2f to %.2f and latitudes %.2f to %.2f, but is needed at %.2f, %.2f;"
                            + " give a file that covers the mesh.",
                    longitudes.first(),
                    longitudes.last(),
                    latitudes.first(),
                    latitudes.last(),
                    longitude,
                    latitude));
        }
        Interval x = longitudes.locate(longitude);
        Interval y = latitudes.locate(latitude);
        Interval z = depths.locate(depth);
        return z.between(bilinear(levels[z.lower()], x, y), bilinear(levels[z.upper()], x, y));
    }

    /** Returns the top level's value at the nearest point; NaN outside a regional file. */
    double nearest(double longitude, double latitude) {
        if (!covers(longitude, latitude)) {
            return Double.NaN;
        }
        int row = latitudes.locate(latitude).nearest();
        return levels[0][row * longitudes.size() + longitudes.locate(longitude).nearest()];
    }

    /** Fills each level from its own data; a level without any repeats the one above. */
    void fillGaps() {
        GapFill gapFill = GapFill.ofRows(longitudes.size(), latitudes.size(), longitudes.isPeriodic());
        for (int level = 0; level < levels.length; level++) {
            if (!gapFill.fill(levels[level])) {
                if (level == 0) {
                    throw error("has only missing values at the surface; check its _FillValue and valid range.");
                }
                levels[level] = levels[level - 1].clone();
            }
        }
    }

    String standardName() {
        return standardName;
    }

    double[] depths() {
        return depths.points();
    }

    /** Returns the values of one level, which the caller may change. */
    double[] level(int level) {
        return levels[level];
    }

    boolean sharesPointsWith(LonLatField other) {
        return Arrays.equals(longitudes.points(), other.longitudes.points())
                && Arrays.equals(latitudes.points(), other.latitudes.points())
                && Arrays.equals(depths.points(), other.depths.points());
    }

    InputException error(String message) {
        return new InputException(origin + " " + message);
    }

    private boolean covers(double longitude, double latitude) {
        return longitudes.covers(longitude) && latitudes.covers(latitude);
    }

    private double bilinear(double[] level, Interval x, Interval y) {
        int south = y.lower() * longitudes.size();
        int north = y.upper() * longitudes.size();
        return y.between(
                x.between(level[south + x.lower()], level[south + x.upper()]),
                x.between(level[north + x.lower()], level[north + x.upper()]));
    }

    private static Map<Role, StoredAxis> axes(NetcdfFile file, Variable variable) {
        if (variable.size() == 0) {
            throw variable.error("holds no values; give a file with at least one record.");
        }
        Map<Role, StoredAxis> axes = new EnumMap<>(Role.class);
        int stride = (int) variable.size();
        for (Dimension dimension : variable.dimensions()) {
            stride /= dimension.length();
            Optional<Variable> coordinate = CfVariables.coordinate(file, dimension);
            Role role = coordinate.map(CfVariables::role).orElse(Role.OTHER);
            if (role != Role.TIME && role != Role.OTHER) {
                axes.put(role, new StoredAxis(axis(coordinate.orElseThrow(), role), stride));
            } else if (dimension.length() > 1) {
                throw file.error(variable + " varies along " + dimension.name()
                        + ", which is not longitude, latitude or depth; cut one record out (ncks -d), or regrid it to"
                        + " a longitude-latitude grid.");
            }
        }
        return axes;
    }

    private static Axis axis(Variable coordinate, Role role) {
        double[] values = role == Role.VERTICAL ? CfVariables.read(coordinate, "m") : Coordinates.read(coordinate);
        if (role == Role.VERTICAL) {
            boolean upward = Arrays.stream(values).sum() < 0;
            Arrays.setAll(values, i -> upward ? -values[i] : values[i]);
        }
        try {
            return Axis.of(values, role == Role.LONGITUDE);
        } catch (IllegalArgumentException disordered) {
            throw coordinate.error(String.valueOf(disordered.getMessage()));
        }
    }
}
