package org.spindrift.regrid.internal;

import java.util.Arrays;
import java.util.function.Supplier;

/** Interpolation on a mesh of polygons, from values at its nodes or at its cells' centres. */
public final class MeshStencils {
    private MeshStencils() {}

    /** From the nodes of the cell that holds the point. */
    public static Supplier<Stencil> fromNodes(PolygonCells cells, boolean[] usable) {
        PolygonIndex index = new PolygonIndex(cells, usable);
        return () -> {
            IntList nodes = new IntList();
            Barycentric barycentric = new Barycentric();
            return (x, y, row) -> {
                Vector point = Vector.at(cells.sphere(), x, y);
                int cell = index.cellAt(point, nodes);
                if (cell < 0) {
                    return;
                }
                nodes.clear();
                for (int k = cells.outlines().start()[cell];
                        k < cells.outlines().start()[cell + 1];
                        k++) {
                    nodes.add(cells.outlines().nodes()[k]);
                }
                if (barycentric.solve(Frame.at(cells.sphere(), point), cells.xyz(), nodes)) {
                    for (int k = 0; k < nodes.size(); k++) {
                        row.add(nodes.get(k), barycentric.weight(k));
                    }
                    row.normalize(0);
                }
            };
        };
    }

    /** From the centres, which are triples, of the cells around one corner: a polygon of the dual mesh. */
    public static Supplier<Stencil> fromCentres(Intersection.Side source, double[] centres, int threads) {
        PolygonCells cells = source.geometry().polygons();
        boolean[] placed = new boolean[cells.size()];
        for (int cell = 0; cell < placed.length; cell++) {
            placed[cell] = source.areas()[cell] > 0
                    && Double.isFinite(Vector.of(centres, cell).length());
        }
        Corners corners = new Corners(cells, placed, threads);
        PolygonIndex index = new PolygonIndex(cells, source.usable());
        return () -> new Dual(index, corners, centres, source.usable());
    }

    private static final class Dual implements Stencil {
        private final PolygonIndex index;
        private final Corners corners;
        private final double[] centres;
        private final boolean[] usable;
        private final IntList candidates = new IntList();
        private final IntList ring = new IntList();
        private final Barycentric barycentric = new Barycentric();

        Dual(PolygonIndex index, Corners corners, double[] centres, boolean[] usable) {
            this.index = index;
            this.corners = corners;
            this.centres = centres;
            this.usable = usable;
        }

        @Override
        public void at(double x, double y, Row row) {
            Vector point = Vector.at(index.cells.sphere(), x, y);
            int cell = index.cellAt(point, ring);
            if (cell < 0) {
                return;
            }
            Frame frame = Frame.at(index.cells.sphere(), point);
            candidates.clear();
            corners.ofCell(cell, candidates);
            int tried = candidates.size();
            if (!tryCorners(0, frame, row)) {
                // Beside a skewed cell, the polygon may belong to a corner of a neighbour.
                ring.clear();
                corners.around(cell, ring);
                for (int k = 0; k < ring.size(); k++) {
                    corners.ofCell(ring.get(k), candidates);
                }
                tryCorners(tried, frame, row);
            }
            if (!row.normalize(1e-6)) {
                row.add(cell, 1);
            }
        }

        private boolean tryCorners(int first, Frame frame, Row row) {
            for (int candidate = first; candidate < candidates.size(); candidate++) {
                gather(candidates.get(candidate), frame);
                if (ring.size() > 1 && barycentric.solve(frame, centres, ring)) {
                    double sum = 0;
                    for (int k = 0; k < ring.size(); k++) {
                        sum += Math.max(barycentric.weight(k), 0);
                    }
                    addUsable(sum, row);
                    return true;
                }
            }
            return false;
        }

        /** Only a concave polygon gives a negative weight; without it, a value stays within its neighbours'. */
        private void addUsable(double sum, Row row) {
            for (int k = 0; k < ring.size(); k++) {
                if (usable[ring.get(k)] && barycentric.weight(k) > 0) {
                    row.add(ring.get(k), barycentric.weight(k) / sum);
                }
            }
        }

        /** Lists the cells at a corner, anticlockwise around it. */
        private void gather(int corner, Frame frame) {
            ring.clear();
            corners.cellsAt(corner, ring);
            Vector hub = Vector.of(index.cells.xyz(), corner);
            long[] keys = new long[ring.size()];
            for (int k = 0; k < keys.length; k++) {
                Vector spoke = Vector.of(centres, ring.get(k)).minus(hub);
                double angle = Angles.atan2(spoke.dot(frame.second()), spoke.dot(frame.first()));
                keys[k] = ((long) (angle * (1 << 28)) << 32) | ring.get(k);
            }
            Arrays.sort(keys);
            ring.clear();
            for (long key : keys) {
                ring.add((int) key);
            }
        }
    }
}
