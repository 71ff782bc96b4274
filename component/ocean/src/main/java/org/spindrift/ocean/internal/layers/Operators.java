package org.spindrift.ocean.internal.layers;

import java.util.Arrays;
import org.spindrift.ocean.internal.element.ElementMesh;
import org.spindrift.ocean.internal.element.ReferenceElement;
import org.spindrift.ocean.internal.element.ReferenceElement.Point;
import org.spindrift.ocean.internal.state.Basin;
import org.spindrift.ocean.internal.state.ColumnLayout;

/**
 * The discontinuous Galerkin operators of any reference element, applied to all layers of one element. A "field" or
 * "tendency" spans the mesh; other arrays have a column for each node, or each edge point, of the one element.
 */
final class Operators {
    private final ElementMesh mesh;
    private final ReferenceElement reference;
    private final ColumnLayout layout;

    Operators(Basin basin) {
        mesh = basin.mesh;
        reference = basin.reference;
        layout = basin.layout;
    }

    /** Writes the element's own values at its edge points. */
    void inner(double[] field, int element, double[] values) {
        Arrays.fill(values, 0);
        for (int point = 0; point < reference.edgePointCount(); point++) {
            addValue(1, field, element, point, values, layout.column(point));
        }
    }

    /** Adds {@code factor} times an element's value at one of its edge points to the column at {@code to}. */
    void addValue(double factor, double[] field, int element, int point, double[] target, int to) {
        double[] basis = reference.edgePoint(point).value();
        for (int node = 0; node < basis.length; node++) {
            add(factor * basis[node], field, layout.at(element, node), target, to);
        }
    }

    /** Like {@link #addValue}, for the derivative along the element's outward normal. */
    void addNormalSlope(double factor, double[] field, int element, int point, double[] target, int to) {
        for (int node = 0; node < layout.nodes(); node++) {
            add(factor * normalSlope(element, point, node), field, layout.at(element, node), target, to);
        }
    }

    /** Writes the gradient of the element's own polynomial at its nodes. */
    void slopes(double[] field, int element, double[] alongX, double[] alongY) {
        Arrays.fill(alongX, 0);
        Arrays.fill(alongY, 0);
        for (int node = 0; node < layout.nodes(); node++) {
            Point point = reference.node(node);
            for (int other = 0; other < layout.nodes(); other++) {
                int from = layout.at(element, other);
                add(mesh.slope(element, point, other, 1, 0), field, from, alongX, layout.column(node));
                add(mesh.slope(element, point, other, 0, 1), field, from, alongY, layout.column(node));
            }
        }
    }

    /**
     * Adds the convergence of a flux in weak form: the integral of flux . grad(phi) less that of the outward flux times
     * phi over the edges, divided by the node's share of the area. The element's columns start at {@code to}.
     */
    void addConvergence(int element, double[] fluxX, double[] fluxY, double[] outward, double[] tendency, int to) {
        for (int node = 0; node < layout.nodes(); node++) {
            for (int other = 0; other < layout.nodes(); other++) {
                Point point = reference.node(other);
                double share = point.weight() / reference.node(node).weight();
                int from = layout.column(other);
                int column = to + node * layout.stride();
                add(share * mesh.slope(element, point, node, 1, 0), fluxX, from, tendency, column);
                add(share * mesh.slope(element, point, node, 0, 1), fluxY, from, tendency, column);
            }
        }
        for (int point = 0; point < reference.edgePointCount(); point++) {
            lift(-1, outward, element, point, tendency, to);
        }
    }

    /** Adds one edge point's part of the integral of {@code factor * values * phi}, over the node's share of area. */
    void lift(double factor, double[] values, int element, int point, double[] tendency, int to) {
        for (int node = 0; node < layout.nodes(); node++) {
            double weight =
                    edgeShare(element, point, node) * reference.edgePoint(point).value()[node];
            add(factor * weight, values, layout.column(point), tendency, to + node * layout.stride());
        }
    }

    /** Like {@link #lift}, with the outward derivative of phi in the place of phi. */
    void liftNormalSlope(double factor, double[] values, int element, int point, double[] tendency, int to) {
        for (int node = 0; node < layout.nodes(); node++) {
            double weight = edgeShare(element, point, node) * normalSlope(element, point, node);
            add(factor * weight, values, layout.column(point), tendency, to + node * layout.stride());
        }
    }

    private double edgeShare(int element, int point, int node) {
        return mesh.lengthOverArea(element, reference.sideOf(point))
                * reference.edgePoint(point).weight()
                / reference.node(node).weight();
    }

    private double normalSlope(int element, int point, int node) {
        int side = reference.sideOf(point);
        return mesh.slope(
                element, reference.edgePoint(point), node, mesh.normalX(element, side), mesh.normalY(element, side));
    }

    private void add(double factor, double[] source, int from, double[] target, int to) {
        for (int layer = 0; layer < layout.layers(); layer++) {
            target[to + layer] += factor * source[from + layer];
        }
    }
}
