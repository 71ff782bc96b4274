package org.spindrift.ocean.meshing;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.spindrift.ocean.mesh.Vector3;

/**
 * The relief sampled on a fine lattice in every triangle.
 *
 * <p>Only the largest connected body of water in a triangle counts as its water. A triangle across an isthmus thereby
 * belongs to one sea, and its neighbours in the other sea can tell that they do not reach it.
 */
final class Soundings {
    /** Samples along an edge of the icosahedron: one every 14 km on the Earth. */
    private static final int SAMPLES_PER_EDGE = 500;

    private static final int FEWEST_INTERVALS = 4;
    private static final int[][] LATTICE_STEPS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, -1}, {-1, 1}};

    private final GeodesicGrid grid;
    private final int intervals;
    private final double[] waterFraction;
    private final double[] cornerDepth;
    private final BitSet waterOnSides = new BitSet();

    Soundings(GeodesicGrid grid, Relief relief) {
        this.grid = grid;
        intervals = Math.max(FEWEST_INTERVALS, SAMPLES_PER_EDGE / grid.subdivisions());
        waterFraction = new double[grid.triangleCount()];
        cornerDepth = new double[3 * grid.triangleCount()];
        for (int triangle = 0; triangle < grid.triangleCount(); triangle++) {
            double[] depth = sample(triangle, relief);
            summarise(triangle, depth, largestBody(depth));
        }
    }

    double waterFraction(int triangle) {
        return waterFraction[triangle];
    }

    /** Returns the triangle's mean depth in metres, weighted towards a corner, with land as zero. */
    double depthNear(int triangle, int corner) {
        return cornerDepth[3 * triangle + corner];
    }

    /** Returns whether a triangle's water meets that of its neighbour on this side. */
    boolean waterCrosses(int triangle, int side) {
        int neighbour = grid.neighbour(triangle, side);
        int facingSide = grid.cornerAt(neighbour, grid.corner(triangle, side + 1));
        for (int along = 0; along <= intervals; along++) {
            if (waterOnSides.get(onSide(triangle, side, along))
                    && waterOnSides.get(onSide(neighbour, facingSide, intervals - along))) {
                return true;
            }
        }
        return false;
    }

    private double[] sample(int triangle, Relief relief) {
        Vector3 a = grid.node(grid.corner(triangle, 0));
        Vector3 b = grid.node(grid.corner(triangle, 1));
        Vector3 c = grid.node(grid.corner(triangle, 2));
        double[] depth = new double[point(intervals, 0) + 1];
        for (int i = 0; i <= intervals; i++) {
            for (int j = 0; i + j <= intervals; j++) {
                Vector3 place = a.times(intervals - i - j).plus(b.times(i)).plus(c.times(j));
                double height = relief.height(place.longitude(), place.latitude());
                depth[point(i, j)] = height < 0 ? -height : 0;
            }
        }
        return depth;
    }

    private BitSet largestBody(double[] depth) {
        BitSet largest = new BitSet();
        BitSet seen = new BitSet();
        for (int start = 0; start < depth.length; start++) {
            if (depth[start] > 0 && !seen.get(start)) {
                BitSet body = flood(start, depth);
                seen.or(body);
                largest = body.cardinality() > largest.cardinality() ? body : largest;
            }
        }
        return largest;
    }

    private BitSet flood(int start, double[] depth) {
        BitSet body = new BitSet();
        Deque<Integer> front = new ArrayDeque<>();
        body.set(start);
        front.add(start);
        while (!front.isEmpty()) {
            int point = front.remove();
            for (int[] step : LATTICE_STEPS) {
                int i = point / (intervals + 1) + step[0];
                int j = point % (intervals + 1) + step[1];
                boolean inside = i >= 0 && j >= 0 && i + j <= intervals;
                if (inside && depth[point(i, j)] > 0 && !body.get(point(i, j))) {
                    body.set(point(i, j));
                    front.add(point(i, j));
                }
            }
        }
        return body;
    }

    private void summarise(int triangle, double[] depth, BitSet water) {
        double points = (intervals + 1) * (intervals + 2) / 2.0;
        waterFraction[triangle] = water.cardinality() / points;
        double weightPerCorner = points * intervals / 3;
        water.stream().forEach(point -> {
            int i = point / (intervals + 1);
            int j = point % (intervals + 1);
            cornerDepth[3 * triangle] += depth[point] * (intervals - i - j) / weightPerCorner;
            cornerDepth[3 * triangle + 1] += depth[point] * i / weightPerCorner;
            cornerDepth[3 * triangle + 2] += depth[point] * j / weightPerCorner;
        });
        for (int along = 0; along <= intervals; along++) {
            waterOnSides.set(onSide(triangle, 0, along), water.get(point(along, 0)));
            waterOnSides.set(onSide(triangle, 1, along), water.get(point(intervals - along, along)));
            waterOnSides.set(onSide(triangle, 2, along), water.get(point(0, intervals - along)));
        }
    }

    /** Returns the index of the lattice point i steps towards corner 1 and j steps towards corner 2. */
    private int point(int i, int j) {
        return i * (intervals + 1) + j;
    }

    private int onSide(int triangle, int side, int along) {
        return (3 * triangle + side) * (intervals + 1) + along;
    }
}
