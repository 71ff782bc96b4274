package org.spindrift.coupling.cap;

import java.util.stream.IntStream;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Mesh;
import org.spindrift.regrid.Connectivity;
import org.spindrift.regrid.Directions;
import org.spindrift.regrid.ElementBasis;
import org.spindrift.regrid.Elements;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.Surface;

/**
 * The ocean's mesh as the regridder sees it. Its elements integrate with the ocean's own areas, so that the two agree
 * on every total.
 *
 * @param corners the place of each corner
 * @param directions east and north at each corner
 * @param cornerAreas the area that each corner stands for, m2
 * @param squareMetres square metres in the regridder's unit of area
 */
record OceanGrid(Elements elements, Points corners, Directions directions, double[] cornerAreas, double squareMetres) {
    static final int CORNERS = 3;

    static OceanGrid of(Mesh mesh) {
        double radius = mesh.geometry() instanceof Geometry.Sphere sphere ? sphere.radius() : 1;
        Surface surface = mesh.geometry() instanceof Geometry.Sphere ? Surface.SPHERE : Surface.PLANE;
        int[] nodes = new int[mesh.cornerCount()];
        double[] areas = new double[nodes.length];
        double[] weights = new double[nodes.length];
        for (int face = 0; face < mesh.faceCount(); face++) {
            double area = mesh.area(face) / CORNERS;
            for (int corner = 0; corner < CORNERS; corner++) {
                nodes[CORNERS * face + corner] = mesh.node(face, corner);
                areas[CORNERS * face + corner] = area;
                weights[CORNERS * face + corner] = area / (radius * radius);
            }
        }
        Grid grid = Grid.unstructured(
                surface,
                IntStream.range(0, mesh.nodeCount()).mapToDouble(mesh::x).toArray(),
                IntStream.range(0, mesh.nodeCount()).mapToDouble(mesh::y).toArray(),
                Connectivity.table(nodes, CORNERS).startIndex(0));
        Points corners = new Points(
                surface,
                IntStream.of(nodes).mapToDouble(mesh::x).toArray(),
                IntStream.of(nodes).mapToDouble(mesh::y).toArray());
        Elements elements = Elements.of(grid, ElementBasis.linearTriangle()).withIntegralWeights(weights);
        return new OceanGrid(elements, corners, Directions.of(corners), areas, radius * radius);
    }

    Grid grid() {
        return elements.grid();
    }

    int faces() {
        return grid().size();
    }

    int size() {
        return cornerAreas.length;
    }

    /** Multiplies the values at the corners by a factor for each face. */
    static void scale(double[] atCorners, double[] byFace) {
        for (int corner = 0; corner < atCorners.length; corner++) {
            atCorners[corner] *= byFace[corner / CORNERS];
        }
    }
}
