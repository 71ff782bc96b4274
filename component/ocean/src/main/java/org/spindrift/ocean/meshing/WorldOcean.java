package org.spindrift.ocean.meshing;

import java.util.Arrays;
import java.util.List;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Mesh;

/**
 * How to cut a {@linkplain Meshes#sphere sphere of triangles} to a coast.
 *
 * <p>A triangle is ocean if one body of water covers half of it, or if a strait crosses it. Isthmuses stay closed
 * however narrow they are. Lakes, dead ends and connections through a single node become land. A node's depth is the
 * mean over the triangles around it, raised to the minimum and then smoothed.
 *
 * @param minimumDepth in metres
 * @param slopeNumber the bound on |h1 - h2| / (h1 + h2) along every edge; 1 leaves the depths unsmoothed
 */
public record WorldOcean(
        Geometry.Sphere sphere, int subdivisions, double minimumDepth, double slopeNumber, List<Strait> straits) {
    private static final double LEAST_SLOPE_NUMBER = 0.01;

    public WorldOcean {
        if (!(minimumDepth > 0 && Double.isFinite(minimumDepth))) {
            throw new IllegalArgumentException("the minimum depth is " + minimumDepth + " m; give a positive depth.");
        }
        if (!(slopeNumber >= LEAST_SLOPE_NUMBER && slopeNumber <= 1)) {
            throw new IllegalArgumentException(
                    "the slope number is " + slopeNumber + "; give " + LEAST_SLOPE_NUMBER + " to 1.");
        }
        straits = List.copyOf(straits);
    }

    /**
     * Returns the mesh of the largest ocean in a relief.
     *
     * @throws IllegalArgumentException if there is none
     */
    public Mesh mesh(Relief relief) {
        GeodesicGrid grid = new GeodesicGrid(subdivisions);
        Soundings soundings = new Soundings(grid, relief);
        int[] triangles =
                Coastline.oceanTriangles(grid, soundings, straits).stream().toArray();
        if (Arrays.stream(triangles).allMatch(triangle -> soundings.waterFraction(triangle) == 0)) {
            throw new IllegalArgumentException("the relief has no sea that these triangles resolve;"
                    + " check that its heights are negative at sea, or give more subdivisions.");
        }
        Mesh flat = grid.mesh(sphere, triangles, minimumDepth);
        return SlopeSmoothing.limit(flat.withDepths(depths(flat, triangles, soundings)), slopeNumber);
    }

    private double[] depths(Mesh mesh, int[] triangles, Soundings soundings) {
        double[] volume = new double[mesh.nodeCount()];
        double[] area = new double[mesh.nodeCount()];
        for (int face = 0; face < mesh.faceCount(); face++) {
            double faceArea = mesh.area(face);
            for (int corner = 0; corner < 3; corner++) {
                volume[mesh.node(face, corner)] += faceArea * soundings.depthNear(triangles[face], corner);
                area[mesh.node(face, corner)] += faceArea;
            }
        }
        double[] depths = new double[mesh.nodeCount()];
        Arrays.setAll(depths, node -> Math.max(minimumDepth, volume[node] / area[node]));
        return depths;
    }
}
