package org.spindrift.regrid.internal;

import java.util.Arrays;
import java.util.function.Supplier;

/** The overlaps of two grids: picks the way to cut them, and measures or integrates over the pieces. */
public final class Intersection {
    /** A piece smaller than this, against the smaller of its two cells, is the rounding of a shared edge. */
    private static final double SLIVER = 2e-14;
    /** The thickness, against the size of the coordinates, of a strip by which two cells merely touch. */
    private static final double TOUCH = 4e-15;

    private static final int BLOCK = 256;

    /** One of the two grids: its cells, their areas, and which of them take part. */
    public record Side(Geometry geometry, double[] areas, boolean[] usable) {}

    /** Takes quadrature points over a piece of an overlap. All pieces of one overlap go to one thread, in turn. */
    @FunctionalInterface
    public interface Integrand {
        void add(int overlap, int destination, Quadrature points);
    }

    private final Side source;
    private final Side destination;
    /** Whether the source's cells are cut along the destination's, or the other way round. */
    private final boolean cutsSource;

    private final Supplier<Cutter> cutters;

    public Intersection(Side source, Side destination) {
        this.source = source;
        this.destination = destination;
        boolean sourceBoxes = source.geometry instanceof BoxCells;
        boolean destinationBoxes = destination.geometry instanceof BoxCells;
        if (sourceBoxes && destinationBoxes) {
            cutsSource = false;
            cutters = new BoxCutter((BoxCells) destination.geometry, (BoxCells) source.geometry)::copy;
        } else if (source.geometry.sphere() && (sourceBoxes || destinationBoxes)) {
            cutsSource = destinationBoxes;
            PolygonCells polygons = cut().geometry.polygons();
            BoxCells boxes = (BoxCells) other().geometry;
            Bands columns = new Bands(boxes.columns());
            Bands rows = new Bands(boxes.rows());
            cutters = () ->
                    new LonLatCutter(polygons, columns, rows, boxes.columns().size());
        } else {
            cutsSource = source.geometry.size() > destination.geometry.size();
            PolygonCells polygons = cut().geometry.polygons();
            PolygonIndex index = new PolygonIndex(other().geometry.polygons(), other().usable);
            cutters = () -> new PolygonCutter(polygons, index);
        }
    }

    private Side cut() {
        return cutsSource ? source : destination;
    }

    private Side other() {
        return cutsSource ? destination : source;
    }

    /** The areas of the overlaps, with a row for each destination cell and a column for each source cell. */
    public SparseMatrix areas(int threads) {
        Contacts ofSource = new Contacts(source.areas.length);
        Contacts ofDestination = new Contacts(destination.areas.length);
        RowBlocks blocks = new RowBlocks(
                cut().areas.length,
                other().areas.length,
                threads,
                () -> cutsSource ? new Measure(ofSource, ofDestination) : new Measure(ofDestination, ofSource));
        return Contacts.withoutTouching(cutsSource ? blocks.transposed() : blocks.joined(), ofSource, ofDestination);
    }

    private final class Measure implements SparseMatrix.RowWriter, Cutter.Areas {
        private final Cutter cutter = cutters.get();
        private final Side own = cut();
        private final Side other = other();
        private final double thickness = TOUCH * coordinateSize();
        private final Contacts ownContacts;
        private final Contacts otherContacts;
        private Row row = new Row();
        private int cell;

        Measure(Contacts ownContacts, Contacts otherContacts) {
            this.ownContacts = ownContacts;
            this.otherContacts = otherContacts;
        }

        @Override
        public void write(int index, Row target) {
            row = target;
            cell = index;
            if (own.usable[cell]) {
                cutter.measure(cell, this);
            }
        }

        @Override
        public void accept(int otherCell, double area) {
            double smaller = Math.min(own.areas[cell], other.areas[otherCell]);
            if (area > SLIVER * smaller && other.usable[otherCell]) {
                row.add(otherCell, area);
                boolean strip = area * area < smaller * thickness * thickness;
                ownContacts.mark(cell, strip);
                otherContacts.mark(otherCell, strip);
            }
        }
    }

    private double coordinateSize() {
        Geometry cells = destination.geometry;
        return cells.sphere()
                ? 1
                : Math.max(
                        Math.max(
                                cells.centroid(0).length(),
                                cells.centroid(cells.size() - 1).length()),
                        Double.MIN_NORMAL);
    }

    /** Hands each piece of each of the given overlaps to an integrand, with a rule exact to the given degree. */
    public void integrate(SparseMatrix overlaps, int degree, int threads, Supplier<Integrand> integrands) {
        Side cut = cut();
        Parallel.forBlocks(cut.areas.length, BLOCK, threads, (from, to) -> {
            Cutter cutter = cutters.get();
            Integrand integrand = integrands.get();
            Quadrature points = new Quadrature(degree);
            for (int index = from; index < to; index++) {
                int cell = index;
                if (cut.usable[cell]) {
                    cutter.cut(cell, (otherCell, piece) -> {
                        int row = cutsSource ? otherCell : cell;
                        int[] start = overlaps.start();
                        int overlap = Arrays.binarySearch(
                                overlaps.columns(), start[row], start[row + 1], cutsSource ? cell : otherCell);
                        if (overlap >= 0) {
                            integrand.add(overlap, row, points.over(piece));
                        }
                    });
                }
            }
        });
    }

    /** The mean position of each overlap, as triples. On the sphere it lies a little below the surface. */
    public double[] meanPositions(SparseMatrix overlaps, int threads) {
        double[] positions = new double[3 * overlaps.size()];
        double[] areas = new double[overlaps.size()];
        integrate(overlaps, 1, threads, () -> (overlap, row, points) -> {
            double area = points.area();
            if (area > 0) {
                areas[overlap] += area;
                Vector known = Vector.of(positions, overlap);
                known.plus(points.meanPosition().minus(known).times(area / areas[overlap]))
                        .store(positions, overlap);
            }
        });
        for (int row = 0; row < overlaps.rowCount(); row++) {
            for (int k = overlaps.start()[row]; k < overlaps.start()[row + 1]; k++) {
                if (areas[k] == 0) {
                    int column = overlaps.columns()[k];
                    boolean smaller = source.areas[column] < destination.areas[row];
                    (smaller ? source.geometry.centroid(column) : destination.geometry.centroid(row))
                            .store(positions, k);
                }
            }
        }
        return positions;
    }
}
