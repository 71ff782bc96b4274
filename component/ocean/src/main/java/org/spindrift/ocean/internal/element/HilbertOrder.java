package org.spindrift.ocean.internal.element;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.spindrift.ocean.mesh.Mesh;

/** Orders faces along a Hilbert curve, so that neighbours are near in memory and any range is a compact patch. */
final class HilbertOrder {
    private static final int CELLS = 1 << 15;

    private HilbertOrder() {}

    static int[] of(Mesh mesh) {
        DoubleSummaryStatistics x = new DoubleSummaryStatistics();
        DoubleSummaryStatistics y = new DoubleSummaryStatistics();
        for (int node = 0; node < mesh.nodeCount(); node++) {
            x.accept(mesh.x(node));
            y.accept(mesh.y(node));
        }
        double scale = (CELLS - 1) / Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        long[] keys = new long[mesh.faceCount()];
        for (int face = 0; face < keys.length; face++) {
            int node = mesh.node(face, 0);
            int column = (int) ((mesh.x(node) - x.getMin()) * scale);
            int row = (int) ((mesh.y(node) - y.getMin()) * scale);
            keys[face] = (distanceAlongCurve(column, row) << Integer.SIZE) | face;
        }
        return Arrays.stream(keys).sorted().mapToInt(key -> (int) key).toArray();
    }

    /** Descends through the quadrants, turning the cell each time so that the curve enters the quadrant alike. */
    private static long distanceAlongCurve(int column, int row) {
        long distance = 0;
        for (int half = CELLS / 2; half > 0; half /= 2) {
            boolean right = column >= half;
            boolean upper = row >= half;
            int quadrant = right ? (upper ? 2 : 3) : (upper ? 1 : 0);
            distance = 4 * distance + quadrant;
            int x = column % half;
            int y = row % half;
            column = upper ? x : (right ? half - 1 - y : y);
            row = upper ? y : (right ? half - 1 - x : x);
        }
        return distance;
    }
}
