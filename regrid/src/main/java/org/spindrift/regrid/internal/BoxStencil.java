package org.spindrift.regrid.internal;

import java.util.function.IntToDoubleFunction;

/**
 * Bilinear interpolation between the centres of a rectilinear grid, in its own coordinates. Beyond the outermost
 * centres the value stays constant, except towards a pole, which takes the mean of the row around it.
 */
public final class BoxStencil implements Stencil {
    private final Line columns;
    private final Line rows;
    private final boolean[] usable;

    /** Takes the centres of all cells; those of the first row and column place the lines. */
    public BoxStencil(BoxCells cells, double[] centreX, double[] centreY, boolean[] usable) {
        int rowLength = cells.columns().size();
        this.columns = new Line(cells.columns(), cells.sphere(), i -> centreX[i]);
        this.rows = new Line(cells.rows(), false, j -> centreY[j * rowLength]);
        this.usable = usable;
    }

    /** Between the centres of the axes. */
    static BoxStencil of(BoxCells cells, boolean[] usable) {
        double[] x = new double[cells.size()];
        double[] y = new double[cells.size()];
        cells.centres(x, y);
        return new BoxStencil(cells, x, y, usable);
    }

    /** Where a coordinate lies: in which interval, and what share of the way to which neighbour's centre. */
    private record Place(int interval, int neighbour, double share) {}

    private static final class Line {
        private final Axis axis;
        private final boolean periodic;
        private final double[] edges;
        private final double[] centres;

        Line(Axis axis, boolean periodic, IntToDoubleFunction given) {
            this.axis = axis;
            this.periodic = periodic;
            edges = new double[axis.ranks() + 1];
            centres = new double[axis.ranks()];
            for (int rank = 0; rank < centres.length; rank++) {
                int index = axis.index(rank);
                edges[rank] = axis.low(index);
                edges[rank + 1] = axis.high(index);
                double middle = (edges[rank] + edges[rank + 1]) / 2;
                double centre =
                        periodic ? Degrees.near(given.applyAsDouble(index), middle) : given.applyAsDouble(index);
                centres[rank] = Math.abs(centre - middle) <= 0.51 * (edges[rank + 1] - edges[rank]) ? centre : middle;
            }
        }

        /** The interval is -1 outside the axis. */
        Place place(double coordinate) {
            int last = centres.length - 1;
            double at = periodic ? Degrees.near(coordinate, (edges[0] + edges[last + 1]) / 2) : coordinate;
            int rank = Bands.find(edges, at, (int) ((at - edges[0]) / (edges[last + 1] - edges[0]) * centres.length));
            int index = axis.index(rank);
            double rounding = 4e-15 * Math.max(Math.abs(edges[0]), Math.abs(edges[last + 1]));
            if (!(at >= axis.low(index) - rounding && at <= axis.high(index) + rounding)) {
                return new Place(-1, -1, 0);
            }
            int other = at < centres[rank] ? rank - 1 : rank + 1;
            if (!axis.closed() && (other < 0 || other > last)) {
                double edge = edges[other < 0 ? 0 : other];
                boolean pole = axis.sphere() && !periodic && Math.abs(edge) == 90 && edge != centres[rank];
                return new Place(index, -1, pole ? (at - centres[rank]) / (edge - centres[rank]) : 0);
            }
            int wrapped = Math.floorMod(other, centres.length);
            double spacing = centres[wrapped] + 360 * Integer.signum(other - wrapped) - centres[rank];
            return new Place(index, axis.index(wrapped), spacing == 0 ? 0 : (at - centres[rank]) / spacing);
        }
    }

    /** Whether a point lies in a usable cell. */
    boolean covers(double x, double y) {
        return covers(columns.place(x), rows.place(y));
    }

    private boolean covers(Place column, Place line) {
        return column.interval >= 0
                && line.interval >= 0
                && usable[line.interval * columns.axis.size() + column.interval];
    }

    @Override
    public void at(double x, double y, Row row) {
        Place column = columns.place(x);
        Place line = rows.place(y);
        int rowLength = columns.axis.size();
        if (!covers(column, line)) {
            return;
        }
        addAlongRow(line.interval * rowLength, column, 1 - line.share, row);
        if (line.neighbour >= 0) {
            addAlongRow(line.neighbour * rowLength, column, line.share, row);
        } else if (columns.axis.closed()) {
            for (int rank = 0; line.share > 0 && rank < columns.axis.ranks(); rank++) {
                double width = columns.edges[rank + 1] - columns.edges[rank];
                add(line.interval * rowLength + columns.axis.index(rank), line.share * width / 360, row);
            }
        } else {
            addAlongRow(line.interval * rowLength, column, line.share, row);
        }
        if (!row.normalize(0)) {
            row.add(line.interval * rowLength + column.interval, 1);
        }
    }

    private void addAlongRow(int firstCell, Place column, double weight, Row row) {
        add(firstCell + column.interval, weight * (1 - column.share), row);
        if (column.neighbour >= 0) {
            add(firstCell + column.neighbour, weight * column.share, row);
        }
    }

    private void add(int cell, double weight, Row row) {
        if (weight > 0 && usable[cell]) {
            row.add(cell, weight);
        }
    }
}
