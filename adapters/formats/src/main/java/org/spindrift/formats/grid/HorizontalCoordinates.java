package org.spindrift.formats.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.spindrift.formats.netcdf.Coordinates;
import org.spindrift.formats.netcdf.Dimension;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.Variable;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.Surface;

/** A pair of variables of a CF file that place the values of other variables. */
public record HorizontalCoordinates(Frame frame, Variable x, Variable y) {
    private static final List<String> BOUNDS_SUFFIXES = List.of("_bnds", "_bounds", "_vertices", "_b");

    /** What the pair measures. */
    public enum Frame {
        GEOGRAPHIC,
        ROTATED_POLE,
        PLANE
    }

    /** Returns the coordinates of a variable: those that it names, or else the best that share its dimensions. */
    public static Optional<HorizontalCoordinates> of(NetcdfFile file, Variable variable) {
        return best(file, all(file), variable);
    }

    /** Returns the pairs that variables lie on, the most used first; or, in a file of coordinates alone, the best. */
    public static List<HorizontalCoordinates> byUse(NetcdfFile file) {
        List<HorizontalCoordinates> all = all(file);
        Set<Variable> coordinates = describingVariables(file);
        Map<HorizontalCoordinates, Integer> uses = new LinkedHashMap<>();
        for (Variable variable : file.variables()) {
            if (!coordinates.contains(variable)) {
                best(file, all, variable).ifPresent(pair -> uses.merge(pair, 1, Integer::sum));
            }
        }
        List<HorizontalCoordinates> used = new ArrayList<>(uses.keySet());
        used.sort(Comparator.comparing(pair -> -uses.getOrDefault(pair, 0)));
        return used.isEmpty() ? all.subList(0, Math.min(1, all.size())) : used;
    }

    /** Returns every horizontal coordinate of the file, with its bounds. */
    public static Set<Variable> describingVariables(NetcdfFile file) {
        Set<Variable> found = new HashSet<>();
        for (HorizontalCoordinates pair : all(file)) {
            for (Variable coordinate : List.of(pair.x, pair.y)) {
                found.add(coordinate);
                bounds(file, coordinate).ifPresent(found::add);
            }
        }
        return found;
    }

    /** Returns the one or two dimensions of the grid, the slowest first. */
    public List<Dimension> dimensions() {
        return isProduct() ? List.of(y.dimensions().get(0), x.dimensions().get(0)) : spatial(x);
    }

    /** Returns the centre of every cell, in true longitude and latitude or in metres. */
    public Points centres(NetcdfFile file) {
        Points stored = isProduct() ? product(values(x), values(y)) : new Points(surface(), values(x), values(y));
        return frame == Frame.ROTATED_POLE ? RotatedPole.of(file).toGeographic(stored) : stored;
    }

    @Override
    public String toString() {
        return x.name() + " and " + y.name();
    }

    Surface surface() {
        return frame == Frame.PLANE ? Surface.PLANE : Surface.SPHERE;
    }

    /** Tells whether x counts columns and y rows. */
    boolean isProduct() {
        return !spatial(x).equals(spatial(y));
    }

    /** Returns a point for each x along each y. */
    Points product(double[] columns, double[] rows) {
        double[] allX = new double[Math.multiplyExact(columns.length, rows.length)];
        double[] allY = new double[allX.length];
        for (int point = 0; point < allX.length; point++) {
            allX[point] = columns[point % columns.length];
            allY[point] = rows[point / columns.length];
        }
        return new Points(surface(), allX, allY);
    }

    /** Reads a coordinate; of one that moves in time, the first record. */
    static double[] values(Variable coordinate) {
        return values(coordinate, coordinate);
    }

    /** Reads bounds likewise. They take the units of their coordinate unless they state their own. */
    static double[] values(Variable bounds, Variable coordinate) {
        if (bounds.size() == 0) {
            throw bounds.error("has no values.");
        }
        double[] stored = spatial(bounds).size() < bounds.rank() ? bounds.readRecord(0) : bounds.read();
        return StoredCoordinates.restore(stored, bounds, bounds.text("units").isEmpty() ? coordinate : bounds);
    }

    /** Finds the bounds by the attributes of CF and Ferret, or else by the usual names. */
    static Optional<Variable> bounds(NetcdfFile file, Variable coordinate) {
        Optional<Variable> found = file.find(coordinate.text("bounds")).or(() -> file.find(coordinate.text("edges")));
        for (String suffix : BOUNDS_SUFFIXES) {
            found = found.or(() -> file.find(coordinate.name() + suffix));
        }
        return found;
    }

    private static Optional<HorizontalCoordinates> best(
            NetcdfFile file, List<HorizontalCoordinates> all, Variable variable) {
        List<HorizontalCoordinates> fitting = all.stream()
                .filter(pair -> variable.dimensions().containsAll(pair.dimensions()))
                .toList();
        Optional<HorizontalCoordinates> first = fitting.stream().findFirst();
        if (first.isPresent() && first.get().frame == Frame.ROTATED_POLE) {
            // The rotation gives better corners than can be inferred from true centres, but not than stated ones.
            return fitting.stream()
                    .filter(pair -> pair.frame == Frame.GEOGRAPHIC
                            && bounds(file, pair.x).isPresent())
                    .findFirst()
                    .or(() -> first);
        }
        List<String> named = List.of(variable.text("coordinates").split("[\\s,]+", -1));
        return fitting.stream()
                .filter(pair -> pair.frame != Frame.PLANE && named.contains(pair.x.name()))
                .findFirst()
                .or(() -> first);
    }

    /** Returns every pair, those that place the cells best first. */
    private static List<HorizontalCoordinates> all(NetcdfFile file) {
        Set<Variable> bounds = new HashSet<>();
        for (Variable variable : file.variables()) {
            bounds(file, variable).ifPresent(bounds::add);
        }
        List<Variable> candidates = file.variables().stream()
                .filter(variable -> !bounds.contains(variable))
                .filter(variable -> variable.rank() > 0 && spatial(variable).size() <= 2)
                .toList();
        List<HorizontalCoordinates> pairs = new ArrayList<>();
        boolean rotated = RotatedPole.mapping(file).isPresent();
        Predicate<Variable> turnedX = variable -> rotated && isRotated(variable, "grid_longitude", "rlon", "X");
        Predicate<Variable> turnedY = variable -> rotated && isRotated(variable, "grid_latitude", "rlat", "Y");
        pair(Frame.ROTATED_POLE, candidates, turnedX, turnedY, pairs);
        pair(
                Frame.GEOGRAPHIC,
                candidates,
                turnedX.negate().and(Coordinates::isLongitude),
                turnedY.negate().and(Coordinates::isLatitude),
                pairs);
        pair(Frame.PLANE, candidates, variable -> isPlane(variable, "x"), variable -> isPlane(variable, "y"), pairs);
        return pairs;
    }

    private static void pair(
            Frame frame,
            List<Variable> candidates,
            Predicate<Variable> isX,
            Predicate<Variable> isY,
            List<HorizontalCoordinates> into) {
        List<Variable> ys = candidates.stream().filter(isY).toList();
        for (Variable x : candidates.stream().filter(isX).toList()) {
            List<Variable> alike =
                    ys.stream().filter(y -> spatial(y).equals(spatial(x))).toList();
            if (!alike.isEmpty()) {
                String twin = x.name()
                        .toLowerCase(Locale.ROOT)
                        .replace("longitude", "latitude")
                        .replaceAll("long?", "lat");
                Variable y = alike.stream()
                        .filter(other -> other.name().equalsIgnoreCase(twin))
                        .findFirst()
                        .orElse(alike.get(0));
                into.add(new HorizontalCoordinates(frame, x, y));
            } else if (x.rank() == 1) {
                ys.stream().filter(y -> y.rank() == 1).forEach(y -> into.add(new HorizontalCoordinates(frame, x, y)));
            }
        }
    }

    private static boolean isRotated(Variable variable, String standardName, String usualName, String axis) {
        return variable.rank() == 1
                && (variable.text("standard_name").equals(standardName)
                        || variable.name().equals(usualName)
                        || (variable.text("units").equals("degrees")
                                && variable.text("axis").equals(axis)));
    }

    private static boolean isPlane(Variable variable, String axis) {
        return variable.text("standard_name").equals("projection_" + axis + "_coordinate")
                || (Coordinates.metresPerUnit(variable).isPresent()
                        && (variable.name().equalsIgnoreCase(axis)
                                || variable.text("axis").equalsIgnoreCase(axis)));
    }

    /** Returns the dimensions without a leading time, which WRF gives even its coordinates. */
    static List<Dimension> spatial(Variable variable) {
        List<Dimension> all = variable.dimensions();
        boolean timed = all.size() > 1 && all.get(0).name().matches("(?i)t|time.*");
        return timed ? all.subList(1, all.size()) : all;
    }
}
