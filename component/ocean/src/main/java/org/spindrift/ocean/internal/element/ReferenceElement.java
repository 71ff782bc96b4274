package org.spindrift.ocean.internal.element;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * A nodal basis on the triangle with corners (r, s) = (0, 0), (1, 0), (0, 1). Side i runs from corner i to the next.
 *
 * <p>The nodes are the points of a quadrature rule. So the mass matrix is diagonal, also when weighted by a layer's
 * thickness; products are taken node by node; and each node carries a water column whose physics conserves the
 * element's true content. For degree 1 the nodes are the midpoints of the sides, and the mass matrix is exact.
 */
public final class ReferenceElement {
    /** The distance of the two Gauss points from the middle of a side, in half lengths. */
    public static final double GAUSS_OFFSET = 1 / Math.sqrt(3);

    private static final double[][] CORNERS = {{0, 0}, {1, 0}, {0, 1}};

    /** Degree 1. Node i lies in the middle of side i. */
    public static final ReferenceElement LINEAR_TRIANGLE = new ReferenceElement(
            1, new double[][] {{0.5, 0, 1.0 / 3}, {0.5, 0.5, 1.0 / 3}, {0, 0.5, 1.0 / 3}}, new double[][] {
                {(1 - GAUSS_OFFSET) / 2, 0.5}, {(1 + GAUSS_OFFSET) / 2, 0.5}
            });

    /**
     * The basis at one point.
     *
     * @param weight the point's share of the area or of the side's length
     * @param cornerShares the barycentric coordinates
     * @param value of each basis function
     * @param slopeR its derivative in r
     * @param slopeS its derivative in s
     */
    public record Point(double weight, double[] cornerShares, double[] value, double[] slopeR, double[] slopeS) {
        /** Returns the value here of the polynomial whose nodal values start at {@code first}, {@code spacing} apart. */
        public double of(double[] field, int first, int spacing) {
            double sum = 0;
            for (int node = 0; node < value.length; node++) {
                sum += value[node] * field[first + node * spacing];
            }
            return sum;
        }
    }

    private final int degree;
    private final DMatrixRMaj coefficients;
    private final Point[] nodes;
    private final Point[] corners;
    private final Point[] edgePoints;

    /**
     * Builds the basis.
     *
     * @param nodeRule r, s and weight of (degree + 1)(degree + 2) / 2 points; the weights sum to 1
     * @param sideRule place (0 to 1) and weight of the Gauss points of a side, in order
     */
    public ReferenceElement(int degree, double[][] nodeRule, double[][] sideRule) {
        this.degree = degree;
        coefficients = new DMatrixRMaj(nodeRule.length, nodeRule.length);
        for (int node = 0; node < nodeRule.length; node++) {
            double[] row = monomials(nodeRule[node][0], nodeRule[node][1], 0, 0);
            System.arraycopy(row, 0, coefficients.data, node * row.length, row.length);
        }
        if (!CommonOps_DDRM.invert(coefficients)) {
            throw new IllegalArgumentException("the nodes do not determine a polynomial of degree " + degree);
        }
        nodes = new Point[nodeRule.length];
        for (int node = 0; node < nodes.length; node++) {
            nodes[node] = point(nodeRule[node][0], nodeRule[node][1], nodeRule[node][2]);
        }
        corners = new Point[CORNERS.length];
        edgePoints = new Point[CORNERS.length * sideRule.length];
        for (int side = 0; side < CORNERS.length; side++) {
            double[] from = CORNERS[side];
            double[] to = CORNERS[(side + 1) % CORNERS.length];
            corners[side] = point(from[0], from[1], 0);
            for (int along = 0; along < sideRule.length; along++) {
                double place = sideRule[along][0];
                edgePoints[side * sideRule.length + along] = point(
                        from[0] + place * (to[0] - from[0]), from[1] + place * (to[1] - from[1]), sideRule[along][1]);
            }
        }
    }

    public int degree() {
        return degree;
    }

    public int nodeCount() {
        return nodes.length;
    }

    public int sideCount() {
        return corners.length;
    }

    /** Returns the number of Gauss points on all sides together. They are counted side by side, anticlockwise. */
    public int edgePointCount() {
        return edgePoints.length;
    }

    public int pointsPerSide() {
        return edgePoints.length / corners.length;
    }

    public int sideOf(int edgePoint) {
        return edgePoint / pointsPerSide();
    }

    public Point node(int node) {
        return nodes[node];
    }

    public Point corner(int corner) {
        return corners[corner];
    }

    public Point edgePoint(int edgePoint) {
        return edgePoints[edgePoint];
    }

    /** Returns the points at which a limiter holds a polynomial within bounds. For degree 1 that is everywhere. */
    public List<Point> extremePoints() {
        List<Point> points = new ArrayList<>(List.of(corners));
        if (degree > 1) {
            points.addAll(List.of(nodes));
            points.addAll(List.of(edgePoints));
        }
        return points;
    }

    /** Returns how much faster than at degree 1 the fastest wave mode of an element is. */
    public double stiffness() {
        return (degree + 1) * (degree + 2) / 6.0;
    }

    private Point point(double r, double s, double weight) {
        double[] shares = {1 - r - s, r, s};
        return new Point(weight, shares, basis(r, s, 0, 0), basis(r, s, 1, 0), basis(r, s, 0, 1));
    }

    private double[] basis(double r, double s, int orderR, int orderS) {
        double[] row = monomials(r, s, orderR, orderS);
        return CommonOps_DDRM.mult(DMatrixRMaj.wrap(1, row.length, row), coefficients, null).data;
    }

    /** Returns r^i s^j for i + j up to the degree, differentiated zero or one times in each direction. */
    private double[] monomials(double r, double s, int orderR, int orderS) {
        double[] values = new double[(degree + 1) * (degree + 2) / 2];
        int next = 0;
        for (int i = 0; i <= degree; i++) {
            for (int j = 0; i + j <= degree; j++) {
                values[next++] = power(r, i, orderR) * power(s, j, orderS);
            }
        }
        return values;
    }

    private static double power(double base, int exponent, int order) {
        if (order == 0) {
            return StrictMath.pow(base, exponent);
        }
        return exponent == 0 ? 0 : exponent * StrictMath.pow(base, exponent - 1);
    }
}
