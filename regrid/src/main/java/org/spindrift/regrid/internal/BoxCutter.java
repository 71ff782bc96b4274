package org.spindrift.regrid.internal;

import org.spindrift.regrid.internal.AxisOverlaps.Stretch;

/** Cuts the cells of one rectilinear grid along those of another. The outlines serve quadrature, not the areas. */
final class BoxCutter implements Cutter {
    private final BoxCells own;
    private final int otherRowLength;
    private final AxisOverlaps columns;
    private final AxisOverlaps rows;
    private final Outline outline;

    BoxCutter(BoxCells own, BoxCells other) {
        this(
                own,
                other.columns().size(),
                new AxisOverlaps(own.columns(), other.columns(), true),
                new AxisOverlaps(own.rows(), other.rows(), false));
    }

    private BoxCutter(BoxCells own, int otherRowLength, AxisOverlaps columns, AxisOverlaps rows) {
        this.own = own;
        this.otherRowLength = otherRowLength;
        this.columns = columns;
        this.rows = rows;
        this.outline = new Outline(own.sphere());
    }

    /** A cutter for another thread. */
    BoxCutter copy() {
        return new BoxCutter(own, otherRowLength, columns, rows);
    }

    @Override
    public void measure(int cell, Areas areas) {
        for (Stretch row : rows.of(cell / own.columns().size())) {
            for (Stretch column : columns.of(cell % own.columns().size())) {
                areas.accept(row.other() * otherRowLength + column.other(), column.measure() * row.measure());
            }
        }
    }

    @Override
    public void cut(int cell, Pieces pieces) {
        for (Stretch row : rows.of(cell / own.columns().size())) {
            for (Stretch column : columns.of(cell % own.columns().size())) {
                int across = steps(column);
                int up = steps(row);
                for (int k = 0; k < across * up; k++) {
                    int i = k % across;
                    int j = k / across;
                    trace(at(column, i, across), at(column, i + 1, across), at(row, j, up), at(row, j + 1, up));
                    pieces.accept(row.other() * otherRowLength + column.other(), outline);
                }
            }
        }
    }

    private int steps(Stretch stretch) {
        return own.sphere() ? (int) Math.ceil((stretch.high() - stretch.low()) / Bands.WIDEST) : 1;
    }

    private static double at(Stretch stretch, int step, int steps) {
        return stretch.low() + (stretch.high() - stretch.low()) * step / steps;
    }

    private void trace(double west, double east, double south, double north) {
        boolean sphere = own.sphere();
        Vector origin = Vector.at(sphere, west, south);
        outline.start(origin.x(), origin.y(), origin.z(), 4);
        for (int corner = 0; corner < 4; corner++) {
            double y = corner < 2 ? south : north;
            Vector offset = Vector.at(sphere, corner == 1 || corner == 2 ? east : west, y)
                    .minus(origin);
            outline.add(offset.x(), offset.y(), offset.z(), sphere && corner % 2 == 0 && Math.abs(y) < 89.999999);
        }
    }
}
