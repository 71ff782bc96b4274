package org.spindrift.formats.grid;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Surface;

/** The names of global grids that CDO knows: {@code r360x180}, {@code global_0.25}, {@code F80}, {@code t63grid}. */
final class Shorthands {
    private static final Pattern REGULAR = Pattern.compile("(?i)r(\\d{1,15})[x_/](\\d{1,15})");
    private static final Pattern SPACING = Pattern.compile("(?i)global_(\\d+\\.?\\d*|\\.\\d+)");
    private static final Pattern GAUSSIAN = Pattern.compile("(?i)[fn](\\d{1,15})");
    private static final Pattern SPECTRAL = Pattern.compile("(?i)t(\\d{1,15})grid");
    private static final double MOST_CELLS = 250e6;

    private Shorthands() {}

    static Optional<GridFile> parse(String name) {
        Matcher regular = REGULAR.matcher(name);
        if (regular.matches()) {
            double columns = Double.parseDouble(regular.group(1));
            double rows = Double.parseDouble(regular.group(2));
            requireSize(columns, rows);
            return named("regular", regular((int) columns, (int) rows));
        }
        Matcher spacing = SPACING.matcher(name);
        if (spacing.matches()) {
            return named("regular", global(180 / Double.parseDouble(spacing.group(1))));
        }
        Matcher gaussian = GAUSSIAN.matcher(name);
        if (gaussian.matches()) {
            return named("Gaussian", gaussian(Double.parseDouble(gaussian.group(1)), false));
        }
        Matcher spectral = SPECTRAL.matcher(name);
        if (spectral.matches()) {
            // The fewest rows on which a product of two fields of this truncation has no aliases.
            return named("Gaussian", gaussian(Math.ceil((3 * Double.parseDouble(spectral.group(1)) + 1) / 4), true));
        }
        return Optional.empty();
    }

    /** The first column is centred on Greenwich. An odd number of rows is centred on the poles and the equator. */
    private static Grid regular(int columns, int rows) {
        boolean onPoles = rows % 2 == 1 && rows > 1;
        int steps = onPoles ? rows - 1 : rows;
        double firstEdge = onPoles ? -0.5 : 0;
        double[] edges = evenly(-90, 180, steps, firstEdge, rows + 1);
        edges[0] = -90;
        edges[rows] = 90;
        return Grid.rectilinear(
                Surface.SPHERE,
                evenly(0, 360, columns, 0, columns),
                evenly(-90, 180, steps, firstEdge + 0.5, rows),
                evenly(0, 360, columns, -0.5, columns + 1),
                edges);
    }

    /** Cells start at the dateline and the South Pole. */
    private static Grid global(double exactRows) {
        requireSize(2 * exactRows, exactRows);
        int rows = (int) Math.rint(exactRows);
        if (Math.abs(exactRows - rows) > 1e-3 * Math.sqrt(rows)) {
            throw new IllegalArgumentException("the spacing does not divide 180 degrees; give one that does.");
        }
        return Grid.rectilinear(
                Surface.SPHERE,
                evenly(-180, 180, rows, 0.5, 2 * rows),
                evenly(-90, 180, rows, 0.5, rows),
                evenly(-180, 180, rows, 0, 2 * rows + 1),
                evenly(-90, 180, rows, 0, rows + 1));
    }

    private static Grid gaussian(double rowsInHemisphere, boolean edgesByWeight) {
        requireSize(4 * rowsInHemisphere, 2 * rowsInHemisphere);
        int rows = 2 * (int) rowsInHemisphere;
        double[] latitudes = GaussianLatitudes.of(rows);
        double[] edges = edgesByWeight ? GaussianLatitudes.edgesByWeight(rows) : poleToPole(latitudes);
        return Grid.rectilinear(Surface.SPHERE, evenly(0, 360, 2 * rows, 0, 2 * rows), latitudes, null, edges);
    }

    /** Returns edges halfway between the rows, and on the poles. */
    static double[] poleToPole(double[] latitudes) {
        double[] edges = new double[latitudes.length + 1];
        for (int row = 1; row < latitudes.length; row++) {
            edges[row] = (latitudes[row - 1] + latitudes[row]) / 2;
        }
        edges[0] = Math.copySign(90, latitudes[0]);
        edges[latitudes.length] = -edges[0];
        return edges;
    }

    /** Returns origin + (i + shift) span / steps, rounded once. */
    private static double[] evenly(double origin, double span, int steps, double shift, int count) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> (origin * steps + (i + shift) * span) / steps);
        return values;
    }

    private static void requireSize(double columns, double rows) {
        if (columns < 1 || rows < 1 || columns * rows > MOST_CELLS) {
            throw new IllegalArgumentException("give a grid of at least one cell, and at most 250 million.");
        }
    }

    private static Optional<GridFile> named(String kind, Grid grid) {
        return Optional.of(new GridFile(kind + " shorthand", grid, List.of()));
    }
}
