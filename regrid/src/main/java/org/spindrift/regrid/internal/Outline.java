package org.spindrift.regrid.internal;

import java.util.Arrays;

/**
 * A polygon that is being clipped; scratch space, reused from clip to clip.
 *
 * <p>Its corners are offsets from an origin on the surface nearby, so that their error is relative to the size of the
 * polygon and not to that of the Earth. On the sphere they all lie at the origin's own distance from the centre. An
 * edge is straight, a great circle, or a piece of a circle of latitude no longer than 30 degrees. Clipping follows
 * Sutherland and Hodgman (1974); where a result falls in two, edges that cancel join the halves.
 */
final class Outline {
    final boolean sphere;
    double originX;
    double originY;
    double originZ;
    double[] x = new double[32];
    double[] y = new double[32];
    double[] z = new double[32];
    /** Whether the edge that leaves a corner follows a circle of latitude. */
    boolean[] alongLatitude = new boolean[32];

    int size;

    Outline(boolean sphere) {
        this.sphere = sphere;
    }

    void start(double atX, double atY, double atZ, int capacity) {
        originX = atX;
        originY = atY;
        originZ = atZ;
        size = 0;
        if (x.length < capacity) {
            x = Arrays.copyOf(x, 2 * capacity);
            y = Arrays.copyOf(y, 2 * capacity);
            z = Arrays.copyOf(z, 2 * capacity);
            alongLatitude = Arrays.copyOf(alongLatitude, 2 * capacity);
        }
    }

    /** Becomes a convex part of a cell, with its first corner as the origin. */
    void load(PolygonCells cells, int part) {
        load(cells.xyz(), cells.parts(), part);
    }

    void load(double[] xyz, PolygonCells.Loops loops, int index) {
        int[] nodes = loops.nodes();
        int from = loops.start()[index];
        int to = loops.start()[index + 1];
        int first = 3 * nodes[from];
        start(xyz[first], xyz[first + 1], xyz[first + 2], to - from);
        add(0, 0, 0, false);
        for (int k = from + 1; k < to; k++) {
            int at = 3 * nodes[k];
            addOnSurface(xyz[at] - originX, xyz[at + 1] - originY, xyz[at + 2] - originZ);
        }
    }

    void add(double dx, double dy, double dz, boolean followsLatitude) {
        x[size] = dx;
        y[size] = dy;
        z[size] = dz;
        alongLatitude[size++] = followsLatitude;
    }

    /** Adds the point of the surface that lies straight above or below an offset. */
    void addOnSurface(double dx, double dy, double dz) {
        double lift = 0;
        if (sphere) {
            // 1 / sqrt(1 + excess) - 1, where excess = |origin + offset|^2 - |origin|^2.
            double excess = dx * (2 * originX + dx) + dy * (2 * originY + dy) + dz * (2 * originZ + dz);
            lift = Math.abs(excess) < 2e-4
                    ? excess * (-0.5 + excess * (0.375 + excess * (-0.3125 + excess * 0.2734375)))
                    : -excess / (1 + excess + Math.sqrt(1 + excess));
        }
        add(dx + lift * (originX + dx), dy + lift * (originY + dy), dz + lift * (originZ + dz), false);
    }

    /**
     * The part where {@code normal . offset + level} is not negative: this outline itself if that is all of it, and
     * otherwise {@code rest}, overwritten. No edge may follow a circle of latitude.
     */
    Outline clip(double normalX, double normalY, double normalZ, double level, Outline rest) {
        int outside = 0;
        for (int k = 0; k < size; k++) {
            outside += normalX * x[k] + normalY * y[k] + normalZ * z[k] + level < 0 ? 1 : 0;
        }
        if (outside == 0) {
            return this;
        }
        rest.start(originX, originY, originZ, 2 * size);
        if (outside == size) {
            return rest;
        }
        int a = size - 1;
        double before = normalX * x[a] + normalY * y[a] + normalZ * z[a] + level;
        for (int b = 0; b < size; a = b++) {
            double here = normalX * x[b] + normalY * y[b] + normalZ * z[b] + level;
            if (before * here < 0) {
                double t = before / (before - here);
                rest.addOnSurface(x[a] + t * (x[b] - x[a]), y[a] + t * (y[b] - y[a]), z[a] + t * (z[b] - z[a]));
            }
            if (here >= 0) {
                rest.add(x[b], y[b], z[b], false);
            }
            before = here;
        }
        return rest;
    }

    /**
     * The part left of the line from node a to node b, as {@link #clip} returns it. Both cells beside an edge compute
     * its plane from the same end, so that one takes exactly what the other leaves.
     */
    Outline clipLeftOf(double[] xyz, int a, int b, Outline rest) {
        boolean forward = xyz[3 * a] != xyz[3 * b]
                ? xyz[3 * a] < xyz[3 * b]
                : xyz[3 * a + 1] != xyz[3 * b + 1] ? xyz[3 * a + 1] < xyz[3 * b + 1] : xyz[3 * a + 2] < xyz[3 * b + 2];
        int end = 3 * (forward ? a : b);
        double dx = xyz[3 * b] - xyz[3 * a];
        double dy = xyz[3 * b + 1] - xyz[3 * a + 1];
        double dz = xyz[3 * b + 2] - xyz[3 * a + 2];
        double normalX = sphere ? xyz[end + 1] * dz - xyz[end + 2] * dy : -dy;
        double normalY = sphere ? xyz[end + 2] * dx - xyz[end] * dz : dx;
        double normalZ = sphere ? xyz[end] * dy - xyz[end + 1] * dx : 0;
        double level = normalX * (originX - xyz[end])
                + normalY * (originY - xyz[end + 1])
                + normalZ * (originZ - xyz[end + 2]);
        return clip(normalX, normalY, normalZ, level, rest);
    }

    /** The part inside a convex part of a cell: this outline or one of the two spares, which must be two others. */
    Outline clipTo(PolygonCells cells, int part, Outline spare, Outline otherSpare) {
        int[] nodes = cells.parts().nodes();
        int from = cells.parts().start()[part];
        int to = cells.parts().start()[part + 1];
        Outline inside = this;
        for (int a = to - 1, b = from; b < to && inside.size > 0; a = b++) {
            inside = inside.clipLeftOf(cells.xyz(), nodes[a], nodes[b], inside == spare ? otherSpare : spare);
        }
        return inside;
    }

    /** Cuts along the circle of latitude whose z is {@code height} above the origin's. */
    void split(double height, Outline south, Outline north) {
        south.start(originX, originY, originZ, 3 * size);
        north.start(originX, originY, originZ, 3 * size);
        for (int a = 0; a < size; a++) {
            (z[a] > height ? north : south).add(x[a], y[a], z[a], alongLatitude[a]);
            if (!alongLatitude[a]) {
                splitEdge(a, a + 1 == size ? 0 : a + 1, height, south, north);
            }
        }
    }

    /**
     * A great circle from a to b is the rational Bezier curve (u^2 a + 2 u v m / c + v^2 b) / (u^2 + 2 u v c + v^2),
     * where m is the middle of the chord and c the cosine of half the arc. So its height above the circle of latitude
     * has the sign of u^2 first + 2 u v middle + v^2 last, a quadratic whose roots in v / u are the crossings.
     */
    private void splitEdge(int a, int b, double height, Outline south, Outline north) {
        double first = z[a] - height;
        double last = z[b] - height;
        double sag = chordSquared(a, b) / 4;
        double control = (first + last) / 2 + (originZ + height) * sag;
        boolean fromNorth = first > 0;
        boolean changesSide = fromNorth != (last > 0);
        boolean controlOnFirstSide = fromNorth ? control >= 0 : control <= 0;
        if (!changesSide && controlOnFirstSide) {
            return;
        }
        double cosine = Math.sqrt(1 - sag);
        double middle = Math.abs(control) / cosine;
        double discriminant = middle * middle - first * last;
        if (!changesSide && discriminant <= 0) {
            return;
        }
        double root = middle + Math.sqrt(discriminant);
        Outline left = fromNorth ? north : south;
        Outline entered = fromNorth ? south : north;
        if (changesSide) {
            double u = controlOnFirstSide ? Math.abs(last) : root;
            double v = controlOnFirstSide ? root : Math.abs(first);
            cross(a, b, u + v > 0 ? u / (u + v) : 0, sag, cosine, height, left, entered);
        } else {
            cross(a, b, root / (root + Math.abs(first)), sag, cosine, height, left, entered);
            cross(a, b, Math.abs(last) / (root + Math.abs(last)), sag, cosine, height, entered, left);
        }
    }

    private void cross(
            int a, int b, double u, double sag, double cosine, double height, Outline left, Outline entered) {
        double v = 1 - u;
        double scale = 1 / (cosine * (u * u + 2 * u * v * cosine + v * v));
        double ofA = u * (u * cosine + v) * scale;
        double ofB = v * (v * cosine + u) * scale;
        double ofOrigin = 2 * u * v * sag * scale;
        double dx = ofA * x[a] + ofB * x[b] + ofOrigin * originX;
        double dy = ofA * y[a] + ofB * y[b] + ofOrigin * originY;
        left.add(dx, dy, height, true);
        entered.add(dx, dy, height, false);
    }

    double chordSquared(int a, int b) {
        double dx = x[b] - x[a];
        double dy = y[b] - y[a];
        double dz = z[b] - z[a];
        return dx * dx + dy * dy + dz * dz;
    }

    /** The area: a fan of triangles, as in {@link Ring#signedArea}, and a lens for each circle of latitude. */
    double area() {
        double area = 0;
        for (int k = 2; k < size; k++) {
            area += triangle(k - 1, k);
        }
        for (int k = 0; k < size; k++) {
            if (alongLatitude[k]) {
                area += lens(k, k + 1 == size ? 0 : k + 1);
            }
        }
        return area;
    }

    private double triangle(int b, int c) {
        double ux = x[b] - x[0];
        double uy = y[b] - y[0];
        double vx = x[c] - x[0];
        double vy = y[c] - y[0];
        if (!sphere) {
            return (ux * vy - uy * vx) / 2;
        }
        double uz = z[b] - z[0];
        double vz = z[c] - z[0];
        double turn = (originX + x[0]) * (uy * vz - uz * vy)
                + (originY + y[0]) * (uz * vx - ux * vz)
                + (originZ + z[0]) * (ux * vy - uy * vx);
        double halfEdges = ux * (ux - vx) + uy * (uy - vy) + uz * (uz - vz) + vx * vx + vy * vy + vz * vz;
        return 2 * Angles.atan2(turn, 4 - halfEdges);
    }

    /**
     * The area between a circle of latitude and the great circle through the same two corners. With s the sine of the
     * latitude and t the tangent of half the step in longitude, it is 2 (atan(s t) - s atan(t)), summed here as the
     * series 2 s (1 - s^2) t^3 (1/3 - t^2 (1 + s^2) / 5 + t^4 (1 + s^2 + s^4) / 7 - ...).
     */
    private double lens(int a, int b) {
        double ax = originX + x[a];
        double ay = originY + y[a];
        double dx = x[b] - x[a];
        double dy = y[b] - y[a];
        double sine = originZ + z[a];
        double radiusSquared = ax * ax + ay * ay;
        double t = (ax * dy - ay * dx) / (2 * radiusSquared + ax * dx + ay * dy);
        if (!(Math.abs(t) < 0.5)) {
            return 0; // Only a circle that rounding has shrunk onto the pole.
        }
        double series = 1 / 3.0 - t * t * (1 + sine * sine) * 0.2;
        double power = t * t * t * t;
        double powers = 1 + sine * sine;
        for (int n = 7; Math.abs(power * t) > 1e-18; n += 2) {
            powers = 1 + sine * sine * powers;
            series += power * powers / n;
            power *= -t * t;
        }
        return 2 * sine * radiusSquared * t * t * t * series;
    }
}
