package org.spindrift.formats.cf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.spindrift.ocean.mesh.Vector3;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.Surface;

/**
 * Fills the gaps of a field from the values around them.
 *
 * <p>Values creep inward, one ring of cells at a time, each cell taking the mean of its neighbours in the ring before.
 * A few smoothing sweeps over the gaps alone then soften the seams. No value leaves the range of the data, and the data
 * is not changed. Unlike a solution of Laplace's equation, this keeps the far side of an isthmus away from the near
 * shore.
 */
final class GapFill {
    private static final int SMOOTHING_SWEEPS = 10;
    private static final long CORNER_STEPS_PER_UNIT = 100_000;

    private final int[][] neighbours;

    private GapFill(int[][] neighbours) {
        this.neighbours = neighbours;
    }

    static GapFill of(Grid grid) {
        int[] shape = grid.shape();
        return shape.length == 2 ? ofRows(shape[0], shape[1], rowsClose(grid)) : ofSharedCorners(grid);
    }

    private static boolean rowsClose(Grid grid) {
        int columns = grid.shape()[0];
        if (grid.surface() != Surface.SPHERE || columns < 3) {
            return false;
        }
        Points centres = grid.centres();
        int first = grid.shape()[1] / 2 * columns;
        return distance(centres, first, first + columns - 1) < 1.5 * distance(centres, first, first + 1);
    }

    private static double distance(Points points, int from, int to) {
        return Vector3.ofDegrees(points.x()[from], points.y()[from])
                .minus(Vector3.ofDegrees(points.x()[to], points.y()[to]))
                .length();
    }

    private static GapFill ofSharedCorners(Grid grid) {
        Map<List<Long>, List<Integer>> cellsAtCorner = new HashMap<>();
        double[] x = new double[grid.maxCorners()];
        double[] y = new double[grid.maxCorners()];
        List<Set<Integer>> touching = new ArrayList<>();
        for (int cell = 0; cell < grid.size(); cell++) {
            touching.add(new TreeSet<>());
            int corners = grid.corners(cell, x, y);
            for (int corner = 0; corner < corners; corner++) {
                long east = Math.round(x[corner] * CORNER_STEPS_PER_UNIT);
                long north = Math.round(y[corner] * CORNER_STEPS_PER_UNIT);
                long wrapped =
                        grid.surface() == Surface.SPHERE ? Math.floorMod(east, 360 * CORNER_STEPS_PER_UNIT) : east;
                List<Integer> others = cellsAtCorner.computeIfAbsent(List.of(wrapped, north), key -> new ArrayList<>());
                for (int other : others) {
                    touching.get(cell).add(other);
                    touching.get(other).add(cell);
                }
                others.add(cell);
            }
        }
        return new GapFill(touching.stream()
                .map(cells -> cells.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new));
    }

    /** Returns the fill for a grid stored row by row, whose rows may close on themselves. */
    static GapFill ofRows(int columns, int rows, boolean periodic) {
        int[][] neighbours = new int[columns * rows][];
        for (int cell = 0; cell < neighbours.length; cell++) {
            int column = cell % columns;
            int west = column > 0 ? cell - 1 : periodic ? cell + columns - 1 : cell;
            int east = column < columns - 1 ? cell + 1 : periodic ? cell - column : cell;
            int south = cell >= columns ? cell - columns : cell;
            int north = cell + columns < neighbours.length ? cell + columns : cell;
            neighbours[cell] = new int[] {west, east, south, north};
        }
        return new GapFill(neighbours);
    }

    /** Replaces every NaN, and returns whether it could: false if some gap touches no data. */
    boolean fill(double[] values) {
        int[] gaps = new int[values.length];
        boolean[] queued = new boolean[values.length];
        int count = 0;
        for (int cell = 0; cell < values.length; cell++) {
            if (Double.isNaN(values[cell]) && !Double.isNaN(meanAround(cell, values))) {
                queued[cell] = true;
                gaps[count++] = cell;
            }
        }
        for (int ringStart = 0; ringStart < count; ) {
            int[] ring = Arrays.copyOfRange(gaps, ringStart, count);
            ringStart = count;
            relax(ring, values);
            for (int cell : ring) {
                for (int neighbour : neighbours[cell]) {
                    if (Double.isNaN(values[neighbour]) && !queued[neighbour]) {
                        queued[neighbour] = true;
                        gaps[count++] = neighbour;
                    }
                }
            }
        }
        int[] filled = Arrays.copyOf(gaps, count);
        Arrays.sort(filled);
        for (int sweep = 0; sweep < SMOOTHING_SWEEPS; sweep++) {
            relax(filled, values);
        }
        return Arrays.stream(values).noneMatch(Double::isNaN);
    }

    /** Changes all the cells at once, so that their order does not matter. */
    private void relax(int[] cells, double[] values) {
        double[] means = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            means[i] = meanAround(cells[i], values);
        }
        for (int i = 0; i < cells.length; i++) {
            values[cells[i]] = means[i];
        }
    }

    /** Returns the mean of the known values of a cell and its neighbours; NaN if there are none. */
    private double meanAround(int cell, double[] values) {
        boolean known = !Double.isNaN(values[cell]);
        double sum = known ? values[cell] : 0;
        int count = known ? 1 : 0;
        for (int neighbour : neighbours[cell]) {
            if (!Double.isNaN(values[neighbour])) {
                sum += values[neighbour];
                count++;
            }
        }
        return sum / count;
    }
}
