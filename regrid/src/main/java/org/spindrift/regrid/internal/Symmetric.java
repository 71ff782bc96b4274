package org.spindrift.regrid.internal;

import java.util.function.DoubleUnaryOperator;

/** A symmetric 2 by 2 matrix. */
record Symmetric(double xx, double xy, double yy) {
    static final Symmetric ZERO = new Symmetric(0, 0, 0);

    /** This plus the weighted outer product of a vector with itself. */
    Symmetric plus(double weight, double x, double y) {
        return new Symmetric(xx + weight * x * x, xy + weight * x * y, yy + weight * y * y);
    }

    double trace() {
        return xx + yy;
    }

    double largerEigenvalue() {
        return trace() / 2 + Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy);
    }

    /** The matrix with the same eigenvectors, and a function of each eigenvalue. */
    Symmetric mapEigenvalues(DoubleUnaryOperator function) {
        double larger = largerEigenvalue();
        double smaller = trace() - larger;
        double base = function.applyAsDouble(smaller);
        double slope =
                larger - smaller > 1e-8 * larger ? (function.applyAsDouble(larger) - base) / (larger - smaller) : 0;
        return new Symmetric(base + slope * (xx - smaller), slope * xy, base + slope * (yy - smaller));
    }

    double timesX(double x, double y) {
        return xx * x + xy * y;
    }

    double timesY(double x, double y) {
        return xy * x + yy * y;
    }

    double form(double x, double y) {
        return x * timesX(x, y) + y * timesY(x, y);
    }
}
