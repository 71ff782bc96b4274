package org.spindrift.regrid.internal;

import java.util.Arrays;
import java.util.List;

/** The cells of a rectilinear grid: rectangles, or boxes between two meridians and two circles of latitude. */
public final class BoxCells implements Geometry {
    private final Axis columns;
    private final Axis rows;
    private final double[] width;
    private final double[] height;

    public BoxCells(Axis columns, Axis rows) {
        this.columns = columns;
        this.rows = rows;
        width = new double[columns.size()];
        height = new double[rows.size()];
        Arrays.setAll(width, i -> width(sphere(), columns.low(i), columns.high(i)));
        Arrays.setAll(height, j -> height(sphere(), rows.low(j), rows.high(j)));
    }

    static double width(boolean sphere, double west, double east) {
        return sphere ? Math.toRadians(east - west) : east - west;
    }

    /** On the sphere, sin(north) - sin(south) without cancellation, near the poles too. */
    static double height(boolean sphere, double south, double north) {
        if (!sphere) {
            return north - south;
        }
        double pole = Math.copySign(90, south + north);
        double colatitude = Math.abs((pole - south) + (pole - north)) / 2;
        return 2 * Degrees.sin(colatitude) * Degrees.sin((north - south) / 2);
    }

    double widestSide() {
        double widest = 0;
        for (Axis axis : List.of(columns, rows)) {
            for (int index = 0; index < axis.size(); index++) {
                widest = Math.max(widest, axis.high(index) - axis.low(index));
            }
        }
        return widest;
    }

    Axis columns() {
        return columns;
    }

    Axis rows() {
        return rows;
    }

    @Override
    public boolean sphere() {
        return columns.sphere();
    }

    @Override
    public int size() {
        return width.length * height.length;
    }

    @Override
    public double area(int cell) {
        return width[cell % width.length] * height[cell / width.length];
    }

    @Override
    public double[] areas() {
        double[] areas = new double[size()];
        for (int j = 0; j < height.length; j++) {
            for (int i = 0; i < width.length; i++) {
                areas[j * width.length + i] = width[i] * height[j];
            }
        }
        return areas;
    }

    @Override
    public int maxCorners() {
        return 4;
    }

    @Override
    public int corners(int cell, double[] x, double[] y) {
        int i = cell % width.length;
        int j = cell / width.length;
        double middle = (columns.low(i) + columns.high(i)) / 2;
        double turns = sphere() ? 360 * Math.rint((columns.centre(i) - middle) / 360) : 0;
        x[0] = columns.low(i) + turns;
        x[1] = columns.high(i) + turns;
        x[2] = x[1];
        x[3] = x[0];
        y[0] = rows.low(j);
        y[1] = y[0];
        y[2] = rows.high(j);
        y[3] = y[2];
        return 4;
    }

    @Override
    public void centres(double[] x, double[] y) {
        for (int j = 0; j < height.length; j++) {
            for (int i = 0; i < width.length; i++) {
                x[j * width.length + i] = columns.centre(i);
                y[j * width.length + i] = rows.centre(j);
            }
        }
    }

    @Override
    public Vector centroid(int cell) {
        int i = cell % width.length;
        int j = cell / width.length;
        double x = (columns.low(i) + columns.high(i)) / 2;
        double y = (rows.low(j) + rows.high(j)) / 2;
        if (!sphere() || area(cell) == 0) {
            return Vector.at(sphere(), x, y);
        }
        // The integrals over the box of cos(lat) cos(lon - x) and of sin(lat).
        double span = rows.high(j) - rows.low(j);
        double chord = 2 * Degrees.sin((columns.high(i) - columns.low(i)) / 2);
        double outward = chord * (Math.toRadians(span) + Degrees.cos(2 * y) * Degrees.sin(span)) / 2;
        double upward = width[i] * Degrees.sin(2 * y) * Degrees.sin(span) / 2;
        Vector moment = new Vector(outward * Degrees.cos(x), outward * Degrees.sin(x), upward);
        return moment.length() > 0 ? moment.unit() : Vector.at(true, x, y);
    }

    @Override
    public PolygonCells polygons() {
        double[] nodeX = new double[4 * size()];
        double[] nodeY = new double[4 * size()];
        double[] x = new double[4];
        double[] y = new double[4];
        for (int cell = 0; cell < size(); cell++) {
            corners(cell, x, y);
            System.arraycopy(x, 0, nodeX, 4 * cell, 4);
            System.arraycopy(y, 0, nodeY, 4 * cell, 4);
        }
        int[] start = new int[size() + 1];
        int[] nodes = new int[4 * size()];
        Arrays.setAll(start, cell -> 4 * cell);
        Arrays.setAll(nodes, node -> node);
        return new PolygonCells(sphere(), nodeX, nodeY, start, nodes, null);
    }

    @Override
    public boolean dependsOnMask() {
        return false;
    }

    @Override
    public List<String> notes() {
        return List.of();
    }
}
