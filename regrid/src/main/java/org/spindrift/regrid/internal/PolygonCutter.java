package org.spindrift.regrid.internal;

/**
 * Cuts polygons along the polygons that an index finds. Of each pair the smaller is clipped by the edges of the larger,
 * so that the error of a piece is small against both.
 */
final class PolygonCutter implements Cutter {
    private final PolygonCells cells;
    private final PolygonIndex others;
    private final IntList found = new IntList();
    private final double[] box = new double[6];
    private final Outline own;
    private final Outline other;
    private final Outline spare;
    private final Outline otherSpare;

    PolygonCutter(PolygonCells cells, PolygonIndex others) {
        this.cells = cells;
        this.others = others;
        own = new Outline(cells.sphere());
        other = new Outline(cells.sphere());
        spare = new Outline(cells.sphere());
        otherSpare = new Outline(cells.sphere());
    }

    @Override
    public void cut(int cell, Pieces pieces) {
        for (int part = cells.firstPart(cell); part < cells.firstPart(cell + 1); part++) {
            double extent = PolygonIndex.enclose(cells, part, box, 0);
            others.tree.find(box, found);
            own.load(cells, part);
            for (int k = 0; k < found.size(); k++) {
                int otherPart = found.get(k);
                Outline piece;
                if (extent <= others.extent[otherPart]) {
                    piece = own.clipTo(others.cells, otherPart, spare, otherSpare);
                } else {
                    other.load(others.cells, otherPart);
                    piece = other.clipTo(cells, part, spare, otherSpare);
                }
                if (piece.size > 2) {
                    pieces.accept(others.cellOf[otherPart], piece);
                }
            }
        }
    }
}
