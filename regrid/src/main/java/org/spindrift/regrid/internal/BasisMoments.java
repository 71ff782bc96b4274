package org.spindrift.regrid.internal;

import java.util.Arrays;

/** Integrals of an element's basis functions, alone and in pairs. Scratch space for one thread. */
public final class BasisMoments {
    /** The basis functions at a place in the reference element. */
    @FunctionalInterface
    public interface Functions {
        void evaluate(double xi, double eta, double[] values);
    }

    private final Functions functions;
    private final int size;
    private final double[] values;
    private final double[] place = new double[2];
    private final Quadrature wholeRule;
    private final double[] means;
    /** The lower triangle of the mass matrix, and then of its Cholesky factor. */
    private final double[] mass;

    /** Takes the highest total degree of the functions. */
    public BasisMoments(Functions functions, int size, int totalDegree) {
        this.functions = functions;
        this.size = size;
        values = new double[size];
        means = new double[size];
        mass = new double[size * size];
        wholeRule = new Quadrature(2 * totalDegree + 2);
    }

    /** Adds the integral of each function over some quadrature points. */
    public void integrate(ReferenceMap element, Quadrature points, double[] integrals, int first) {
        for (int point = 0; point < points.size(); point++) {
            evaluate(element, points, point);
            for (int i = 0; i < size; i++) {
                integrals[first + i] += points.weight(point) * values[i];
            }
        }
    }

    private void evaluate(ReferenceMap element, Quadrature points, int point) {
        element.invert(points.from(element.origin(), point), place);
        functions.evaluate(place[0], place[1], values);
    }

    /** Takes the means, and factors the mass matrix, of a whole convex cell. */
    public void measure(ReferenceMap element, PolygonCells cells, int cell) {
        Outline outline = new Outline(cells.sphere());
        outline.load(cells, cells.firstPart(cell));
        Quadrature points = wholeRule.over(outline);
        double area = points.area();
        Arrays.fill(means, 0);
        Arrays.fill(mass, 0);
        for (int point = 0; point < points.size(); point++) {
            evaluate(element, points, point);
            for (int i = 0; i < size; i++) {
                double weighted = points.weight(point) / area * values[i];
                means[i] += weighted;
                for (int j = 0; j <= i; j++) {
                    mass[i * size + j] += weighted * values[j];
                }
            }
        }
        factor();
    }

    /** The mean of a function over the cell last measured. */
    public double mean(int function) {
        return means[function];
    }

    private void factor() {
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = mass[i * size + j];
                for (int k = 0; k < j; k++) {
                    rest -= mass[i * size + k] * mass[j * size + k];
                }
                if (i == j && !(rest > 0)) {
                    throw new IllegalArgumentException("basis function " + i + " depends on those before it.");
                }
                mass[i * size + j] = i == j ? Math.sqrt(rest) : rest / mass[j * size + j];
            }
        }
    }

    /** Replaces the means of a field times each function by the coefficients of its projection. */
    public void solve(double[] vector, int first) {
        for (int i = 0; i < size; i++) {
            for (int k = 0; k < i; k++) {
                vector[first + i] -= mass[i * size + k] * vector[first + k];
            }
            vector[first + i] /= mass[i * size + i];
        }
        for (int i = size - 1; i >= 0; i--) {
            for (int k = i + 1; k < size; k++) {
                vector[first + i] -= mass[k * size + i] * vector[first + k];
            }
            vector[first + i] /= mass[i * size + i];
        }
    }
}
