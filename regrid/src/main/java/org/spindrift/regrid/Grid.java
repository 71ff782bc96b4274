package org.spindrift.regrid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spindrift.regrid.GridDefinition.Polygons;
import org.spindrift.regrid.GridDefinition.Rectilinear;
import org.spindrift.regrid.internal.Axis;
import org.spindrift.regrid.internal.BoxCells;
import org.spindrift.regrid.internal.Geometry;
import org.spindrift.regrid.internal.Intersection;
import org.spindrift.regrid.internal.PolygonCells;
import org.spindrift.regrid.internal.Repeats;

/**
 * Cells on the sphere or the plane, with a mask. Immutable: arrays are copied on the way in and out.
 *
 * <p>The factories take grids as they come: axes in either direction, longitudes in any range, either orientation,
 * repeated corners, concave cells. Cells keep the caller's order. A collapsed cell has no area and takes no part. A
 * cell that repeats another across the seam has no area either, gives nothing, and receives its twin's value. What
 * cannot be put right raises an {@link IllegalArgumentException} that names the cell and the cause.
 */
public final class Grid {
    private final GridDefinition definition;
    private final Geometry geometry;
    private final Repeats repeats;
    private volatile @Nullable String hash;

    private Grid(GridDefinition definition, Geometry geometry) {
        GridChecks.cellData(definition, geometry.size());
        this.definition = definition;
        this.geometry = geometry;
        this.repeats = Repeats.find(geometry, definition.shape(), definition.mask());
    }

    /** Rebuilds a grid from its {@link #definition()}. */
    public static Grid of(GridDefinition definition) {
        return holding(definition.copy());
    }

    /** Columns and rows whose bounds lie halfway between the centres, and stop at the poles. */
    public static Grid rectilinear(Surface surface, double[] x, double[] y) {
        return rectilinear(surface, x, y, null, null);
    }

    /**
     * Columns and rows, x fastest. On the sphere the rows are bounded by true circles of latitude.
     *
     * @param xBounds the {@code x.length + 1} edges, or two bounds for each column, or null for halfway
     * @param yBounds likewise
     */
    public static Grid rectilinear(
            Surface surface, double[] x, double[] y, double @Nullable [] xBounds, double @Nullable [] yBounds) {
        boolean sphere = surface == Surface.SPHERE;
        Rectilinear cells = new Rectilinear(
                x.clone(),
                y.clone(),
                Axis.pairs(sphere ? Axis.Kind.LONGITUDE : Axis.Kind.X, x, xBounds),
                Axis.pairs(sphere ? Axis.Kind.LATITUDE : Axis.Kind.Y, y, yBounds));
        return holding(new GridDefinition(surface, cells, new int[] {x.length, y.length}, null, null, null, null));
    }

    /** A logically rectangular grid known by its centres alone, x fastest. Each corner is the mean of four centres. */
    public static Grid curvilinear(Surface surface, int nx, int ny, double[] centreX, double[] centreY) {
        return LogicalGrids.fromCentres(surface, nx, ny, centreX, centreY);
    }

    /** As {@link #fromCorners(Surface, int[], double[], double[], double[], double[], boolean[])}, with no extras. */
    public static Grid fromCorners(Surface surface, int[] shape, double[] cornerX, double[] cornerY) {
        return fromCorners(surface, shape, cornerX, cornerY, null, null, null);
    }

    /**
     * Cells that list their own corners, the same number each, as SCRIP and CF do. A cell with fewer repeats one or
     * pads with NaN. If the shape has two dimensions and the cells form columns and rows, the grid is rectilinear.
     *
     * @param shape the logical dimensions, fastest first
     * @param centreX null to use the centroids
     * @param mask true where a cell takes part, or null; the corners of other cells may hold anything
     */
    public static Grid fromCorners(
            Surface surface,
            int[] shape,
            double[] cornerX,
            double[] cornerY,
            double @Nullable [] centreX,
            double @Nullable [] centreY,
            boolean @Nullable [] mask) {
        return holding(LogicalGrids.fromCorners(
                new Points(surface, cornerX, cornerY),
                shape.clone(),
                GridDefinition.copyOf(centreX),
                GridDefinition.copyOf(centreY),
                mask == null ? null : mask.clone()));
    }

    /** A mesh of nodes and the cells that join them. */
    public static Grid unstructured(Surface surface, double[] nodeX, double[] nodeY, Connectivity connectivity) {
        Polygons cells = connectivity.polygons(nodeX.clone(), nodeY.clone());
        int[] shape = {cells.cellStart().length - 1};
        return holding(new GridDefinition(surface, cells, shape, null, null, null, null));
    }

    /** Radians as degrees, for the factories. They know a pole or a full circle that single precision has blurred. */
    public static double[] degrees(double[] radians) {
        double[] degrees = new double[radians.length];
        Arrays.setAll(degrees, k -> Math.toDegrees(radians[k]));
        return degrees;
    }

    static Grid holding(GridDefinition definition) {
        boolean sphere = definition.surface() == Surface.SPHERE;
        GridChecks.outlines(definition);
        if (definition.cells() instanceof Rectilinear r) {
            Axis columns = new Axis(sphere ? Axis.Kind.LONGITUDE : Axis.Kind.X, r.x(), r.xBounds());
            Axis rows = new Axis(sphere ? Axis.Kind.LATITUDE : Axis.Kind.Y, r.y(), r.yBounds());
            return new Grid(definition, new BoxCells(columns, rows));
        }
        Polygons p = (Polygons) definition.cells();
        return new Grid(
                definition,
                new PolygonCells(sphere, p.nodeX(), p.nodeY(), p.cellStart(), p.cellNodes(), definition.mask()));
    }

    /** This grid with another mask: true where a cell takes part. */
    public Grid withMask(boolean[] mask) {
        return with(definition.centreX(), definition.centreY(), mask.clone(), definition.northAngle());
    }

    /** This grid with the given cell centres, which interpolation uses. */
    public Grid withCentres(double[] x, double[] y) {
        return with(x.clone(), y.clone(), definition.mask(), definition.northAngle());
    }

    /**
     * This grid with vectors along its own axes.
     *
     * @param radians for each cell, the angle, anticlockwise, from true north to the grid's y direction
     */
    public Grid withNorthAngle(double[] radians) {
        return with(definition.centreX(), definition.centreY(), definition.mask(), radians.clone());
    }

    /** This two-dimensional grid with vectors along its own axes, x being the direction in which the columns count. */
    public Grid withNorthAngleFromRows() {
        return withNorthAngle(LogicalGrids.northAngle(this));
    }

    private Grid with(
            double @Nullable [] x, double @Nullable [] y, boolean @Nullable [] mask, double @Nullable [] angle) {
        var changed = new GridDefinition(surface(), definition.cells(), definition.shape(), x, y, mask, angle);
        return geometry.dependsOnMask() ? holding(changed) : new Grid(changed, geometry);
    }

    /** A copy of the arrays that define this grid. */
    public GridDefinition definition() {
        return definition.copy();
    }

    /** What the grid lies on. */
    public Surface surface() {
        return definition.surface();
    }

    /** The number of cells, masked ones included. */
    public int size() {
        return geometry.size();
    }

    /** The logical dimensions, fastest first: {nx, ny}, or the number of cells for a mesh. */
    public int[] shape() {
        return definition.shape().clone();
    }

    /** Whether the cells form columns and rows. On the sphere, these grids alone have circles of latitude as edges. */
    public boolean isRectilinear() {
        return geometry instanceof BoxCells;
    }

    /** Whether the mask lets a cell take part. */
    public boolean isActive(int cell) {
        boolean[] mask = definition.mask();
        return mask == null || mask[cell];
    }

    /** For each cell, whether the mask lets it take part. */
    public boolean[] mask() {
        boolean[] mask = new boolean[size()];
        for (int cell = 0; cell < mask.length; cell++) {
            mask[cell] = isActive(cell);
        }
        return mask;
    }

    /** The area of a cell, masked or not, in steradians on the sphere. */
    public double area(int cell) {
        return repeats.isRepeat(cell) ? 0 : geometry.area(cell);
    }

    /** The area of every cell. */
    public double[] areas() {
        double[] areas = geometry.areas();
        for (int cell : repeats.cells()) {
            areas[cell] = 0;
        }
        return areas;
    }

    /** The centre of every cell: as given, or else its centroid. */
    public Points centres() {
        double[] givenX = definition.centreX();
        double[] givenY = definition.centreY();
        if (givenX != null && givenY != null) {
            return new Points(surface(), givenX.clone(), givenY.clone());
        }
        double[] x = new double[size()];
        double[] y = new double[size()];
        geometry.centres(x, y);
        return new Points(surface(), x, y);
    }

    /** For each cell, the angle in radians from true north to the y direction of its vectors; 0 unless given. */
    public double[] northAngle() {
        double[] angle = definition.northAngle();
        return angle == null ? new double[size()] : angle.clone();
    }

    /** The largest number of corners that {@link #corners} writes. */
    public int maxCorners() {
        return geometry.maxCorners();
    }

    /**
     * Writes the corners of a cell, anticlockwise, and repeats the last up to {@link #maxCorners()}.
     *
     * @return the number of corners before the repeats
     */
    public int corners(int cell, double[] x, double[] y) {
        int count = geometry.corners(cell, x, y);
        for (int k = count; k < geometry.maxCorners(); k++) {
            x[k] = count == 0 ? 0 : x[count - 1];
            y[k] = count == 0 ? 0 : y[count - 1];
        }
        return count;
    }

    /** What was odd about the grid as it came, one sentence each: clockwise, concave, collapsed or repeated cells. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(geometry.notes());
        notes.addAll(repeats.notes());
        return List.copyOf(notes);
    }

    /** The SHA-256 of the definition, in hexadecimal. Equal grids, and no others, have equal hashes. */
    public String hash() {
        String known = hash;
        if (known == null) {
            known = GridHash.of(definition);
            hash = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid grid && hash().equals(grid.hash());
    }

    @Override
    public int hashCode() {
        return hash().hashCode();
    }

    @Override
    public String toString() {
        return "Grid" + Arrays.toString(definition.shape()) + " on the " + surface();
    }

    Geometry geometry() {
        return geometry;
    }

    Repeats repeats() {
        return repeats;
    }

    GridDefinition.Cells cells() {
        return definition.cells();
    }

    /** The centroid of every cell, as triples. */
    double[] centroids() {
        double[] centroids = new double[3 * size()];
        for (int cell = 0; cell < size(); cell++) {
            geometry.centroid(cell).store(centroids, cell);
        }
        return centroids;
    }

    /** The cells that are active and have an area. */
    boolean[] usable() {
        return side().usable();
    }

    Intersection.Side side() {
        double[] areas = areas();
        boolean[] usable = new boolean[areas.length];
        for (int cell = 0; cell < usable.length; cell++) {
            usable[cell] = isActive(cell) && areas[cell] > 0;
        }
        return new Intersection.Side(geometry, areas, usable);
    }
}
