package org.spindrift.regrid.internal;

/** Finds the convex parts of a grid's usable cells by their place. */
final class PolygonIndex {
    final PolygonCells cells;
    final BoxTree tree;
    /** The cell of each part. */
    final int[] cellOf;
    /** The square of the diagonal of each part's box. */
    final double[] extent;

    PolygonIndex(PolygonCells cells, boolean[] usable) {
        this.cells = cells;
        int parts = cells.firstPart(cells.size());
        cellOf = new int[parts];
        extent = new double[parts];
        double[] boxes = new double[6 * parts];
        IntList chosen = new IntList(parts);
        for (int cell = 0; cell < cells.size(); cell++) {
            for (int part = cells.firstPart(cell); usable[cell] && part < cells.firstPart(cell + 1); part++) {
                cellOf[part] = cell;
                extent[part] = enclose(cells, part, boxes, part);
                chosen.add(part);
            }
        }
        tree = new BoxTree(boxes, chosen.toArray());
    }

    /** Writes a box that holds a part, and returns the square of its diagonal. */
    static double enclose(PolygonCells cells, int part, double[] boxes, int index) {
        double[] xyz = cells.xyz();
        int[] nodes = cells.parts().nodes();
        int at = 6 * index;
        double diagonal = 0;
        for (int axis = 0; axis < 3; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double greatest = Double.NEGATIVE_INFINITY;
            for (int k = cells.parts().start()[part]; k < cells.parts().start()[part + 1]; k++) {
                least = Math.min(least, xyz[3 * nodes[k] + axis]);
                greatest = Math.max(greatest, xyz[3 * nodes[k] + axis]);
            }
            boxes[at + axis] = least;
            boxes[at + axis + 3] = greatest;
            diagonal += (greatest - least) * (greatest - least);
        }
        // The sphere rises above the corners' hull by no more than the square of the radius of their circle.
        double bulge = cells.sphere() ? diagonal / 2 + 1e-15 : 0;
        for (int axis = 0; axis < 3; axis++) {
            boxes[at + axis] -= bulge;
            boxes[at + axis + 3] += bulge;
        }
        return diagonal;
    }

    /** The first usable cell that holds a point, to round-off, or -1. */
    int cellAt(Vector point, IntList scratch) {
        double rounding = 4e-15 * point.length();
        tree.find(point, rounding, scratch);
        scratch.sort();
        for (int k = 0; k < scratch.size(); k++) {
            if (holds(scratch.get(k), point, rounding)) {
                return cellOf[scratch.get(k)];
            }
        }
        return -1;
    }

    private boolean holds(int part, Vector point, double rounding) {
        int[] nodes = cells.parts().nodes();
        int from = cells.parts().start()[part];
        int to = cells.parts().start()[part + 1];
        Vector up = cells.sphere() ? point : Vector.UP;
        for (int a = to - 1, b = from; b < to; a = b++) {
            Vector corner = Vector.of(cells.xyz(), nodes[a]);
            Vector edge = Vector.of(cells.xyz(), nodes[b]).minus(corner);
            if (edge.cross(point.minus(corner)).dot(up) < -rounding * edge.length()) {
                return false;
            }
        }
        return true;
    }
}
