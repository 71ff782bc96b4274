package org.spindrift.regrid.internal;

import org.jspecify.annotations.Nullable;

/**
 * Cuts spherical polygons along a longitude-latitude grid, with no search and no trigonometry: first into wedges along
 * the meridians, then each wedge from south to north along the circles of latitude.
 *
 * <p>The error of a piece is relative to the polygon. Where that would show in a much smaller box, the box is cut out
 * again around an origin of its own.
 */
final class LonLatCutter implements Cutter {
    /** A polygon this many times the narrow side of a box, and half its long side, is too large to measure it by. */
    private static final double LARGE = 64;
    /** Degrees by which ranges of longitude are widened against rounding. */
    private static final double MARGIN = 1e-12;

    private final PolygonCells polygons;
    private final Bands columns;
    private final Bands rows;
    private final int rowLength;
    private final Outline whole = new Outline(true);
    private final Outline[] wedges = {new Outline(true), new Outline(true)};
    private final Outline[] remainders = {new Outline(true), new Outline(true)};
    private final Outline piece = new Outline(true);
    private final Outline[] small = {new Outline(true), new Outline(true), new Outline(true)};
    private final @Nullable EdgeWalk walk;
    private int part;
    private double reach;
    private double excess;
    private int lastRow;

    LonLatCutter(PolygonCells polygons, Bands columns, Bands rows, int rowLength) {
        this.polygons = polygons;
        this.columns = columns;
        this.rows = rows;
        this.rowLength = rowLength;
        this.walk = EdgeWalk.suits(columns, rows) ? new EdgeWalk(polygons, columns, rows, rowLength) : null;
    }

    @Override
    public void measure(int cell, Areas areas) {
        if (walk == null || !walk.measure(cell, areas)) {
            cut(cell, areas);
        }
    }

    @Override
    public void cut(int cell, Pieces pieces) {
        for (part = polygons.firstPart(cell); part < polygons.firstPart(cell + 1); part++) {
            whole.load(polygons, part);
            excess = Twofold.excessLength(whole.originX, whole.originY, whole.originZ);
            double reachSquared = 0;
            for (int k = 1; k < whole.size; k++) {
                reachSquared = Math.max(reachSquared, whole.chordSquared(0, k));
            }
            reach = Math.sqrt(reachSquared);
            cutColumns(pieces);
        }
    }

    /** Along a great circle the longitude only rises or only falls, so the corners give the range. */
    private void cutColumns(Pieces pieces) {
        int[] nodes = polygons.parts().nodes();
        int from = polygons.parts().start()[part];
        double reference = Double.NaN;
        double west = Double.POSITIVE_INFINITY;
        double east = Double.NEGATIVE_INFINITY;
        for (int k = 0; k < whole.size; k++) {
            int node = nodes[from + k];
            if (polygons.xyz()[3 * node] != 0 || polygons.xyz()[3 * node + 1] != 0) {
                reference = Double.isNaN(reference) ? polygons.longitude(node) : reference;
                double longitude = Degrees.near(polygons.longitude(node), reference);
                west = longitude < west ? longitude : west;
                east = longitude > east ? longitude : east;
            }
        }
        int count = columns.size();
        if (east - west > 179) {
            cutColumns(0, count, pieces);
            return;
        }
        double start = columns.intoFirstTurn(west - MARGIN);
        double end = start + (east - west) + 2 * MARGIN;
        int first = start < columns.degrees[count] ? columns.bandAt(start) : count;
        cutColumns(first, Math.min(columns.bandAt(end) + 1, count), pieces);
        if (end - 360 > columns.degrees[0]) {
            cutColumns(0, Math.min(columns.bandAt(end - 360) + 1, first), pieces);
        }
    }

    private void cutColumns(int from, int to, Pieces pieces) {
        for (int column = from; column < to; column++) {
            if (columns.interval[column] != Bands.GAP) {
                Outline wedge = wedge(whole, column, wedges[0], wedges[1]);
                if (wedge.size > 2) {
                    cutRows(wedge, column, pieces);
                }
            }
        }
    }

    private Outline wedge(Outline outline, int west, Outline spare, Outline otherSpare) {
        int east = west + 1;
        return outline.clip(-columns.sin[west], columns.cos[west], 0, columns.eastOf(west, outline), spare)
                .clip(columns.sin[east], -columns.cos[east], 0, -columns.eastOf(east, outline), otherSpare);
    }

    private void cutRows(Outline wedge, int column, Pieces pieces) {
        double lowest = wedge.z[0];
        double highest = lowest;
        double longest = wedge.chordSquared(wedge.size - 1, 0);
        for (int k = 1; k < wedge.size; k++) {
            lowest = Math.min(lowest, wedge.z[k]);
            highest = Math.max(highest, wedge.z[k]);
            longest = Math.max(longest, wedge.chordSquared(k - 1, k));
        }
        // An arc rises above its chord by at most a quarter of the chord's square, away from the equator.
        double bulge = longest / 4 + 1e-15;
        double bottom = wedge.originZ + lowest;
        double top = wedge.originZ + highest;
        bottom -= bottom < bulge ? bulge : 1e-15;
        top += top > -bulge ? bulge : 1e-15;
        if (top < rows.sin[0] || bottom > rows.sin[rows.size()]) {
            return;
        }
        int row = Bands.find(rows.sin, bottom, lastRow);
        lastRow = row;
        Outline rest = wedge;
        if (row == 0 && rows.degrees[0] > -90) {
            rest = cutOffSouth(rest, 0);
        }
        for (; row < rows.size() && rest.size > 0; row++) {
            if (rows.sin[row + 1] > top || rows.degrees[row + 1] == 90) {
                deliver(rest, column, row, pieces);
                return;
            }
            rest = cutOffSouth(rest, row + 1);
            deliver(piece, column, row, pieces);
        }
    }

    /** Leaves the south in {@code piece} and returns the north. */
    private Outline cutOffSouth(Outline outline, int line) {
        Outline north = outline == remainders[0] ? remainders[1] : remainders[0];
        outline.split(rows.height(line, outline.originZ, excess), piece, north);
        return north;
    }

    private void deliver(Outline outline, int column, int row, Pieces pieces) {
        if (rows.interval[row] == Bands.GAP || outline.size < 2) {
            return;
        }
        double step = Math.toRadians(columns.degrees[column + 1] - columns.degrees[column]);
        double width = step * (rows.cos[row] + rows.cos[row + 1]) / 2;
        double height = Math.toRadians(rows.degrees[row + 1] - rows.degrees[row]);
        boolean large = reach > LARGE * Math.min(width, height) && 2 * reach > Math.max(width, height);
        pieces.accept(
                rows.interval[row] * rowLength + columns.interval[column],
                large ? aroundBox(column, row, 1.5 * width, 0.55 * height + width * step) : outline);
    }

    /** The overlap with one box, cut from a rectangle that reaches this far east and north of the box's middle. */
    private Outline aroundBox(int column, int row, double eastward, double northward) {
        double longitude = (columns.degrees[column] + columns.degrees[column + 1]) / 2;
        double latitude = (rows.degrees[row] + rows.degrees[row + 1]) / 2;
        double cosLongitude = Degrees.cos(longitude);
        double sinLongitude = Degrees.sin(longitude);
        double radius = Degrees.cos(latitude);
        double z = Degrees.sin(latitude);
        Outline box = small[0];
        box.start(radius * cosLongitude, radius * sinLongitude, z, 4);
        for (int corner = 0; corner < 4; corner++) {
            double east = corner == 1 || corner == 2 ? eastward : -eastward;
            double north = corner >= 2 ? northward : -northward;
            box.addOnSurface(
                    -east * sinLongitude - north * z * cosLongitude,
                    east * cosLongitude - north * z * sinLongitude,
                    north * radius);
        }
        box = wedge(box, column, small[1], small[2]);
        box = box.clipTo(polygons, part, spare(box, 1), spare(box, 2));
        double boxExcess = Twofold.excessLength(box.originX, box.originY, box.originZ);
        if (rows.degrees[row] > -90) {
            box.split(rows.height(row, z, boxExcess), spare(box, 1), spare(box, 2));
            box = spare(box, 2);
        }
        if (rows.degrees[row + 1] < 90) {
            box.split(rows.height(row + 1, z, boxExcess), spare(box, 1), spare(box, 2));
            box = spare(box, 1);
        }
        return box;
    }

    private Outline spare(Outline used, int step) {
        int index = used == small[0] ? 0 : used == small[1] ? 1 : 2;
        return small[(index + step) % 3];
    }
}
