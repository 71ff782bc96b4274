package org.spindrift.regrid.internal;

import java.util.Arrays;

/** The corners of one cell while they are cleaned, measured, and cut into convex parts. */
final class Ring {
    /** Corners closer than this, relative to their distance from the origin, are one. */
    private static final double SAME_CORNER = 4e-15;
    /** A turn of less than this, in radians, is straight on. */
    private static final double STRAIGHT = 1e-14;

    private final boolean sphere;
    private final double[] xyz;
    private int[] nodes = new int[8];
    private int size;

    Ring(boolean sphere, double[] xyz) {
        this.sphere = sphere;
        this.xyz = xyz;
    }

    /** Takes the corners, without repeats and without spikes that go out and straight back. */
    void load(int[] listed, int from, int to) {
        if (nodes.length < to - from) {
            nodes = new int[to - from];
        }
        size = 0;
        for (int k = from; k < to; k++) {
            if (size > 1 && same(listed[k], nodes[size - 2])) {
                size--;
            } else if (size == 0 || !same(listed[k], nodes[size - 1])) {
                nodes[size++] = listed[k];
            }
        }
        while (size > 2) {
            if (same(nodes[0], nodes[size - 1]) || same(nodes[0], nodes[size - 2])) {
                size--;
            } else if (same(nodes[1], nodes[size - 1])) {
                remove(0);
            } else {
                break;
            }
        }
    }

    int size() {
        return size;
    }

    int node(int corner) {
        return nodes[corner];
    }

    private boolean same(int a, int b) {
        double scale = sphere ? 1 : xyz[3 * a] * xyz[3 * a] + xyz[3 * a + 1] * xyz[3 * a + 1];
        return distanceSquared(a, b) <= SAME_CORNER * SAME_CORNER * scale;
    }

    private double distanceSquared(int a, int b) {
        double x = xyz[3 * b] - xyz[3 * a];
        double y = xyz[3 * b + 1] - xyz[3 * a + 1];
        double z = xyz[3 * b + 2] - xyz[3 * a + 2];
        return x * x + y * y + z * z;
    }

    /** Twice the area of the flat triangle as seen from above; positive if it turns left. */
    private double turn(int a, int b, int c) {
        double ux = xyz[3 * b] - xyz[3 * a];
        double uy = xyz[3 * b + 1] - xyz[3 * a + 1];
        double uz = xyz[3 * b + 2] - xyz[3 * a + 2];
        double vx = xyz[3 * c] - xyz[3 * a];
        double vy = xyz[3 * c + 1] - xyz[3 * a + 1];
        double vz = xyz[3 * c + 2] - xyz[3 * a + 2];
        double up = ux * vy - uy * vx;
        return sphere
                ? xyz[3 * a] * (uy * vz - uz * vy) + xyz[3 * a + 1] * (uz * vx - ux * vz) + xyz[3 * a + 2] * up
                : up;
    }

    /**
     * The area, positive if anticlockwise. On the sphere each triangle of the fan has tan(E/2) = a.(b x c) / (1 + a.b +
     * b.c + c.a) (Van Oosterom and Strackee 1983), here written in the edges, which keeps small cells accurate.
     */
    double signedArea() {
        double area = 0;
        for (int k = 2; k < size; k++) {
            int a = nodes[0];
            int b = nodes[k - 1];
            int c = nodes[k];
            double edges = distanceSquared(a, b) + distanceSquared(b, c) + distanceSquared(c, a);
            area += sphere ? 2 * Angles.atan2(turn(a, b, c), 4 - edges / 2) : turn(a, b, c) / 2;
        }
        return area;
    }

    /** The square of the largest distance from the first corner. */
    double reachSquared() {
        double reach = 0;
        for (int k = 1; k < size; k++) {
            reach = Math.max(reach, distanceSquared(nodes[0], nodes[k]));
        }
        return reach;
    }

    /** Whether the area is no more than the rounding of the corners could give to a line. */
    boolean isCollapsed(double area) {
        if (size < 3) {
            return true;
        }
        double scale = sphere ? 1 : Math.abs(xyz[3 * nodes[0]]) + Math.abs(xyz[3 * nodes[0] + 1]);
        double reach = Math.sqrt(reachSquared());
        return Math.abs(area) <= 4e-16 * (scale + reach) * reach;
    }

    /** Whether all corners lie well inside the hemisphere around their mean. */
    boolean fitsHemisphere() {
        Vector sum = Vector.ZERO;
        for (int k = 0; k < size; k++) {
            sum = sum.plus(Vector.of(xyz, nodes[k]));
        }
        for (int k = 0; k < size; k++) {
            if (!(Vector.of(xyz, nodes[k]).dot(sum) > 0.02 * sum.length())) {
                return false;
            }
        }
        return true;
    }

    /** Reverses the direction and keeps the first corner. */
    void reverse() {
        for (int k = 1; k < size - k; k++) {
            int node = nodes[k];
            nodes[k] = nodes[size - k];
            nodes[size - k] = node;
        }
    }

    boolean isConvex() {
        for (int k = 0; size > 3 && k < size; k++) {
            if (side(at(k - 1), at(k), at(k + 1)) < 0) {
                return false;
            }
        }
        return true;
    }

    boolean crossesItself() {
        for (int a = 0; a < size - 2; a++) {
            for (int b = a + 2; b < (a == 0 ? size - 1 : size); b++) {
                if (straddles(a, b) && straddles(b, a)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean straddles(int edge, int other) {
        return side(at(edge), at(edge + 1), at(other)) * side(at(edge), at(edge + 1), at(other + 1)) < 0;
    }

    /** 1 if c lies left of the line from a to b, -1 if right, 0 if on it. */
    private int side(int a, int b, int c) {
        double turn = turn(a, b, c);
        double tolerance = STRAIGHT * STRAIGHT * distanceSquared(a, b) * distanceSquared(b, c);
        return turn * turn <= tolerance ? 0 : (int) Math.signum(turn);
    }

    private int at(int corner) {
        return nodes[corner < 0 ? corner + size : corner >= size ? corner - size : corner];
    }

    private void remove(int corner) {
        System.arraycopy(nodes, corner + 1, nodes, corner, size - corner - 1);
        size--;
    }

    /** Cuts an anticlockwise ring into triangles, fattest ear first, and uses it up. Empty if it cannot be done. */
    int[] triangulate() {
        int[] triangles = new int[3 * size];
        int count = 0;
        while (size >= 3) {
            int ear = fattestEar();
            if (ear < 0) {
                return isCollapsed(signedArea()) ? Arrays.copyOf(triangles, count) : new int[0];
            }
            triangles[count++] = at(ear - 1);
            triangles[count++] = at(ear);
            triangles[count++] = at(ear + 1);
            remove(ear);
        }
        return Arrays.copyOf(triangles, count);
    }

    private int fattestEar() {
        int best = -1;
        double bestShape = 0;
        for (int k = 0; k < size; k++) {
            int a = at(k - 1);
            int b = at(k);
            int c = at(k + 1);
            double shape = turn(a, b, c) / (distanceSquared(a, b) + distanceSquared(b, c) + distanceSquared(c, a));
            if (shape > bestShape && holdsNoCorner(a, b, c)) {
                best = k;
                bestShape = shape;
            }
        }
        return best;
    }

    private boolean holdsNoCorner(int a, int b, int c) {
        for (int k = 0; k < size; k++) {
            int p = nodes[k];
            boolean inside = side(a, b, p) >= 0 && side(b, c, p) >= 0 && side(c, a, p) >= 0;
            if (inside && !same(p, a) && !same(p, b) && !same(p, c)) {
                return false;
            }
        }
        return true;
    }
}
