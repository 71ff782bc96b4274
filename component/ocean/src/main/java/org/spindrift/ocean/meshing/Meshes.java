package org.spindrift.ocean.meshing;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Mesh;

/** Regular meshes of anticlockwise triangles. Bad arguments throw {@link IllegalArgumentException}. */
public final class Meshes {
    private static final long MOST_SQUARES = 100_000_000;

    /** The directions in which a rectangle joins up with itself. */
    public enum Periodic {
        NONE,
        X,
        Y,
        BOTH
    }

    private Meshes() {}

    /**
     * Returns a rectangle from the origin to (length, width), in metres. Each of its squares is cut from south-west to
     * north-east. Nodes and squares are numbered along x first.
     */
    public static Mesh rectangle(double length, double width, int columns, int rows, Periodic periodic, double depth) {
        if (!(length > 0 && width > 0 && Double.isFinite(length + width))) {
            throw new IllegalArgumentException(
                    "the rectangle is " + length + " by " + width + " m; give two positive lengths.");
        }
        if (columns < 1 || rows < 1 || (long) columns * rows > MOST_SQUARES) {
            throw new IllegalArgumentException("the rectangle has " + columns + " by " + rows
                    + " squares; give at least 1 each way, and at most " + MOST_SQUARES + " in all.");
        }
        int rowLength = columns + 1;
        double[] x = new double[rowLength * (rows + 1)];
        double[] y = new double[x.length];
        double[] depths = new double[x.length];
        Arrays.setAll(x, node -> length * (node % rowLength) / columns);
        Arrays.setAll(y, node -> width * Math.floorDiv(node, rowLength) / rows);
        Arrays.fill(depths, depth);
        int[] cornerNodes = new int[6 * columns * rows];
        for (int square = 0; square < columns * rows; square++) {
            int southWest = square / columns * rowLength + square % columns;
            int northWest = southWest + rowLength;
            int[] halves = {southWest, southWest + 1, northWest + 1, southWest, northWest + 1, northWest};
            System.arraycopy(halves, 0, cornerNodes, 6 * square, 6);
        }
        Geometry plane = new Geometry.Plane(
                periodic == Periodic.X || periodic == Periodic.BOTH ? length : 0,
                periodic == Periodic.Y || periodic == Periodic.BOTH ? width : 0);
        return Mesh.ofTriangles(plane, x, y, depths, cornerNodes);
    }

    /**
     * Returns a whole sphere of 20 n² triangles, with a node at each pole: an icosahedron whose edges are cut into n
     * parts. On the Earth the nodes are about 7,600 km / n apart.
     */
    public static Mesh sphere(Geometry.Sphere sphere, int subdivisions, double depth) {
        GeodesicGrid grid = new GeodesicGrid(subdivisions);
        return grid.mesh(sphere, IntStream.range(0, grid.triangleCount()).toArray(), depth);
    }

    /** Returns the mesh with the depths that a function of x and y, or of longitude and latitude, gives its nodes. */
    public static Mesh withDepth(Mesh mesh, DoubleBinaryOperator depth) {
        double[] depths = new double[mesh.nodeCount()];
        Arrays.setAll(depths, node -> depth.applyAsDouble(mesh.x(node), mesh.y(node)));
        return mesh.withDepths(depths);
    }
}
