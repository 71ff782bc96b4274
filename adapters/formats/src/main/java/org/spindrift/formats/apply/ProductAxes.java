package org.spindrift.formats.apply;

import java.util.Arrays;
import java.util.Optional;
import org.spindrift.formats.grid.CellTable;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.Surface;

/** The centres of the columns and the rows of a grid whose cells line up in them. */
record ProductAxes(Surface surface, double[] x, double[] y) {
    private static final double ROUNDING = 1e-9;

    /** Two axes are the same if they differ by less than this share of their spacing. */
    private static final double SAME_PLACE = 0.05;

    private static final int MOST_SEAM_COLUMNS = 2;

    static Optional<ProductAxes> of(CellTable cells) {
        Points centres = cells.centres();
        if (centres == null || cells.shape().length != 2) {
            return Optional.empty();
        }
        int columns = cells.shape()[0];
        double[] x = Arrays.copyOf(centres.x(), columns);
        double[] y = new double[cells.shape()[1]];
        Arrays.setAll(y, row -> centres.y()[row * columns]);
        for (int cell = 0; cell < centres.size(); cell++) {
            if (!(Math.abs(centres.x()[cell] - x[cell % columns]) + Math.abs(centres.y()[cell] - y[cell / columns])
                    < ROUNDING)) {
                return Optional.empty();
            }
        }
        return Optional.of(new ProductAxes(centres.surface(), x, y));
    }

    /**
     * Returns, for each cell of this grid, the cell of the other at the same place, if the two differ only in the order
     * of their rows and columns or by a repeated seam.
     */
    Optional<int[]> placesIn(ProductAxes other) {
        if (surface != other.surface
                || y.length != other.y.length
                || Math.abs(x.length - other.x.length) > MOST_SEAM_COLUMNS) {
            return Optional.empty();
        }
        int[] columns = places(x, other.x, surface == Surface.SPHERE);
        int[] rows = places(y, other.y, false);
        if (Arrays.stream(columns).anyMatch(place -> place < 0)
                || Arrays.stream(rows).anyMatch(place -> place < 0)) {
            return Optional.empty();
        }
        int[] cells = new int[x.length * y.length];
        Arrays.setAll(cells, cell -> rows[cell / x.length] * other.x.length + columns[cell % x.length]);
        return Optional.of(cells);
    }

    private static int[] places(double[] wanted, double[] among, boolean periodic) {
        int[] places = new int[wanted.length];
        Arrays.fill(places, -1);
        for (int i = 0; i < wanted.length; i++) {
            double spacing = wanted.length == 1 ? 0 : distance(wanted[i], wanted[i == 0 ? 1 : i - 1], periodic);
            for (int j = 0; j < among.length && places[i] < 0; j++) {
                places[i] = distance(wanted[i], among[j], periodic) <= SAME_PLACE * spacing + ROUNDING ? j : -1;
            }
        }
        return places;
    }

    private static double distance(double a, double b, boolean periodic) {
        return Math.abs(a - b - (periodic ? 360 * Math.rint((a - b) / 360) : 0));
    }
}
