package org.spindrift.regrid.internal;

import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Smooth approximation from cell centres: at each point, the value there of a plane fitted to the centres nearby
 * (Lancaster and Salkauskas 1981). A cell's weight falls to zero as (1 - r^2)^4 on an ellipse of the cell's own shape,
 * about two cells out. So the result has three continuous derivatives, and reproduces a linear field.
 */
public final class MovingLeastSquares {
    /** The square of the ellipse's size, against the corners' spread: it reaches 2.3 sides from a square's centre. */
    private static final double REACH = 4.6 * 4.6;
    /** Added to both axes of the ellipse, against its size, so that the slivers around a pole overlap. */
    private static final double ROUNDING = 1 / 64.0;
    /** Centres that spread less than this, against the cells' narrow side, in some direction give no slope along it. */
    private static final double THIN = 0.04;

    /** In degrees. */
    private static final double WIDEST_BOX = 45;

    private record Support(Frame frame, Symmetric metric, double narrowSpread) {}

    private final boolean sphere;
    private final Support[] supports;
    private final BoxTree tree;

    /**
     * Stencils for the points within reach of some cell. Boxes so wide that their corners say nothing of their shape,
     * such as zonal bands, are interpolated bilinearly instead.
     *
     * @param centres of all cells, as triples
     */
    public static Supplier<Stencil> stencils(Geometry cells, double[] centres, boolean[] included) {
        if (cells instanceof BoxCells boxes && boxes.sphere() && boxes.widestSide() > WIDEST_BOX) {
            Stencil bilinear = BoxStencil.of(boxes, included);
            return () -> bilinear;
        }
        MovingLeastSquares fit = new MovingLeastSquares(cells, centres, included);
        return () -> fit.new Fit();
    }

    private MovingLeastSquares(Geometry cells, double[] centres, boolean[] included) {
        sphere = cells.sphere();
        supports = new Support[included.length];
        int[] chosen = BoxTree.chosen(included);
        double[] boxes = new double[6 * included.length];
        double[] x = new double[cells.maxCorners()];
        double[] y = new double[x.length];
        for (int cell : chosen) {
            Frame frame = Frame.at(sphere, Vector.of(centres, cell));
            Symmetric spread = Symmetric.ZERO;
            int count = cells.corners(cell, x, y);
            for (int k = 0; k < count; k++) {
                Vector corner = Vector.at(sphere, x[k], y[k]);
                spread = spread.plus(1.0 / count, frame.x(corner), frame.y(corner));
            }
            double extra = ROUNDING * spread.trace();
            double narrow = spread.trace() - spread.largerEigenvalue();
            supports[cell] = new Support(frame, spread.mapEigenvalues(value -> 1 / (REACH * (value + extra))), narrow);
            double radius = Math.sqrt(REACH * (spread.largerEigenvalue() + extra));
            frame.origin().minus(new Vector(radius, radius, radius)).store(boxes, 2 * cell);
            frame.origin().plus(new Vector(radius, radius, radius)).store(boxes, 2 * cell + 1);
        }
        tree = new BoxTree(boxes, chosen);
    }

    private double weight(int cell, Vector point) {
        Support support = supports[cell];
        double x = support.frame.x(point);
        double y = support.frame.y(point);
        // The depth below the tangent plane counts as distance, so that the far side of the globe has no weight.
        double depth = sphere ? 1 - point.dot(support.frame.origin()) : 0;
        double rest = Math.max(0, 1 - support.metric.form(x, y) - depth * depth * support.metric.trace());
        return rest * rest * rest * rest;
    }

    private final class Fit implements Stencil {
        private final IntList found = new IntList();
        private double[] weights = new double[64];

        @Override
        public void at(double x, double y, Row row) {
            Frame frame = Frame.at(sphere, Vector.at(sphere, x, y));
            double total = weigh(frame.origin());
            if (!(total > 0)) {
                return;
            }
            double meanX = 0;
            double meanY = 0;
            double narrowSpread = 0;
            for (int k = 0; k < found.size(); k++) {
                weights[k] /= total;
                meanX += weights[k] * frame.x(centre(k));
                meanY += weights[k] * frame.y(centre(k));
                narrowSpread += weights[k] * supports[found.get(k)].narrowSpread;
            }
            Symmetric spread = Symmetric.ZERO;
            for (int k = 0; k < found.size(); k++) {
                spread = spread.plus(weights[k], frame.x(centre(k)) - meanX, frame.y(centre(k)) - meanY);
            }
            Symmetric inverse = dampedInverse(spread, THIN * narrowSpread + 1e-12 * spread.trace());
            double leanX = inverse.timesX(meanX, meanY);
            double leanY = inverse.timesY(meanX, meanY);
            for (int k = 0; k < found.size(); k++) {
                if (weights[k] > 0) {
                    double lean = leanX * (frame.x(centre(k)) - meanX) + leanY * (frame.y(centre(k)) - meanY);
                    row.add(found.get(k), weights[k] * (1 - lean));
                }
            }
            row.normalize(0);
        }

        private double weigh(Vector point) {
            tree.find(point, 0, found);
            if (weights.length < found.size()) {
                weights = Arrays.copyOf(weights, 2 * found.size());
            }
            double total = 0;
            for (int k = 0; k < found.size(); k++) {
                weights[k] = weight(found.get(k), point);
                total += weights[k];
            }
            return total;
        }

        private Vector centre(int k) {
            return supports[found.get(k)].frame.origin();
        }
    }

    /** The inverse for eigenvalues well above the least, fading smoothly to nothing below it. */
    private static Symmetric dampedInverse(Symmetric matrix, double least) {
        if (!(least > 0)) {
            return Symmetric.ZERO;
        }
        return matrix.mapEigenvalues(value -> {
            double ratio = value / least;
            double cube = ratio * ratio * ratio;
            return cube / (least * (1 + cube * ratio));
        });
    }
}
