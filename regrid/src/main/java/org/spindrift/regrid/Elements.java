package org.spindrift.regrid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.spindrift.regrid.internal.BasisMoments;
import org.spindrift.regrid.internal.PolygonCells;
import org.spindrift.regrid.internal.ReferenceMap;
import org.spindrift.regrid.internal.Sum;
import org.spindrift.regrid.internal.Vector;

/**
 * A mesh with a polynomial in each cell, discontinuous between cells. A field lists the nodal values of the first
 * element, then those of the second, and so on.
 *
 * <p>The maps conserve the elements' own integral: the sum of each value times its integral weight. For degree 1 on a
 * triangle that weight is a third of the area. For other bases it is the integral of the basis function. A model that
 * integrates otherwise gives its own weights.
 */
public final class Elements {
    private final Grid grid;
    private final ElementBasis[] bases;
    private final int[] start;
    private final double[] integralWeights;

    private Elements(Grid grid, ElementBasis[] bases, int[] start, double[] integralWeights) {
        this.grid = grid;
        this.bases = bases;
        this.start = start;
        this.integralWeights = integralWeights;
    }

    /** The same basis in every cell. */
    public static Elements of(Grid mesh, ElementBasis basis) {
        return of(mesh, cell -> basis);
    }

    /** A basis for each cell. Every cell must be convex, with as many corners as its basis. */
    public static Elements of(Grid mesh, IntFunction<ElementBasis> basisOfCell) {
        if (!(mesh.cells() instanceof GridDefinition.Polygons given)) {
            throw new IllegalArgumentException("elements need a mesh of nodes and cells; this grid is rectilinear.");
        }
        ElementBasis[] bases = new ElementBasis[mesh.size()];
        int[] start = new int[bases.length + 1];
        for (int cell = 0; cell < bases.length; cell++) {
            bases[cell] = basisOfCell.apply(cell);
            int corners = bases[cell].corners();
            if (given.cellStart()[cell + 1] - given.cellStart()[cell] != corners
                    || !mesh.geometry().polygons().isConvex(cell, corners)) {
                throw new IllegalArgumentException("cell " + cell + " (counted from 0) is not a convex polygon with "
                        + corners + " distinct corners, which its basis needs.");
            }
            start[cell + 1] = Math.addExact(start[cell], bases[cell].size());
        }
        Elements elements = new Elements(mesh, bases, start, new double[start[bases.length]]);
        elements.setUsualWeights();
        return elements;
    }

    private void setUsualWeights() {
        Moments moments = new Moments();
        for (int cell = 0; cell < bases.length; cell++) {
            BasisMoments measured = bases[cell].size() == 3 ? null : moments.measure(cell);
            for (int i = 0; i < bases[cell].size(); i++) {
                integralWeights[start[cell] + i] = grid.area(cell) * (measured == null ? 1 / 3.0 : measured.mean(i));
            }
        }
    }

    /**
     * These elements with a model's own integral weights, in the grid's unit of area. Conservation is then exact
     * against them, and a constant changes by the ratio of the grid's area to the model's.
     */
    public Elements withIntegralWeights(double[] weights) {
        Require.length("the integral weights", weights.length, size());
        for (int cell = 0; cell < bases.length; cell++) {
            double area = Sum.of(weights, start[cell], start[cell + 1]);
            if (!(Math.abs(area - grid.area(cell)) <= 0.01 * grid.area(cell))) {
                throw new IllegalArgumentException("the integral weights of cell " + cell + " (counted from 0) sum to "
                        + area + ", but its area is " + grid.area(cell) + "; on the sphere, give steradians.");
            }
        }
        return new Elements(grid, bases, start, weights.clone());
    }

    /** The mesh. */
    public Grid grid() {
        return grid;
    }

    /** The number of values in a field. */
    public int size() {
        return integralWeights.length;
    }

    /** Where a cell's values start in a field. They end where the next cell's start. */
    public int start(int cell) {
        return start[cell];
    }

    /** The place of each value. */
    public Points nodes() {
        double[] x = new double[size()];
        double[] y = new double[size()];
        for (int cell = 0; cell < bases.length; cell++) {
            ReferenceMap map = map(cell);
            for (int i = 0; i < bases[cell].size(); i++) {
                map.at(bases[cell].xi(i), bases[cell].eta(i))
                        .store(grid.surface() == Surface.SPHERE, x, y, start[cell] + i);
            }
        }
        return new Points(grid.surface(), x, y);
    }

    /** The integral weight of each value. */
    public double[] integralWeights() {
        return integralWeights.clone();
    }

    /** The elements' own integral of a field over the active cells. */
    public double integral(double[] field) {
        Require.length("the field", field.length, size());
        Sum sum = new Sum();
        for (int cell = 0; cell < bases.length; cell++) {
            for (int k = start[cell]; grid.isActive(cell) && k < start[cell + 1]; k++) {
                sum.add(integralWeights[k] * field[k]);
            }
        }
        return sum.value();
    }

    double integralWeight(int value) {
        return integralWeights[value];
    }

    /** The integral of 1 over a cell. */
    double ownArea(int cell) {
        return Sum.of(integralWeights, start[cell], start[cell + 1]);
    }

    /** The cell of each value. */
    int[] cells() {
        int[] cells = new int[size()];
        for (int cell = 0; cell < bases.length; cell++) {
            Arrays.fill(cells, start[cell], start[cell + 1], cell);
        }
        return cells;
    }

    int highestTotalDegree() {
        return Arrays.stream(bases).mapToInt(Elements::totalDegree).max().orElseThrow();
    }

    private static int totalDegree(ElementBasis basis) {
        return basis.degree() * (basis.corners() - 2);
    }

    ReferenceMap map(int cell) {
        var given = (GridDefinition.Polygons) grid.cells();
        PolygonCells polygons = grid.geometry().polygons();
        Vector[] corners = new Vector[bases[cell].corners()];
        Arrays.setAll(corners, k -> Vector.of(polygons.xyz(), given.cellNodes()[given.cellStart()[cell] + k]));
        return new ReferenceMap(polygons.sphere(), corners);
    }

    /** Scratch space for one thread's integrals. */
    final class Moments {
        private final Map<ElementBasis, BasisMoments> known = new HashMap<>();

        BasisMoments of(int cell) {
            return known.computeIfAbsent(
                    bases[cell], basis -> new BasisMoments(basis::evaluate, basis.size(), totalDegree(basis)));
        }

        BasisMoments measure(int cell) {
            BasisMoments moments = of(cell);
            moments.measure(map(cell), grid.geometry().polygons(), cell);
            return moments;
        }
    }
}
