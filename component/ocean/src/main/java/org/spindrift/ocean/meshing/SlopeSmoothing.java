package org.spindrift.ocean.meshing;

import java.util.Arrays;
import org.spindrift.ocean.mesh.Mesh;

/**
 * Bounds the slope number rD = |h1 - h2| / (h1 + h2) of every edge, on which the pressure error of terrain-following
 * layers depends.
 *
 * <p>The bound limits the difference of log h, so the two ends of a steep edge move towards each other equally in log
 * h, until no edge is steep. Gentle relief is left as it is, no depth leaves the range of the given ones, and sills and
 * shelves deepen less than they would if volume were kept edge by edge.
 */
final class SlopeSmoothing {
    /** Steep edges are taken this far below the bound, so that the sweeps end. */
    private static final double MARGIN = 0.995;

    private SlopeSmoothing() {}

    /** Returns the mesh with its depths, which must be positive, smoothed to the slope number. */
    static Mesh limit(Mesh mesh, double slopeNumber) {
        double steepest = StrictMath.log((1 + slopeNumber) / (1 - slopeNumber));
        double[] given = new double[mesh.nodeCount()];
        Arrays.setAll(given, node -> StrictMath.log(mesh.depth(node)));
        double[] logDepth = given.clone();
        boolean changed = true;
        while (changed) {
            changed = sweep(mesh, logDepth, steepest);
        }
        double[] depth = new double[mesh.nodeCount()];
        Arrays.setAll(depth, node -> mesh.depth(node) * StrictMath.exp(logDepth[node] - given[node]));
        return mesh.withDepths(depth);
    }

    private static boolean sweep(Mesh mesh, double[] logDepth, double steepest) {
        boolean changed = false;
        for (int face = 0; face < mesh.faceCount(); face++) {
            for (int corner = 0; corner < mesh.cornerCount(face); corner++) {
                int from = mesh.node(face, corner);
                int to = mesh.node(face, (corner + 1) % mesh.cornerCount(face));
                double rise = logDepth[to] - logDepth[from];
                if (Math.abs(rise) > steepest) {
                    double shift = (rise - Math.copySign(MARGIN * steepest, rise)) / 2;
                    logDepth[from] += shift;
                    logDepth[to] -= shift;
                    changed = true;
                }
            }
        }
        return changed;
    }
}
