package org.spindrift.regrid.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Cells with straight or great-circle edges. Each is made of convex parts: itself if it is convex, triangles if it is
 * concave, none if it has collapsed.
 */
public final class PolygonCells implements Geometry {
    private enum Oddity {
        CLOCKWISE("run clockwise"),
        REPEATED_CORNER("repeat a corner"),
        CONCAVE("are concave"),
        COLLAPSED("have no area and take no part"),
        BROKEN("are masked and have no valid outline");

        private final String phrase;

        Oddity(String phrase) {
            this.phrase = phrase;
        }
    }

    private static final class Tally {
        private final int first;
        private int count;

        Tally(int first) {
            this.first = first;
        }
    }

    /** Lists of nodes: list k is {@code nodes[start[k]]} up to, but without, {@code nodes[start[k + 1]]}. */
    record Loops(int[] start, int[] nodes) {}

    private final boolean sphere;
    private final double[] nodeX;
    private final double[] nodeY;
    private final double[] xyz;
    private final double[] area;
    private final Loops outlines;
    private final Loops parts;
    /** Null if every cell is its own part. */
    private final int @Nullable [] firstPart;

    private final Map<Oddity, Tally> oddities = new EnumMap<>(Oddity.class);
    private int maxCorners = 3;

    /** Holds the arrays. A cell that the mask hides may have any corners. */
    public PolygonCells(
            boolean sphere, double[] nodeX, double[] nodeY, int[] start, int[] nodes, boolean @Nullable [] mask) {
        this.sphere = sphere;
        this.nodeX = nodeX;
        this.nodeY = nodeY;
        xyz = new double[3 * nodeX.length];
        for (int node = 0; node < nodeX.length; node++) {
            Vector.place(sphere, nodeX[node], nodeY[node], xyz, node);
        }
        area = new double[start.length - 1];
        outlines = new Loops(new int[start.length], new int[nodes.length]);
        Loops given = new Loops(start, nodes);
        Ring ring = new Ring(sphere, xyz);
        Map<Integer, int[]> triangles = new HashMap<>();
        for (int cell = 0; cell < area.length; cell++) {
            take(cell, given, ring, triangles, mask);
        }
        boolean plain = triangles.isEmpty() && !oddities.containsKey(Oddity.COLLAPSED) && !dependsOnMask();
        firstPart = plain ? null : new int[start.length];
        parts = firstPart == null ? outlines : listParts(triangles, firstPart);
    }

    private void take(int cell, Loops given, Ring ring, Map<Integer, int[]> triangles, boolean @Nullable [] mask) {
        String fault = clean(cell, given, ring);
        keepOutline(cell, ring);
        if (area[cell] > 0 && !ring.isConvex()) {
            int[] cut = ring.triangulate();
            if (cut.length == 0) {
                fault = "has an outline that runs over itself; list its corners in order around it";
            } else {
                count(Oddity.CONCAVE, cell);
                triangles.put(cell, cut);
            }
        }
        if (fault != null) {
            refuse(cell, given, fault, mask);
        }
    }

    /** Loads the ring, turns it anticlockwise and sets the area; or says what is wrong. */
    private @Nullable String clean(int cell, Loops given, Ring ring) {
        int from = given.start[cell];
        int to = given.start[cell + 1];
        for (int k = from; k < to; k++) {
            if (!isPossible(given.nodes[k])) {
                ring.load(given.nodes, from, from);
                return "has an impossible corner; give finite numbers" + (sphere ? " in degrees, longitude first" : "");
            }
        }
        ring.load(given.nodes, from, to);
        if (sphere && ring.reachSquared() > 0.25 && !ring.fitsHemisphere()) {
            return "does not fit in a hemisphere; check its corners and their units, or split it";
        }
        if (ring.crossesItself()) {
            return "has edges that cross; list its corners in order around it";
        }
        double signed = ring.signedArea();
        if (ring.isCollapsed(signed)) {
            count(Oddity.COLLAPSED, cell);
            return null;
        }
        if (ring.size() < to - from) {
            count(Oddity.REPEATED_CORNER, cell);
        }
        if (signed < 0) {
            count(Oddity.CLOCKWISE, cell);
            ring.reverse();
        }
        area[cell] = signed < 0 ? ring.signedArea() : signed;
        return null;
    }

    private boolean isPossible(int node) {
        return sphere
                ? Math.abs(nodeX[node]) <= 1e4 && Math.abs(nodeY[node]) < 90 + Degrees.BLUR
                : Math.abs(nodeX[node]) < 1e30 && Math.abs(nodeY[node]) < 1e30;
    }

    private void keepOutline(int cell, Ring ring) {
        int at = outlines.start[cell];
        for (int k = 0; k < ring.size(); k++) {
            outlines.nodes[at + k] = ring.node(k);
        }
        outlines.start[cell + 1] = at + ring.size();
        maxCorners = Math.max(maxCorners, ring.size());
    }

    private Loops listParts(Map<Integer, int[]> triangles, int[] first) {
        IntList start = new IntList(first.length);
        IntList nodes = new IntList(outlines.nodes.length);
        start.add(0);
        for (int cell = 0; cell < area.length; cell++) {
            int[] cut = triangles.get(cell);
            int[] corners = cut != null
                    ? cut
                    : Arrays.copyOfRange(outlines.nodes, outlines.start[cell], outlines.start[cell + 1]);
            for (int k = 0; area[cell] > 0 && k < corners.length; k++) {
                nodes.add(corners[k]);
                if (cut != null ? k % 3 == 2 : k == corners.length - 1) {
                    start.add(nodes.size());
                }
            }
            first[cell + 1] = start.size() - 1;
        }
        return new Loops(start.toArray(), nodes.toArray());
    }

    private void refuse(int cell, Loops given, String fault, boolean @Nullable [] mask) {
        if (mask != null && !mask[cell]) {
            area[cell] = 0;
            count(Oddity.BROKEN, cell);
            return;
        }
        StringBuilder corners = new StringBuilder();
        int from = given.start[cell];
        for (int k = from; k < Math.min(given.start[cell + 1], from + 8); k++) {
            int node = given.nodes[k];
            corners.append(String.format(Locale.ROOT, " (%.9g, %.9g)", nodeX[node], nodeY[node]));
        }
        throw new IllegalArgumentException(
                "cell " + cell + " (counted from 0) " + fault + ". Its corners begin" + corners + ".");
    }

    private void count(Oddity oddity, int cell) {
        Tally tally = oddities.get(oddity);
        if (tally == null) {
            tally = new Tally(cell);
            oddities.put(oddity, tally);
        }
        tally.count++;
    }

    /** The nodes as triples. The array is not a copy. */
    public double[] xyz() {
        return xyz;
    }

    double longitude(int node) {
        return nodeX[node];
    }

    double latitude(int node) {
        return nodeY[node];
    }

    Loops outlines() {
        return outlines;
    }

    Loops parts() {
        return parts;
    }

    /** The parts of a cell run from its first up to the next cell's first. */
    int firstPart(int cell) {
        return firstPart == null ? cell : firstPart[cell];
    }

    /** Whether a cell is one convex polygon with the given number of corners. */
    public boolean isConvex(int cell, int corners) {
        return firstPart(cell + 1) - firstPart(cell) == 1 && outlines.start[cell + 1] - outlines.start[cell] == corners;
    }

    @Override
    public boolean sphere() {
        return sphere;
    }

    @Override
    public int size() {
        return area.length;
    }

    @Override
    public double area(int cell) {
        return area[cell];
    }

    @Override
    public double[] areas() {
        return Arrays.copyOf(area, area.length);
    }

    @Override
    public int maxCorners() {
        return maxCorners;
    }

    @Override
    public int corners(int cell, double[] x, double[] y) {
        int from = outlines.start[cell];
        int count = outlines.start[cell + 1] - from;
        for (int k = 0; k < count; k++) {
            int node = outlines.nodes[from + k];
            x[k] = nodeX[node];
            y[k] = sphere ? Degrees.latitude(nodeY[node]) : nodeY[node];
        }
        return count;
    }

    @Override
    public void centres(double[] x, double[] y) {
        for (int cell = 0; cell < area.length; cell++) {
            centroid(cell).store(sphere, x, y, cell);
            if (sphere && outlines.start[cell] < outlines.start[cell + 1]) {
                x[cell] = Degrees.near(x[cell], nodeX[outlines.nodes[outlines.start[cell]]]);
            }
        }
    }

    /** The centroid of the flat triangles that fan out from the mean of the corners, raised to the surface. */
    @Override
    public Vector centroid(int cell) {
        int from = outlines.start[cell];
        int to = outlines.start[cell + 1];
        if (from == to) {
            return Vector.at(sphere, 0, 0);
        }
        double x = 0;
        double y = 0;
        double z = 0;
        for (int k = from; k < to; k++) {
            x += xyz[3 * outlines.nodes[k]];
            y += xyz[3 * outlines.nodes[k] + 1];
            z += xyz[3 * outlines.nodes[k] + 2];
        }
        double share = 1.0 / (to - from);
        if (to - from > 3 && area[cell] > 0) {
            return fanCentroid(new Vector(share * x, share * y, share * z), from, to);
        }
        double scale = sphere ? 1 / Math.sqrt(x * x + y * y + z * z + Double.MIN_NORMAL) : share;
        return new Vector(scale * x, scale * y, scale * z);
    }

    private Vector fanCentroid(Vector hub, int from, int to) {
        Vector up = sphere ? hub : Vector.UP;
        Vector moment = Vector.ZERO;
        double total = 0;
        for (int a = to - 1, b = from; b < to; a = b++) {
            Vector first = Vector.of(xyz, outlines.nodes[a]).minus(hub);
            Vector second = Vector.of(xyz, outlines.nodes[b]).minus(hub);
            double weight = first.cross(second).dot(up);
            total += weight;
            moment = moment.plus(first.plus(second).times(weight));
        }
        return hub.plus(moment.times(1 / (3 * total))).onto(sphere);
    }

    @Override
    public PolygonCells polygons() {
        return this;
    }

    @Override
    public boolean dependsOnMask() {
        return oddities.containsKey(Oddity.BROKEN);
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        oddities.forEach((oddity, tally) -> notes.add(tally.count + " of " + size() + " cells " + oddity.phrase
                + "; the first is cell " + tally.first + "."));
        return notes;
    }
}
