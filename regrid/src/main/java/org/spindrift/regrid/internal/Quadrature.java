package org.spindrift.regrid.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Points and weights for integrating over an outline; scratch space for one thread.
 *
 * <p>The outline is a fan of sectors from its first corner a. A sector is a + r (c(s) - a) for r and s from 0 to 1,
 * where c runs along one edge: a chord, or a circle of latitude. On the sphere the sector is then raised to the
 * surface, so that the element of area is p . (p_r x p_s) / |p|^3. Both r and s take a Gauss-Legendre rule, which on
 * the plane is exact for polynomials of the chosen degree.
 */
public final class Quadrature {
    private static final Rule[] RULES =
            IntStream.range(0, 32).mapToObj(Rule::of).toArray(Rule[]::new);

    private final int degree;
    private double[] abscissas = new double[0];
    private double[] gaussWeights = new double[0];
    private Vector origin = Vector.ZERO;
    private double[] offsets = new double[0];
    private double[] weights = new double[0];
    private int size;

    Quadrature(int degree) {
        this.degree = degree;
    }

    /** A Gauss-Legendre rule on the interval from 0 to 1. */
    private record Rule(double[] abscissas, double[] weights) {
        /** Finds the roots of the Legendre polynomial by Newton's method. */
        static Rule of(int count) {
            Rule rule = new Rule(new double[count], new double[count]);
            for (int k = 0; k < count; k++) {
                double x = Degrees.cos(180 * (k + 0.75) / (count + 0.5));
                double slope = 0;
                for (int iteration = 0; iteration < 6; iteration++) {
                    double value = 1;
                    double previous = 0;
                    for (int n = 1; n <= count; n++) {
                        double next = ((2 * n - 1) * x * value - (n - 1) * previous) / n;
                        previous = value;
                        value = next;
                    }
                    slope = count * (x * value - previous) / (x * x - 1);
                    x -= value / slope;
                }
                rule.abscissas[k] = (1 - x) / 2;
                rule.weights[k] = 1 / ((1 - x * x) * slope * slope);
            }
            return rule;
        }
    }

    /** The element of area on the sphere is no polynomial. Each point gains about (chord / 4)^2 on it. */
    private int pointsPerSide(Outline outline) {
        double longest = 0;
        for (int a = outline.size - 1, b = 0; outline.sphere && b < outline.size; a = b++) {
            longest = Math.max(longest, outline.alongLatitude[a] ? bend(outline, a, b) : outline.chordSquared(a, b));
        }
        int count = (degree + 1) / 2;
        for (double error = 1; error > 1e-12 && count < RULES.length - 1; error *= longest / 16) {
            count++;
        }
        return count;
    }

    /** The square of the chord of a piece of a circle of latitude, over that of the circle's radius. */
    private static double bend(Outline outline, int a, int b) {
        double x = outline.originX + outline.x[a];
        double y = outline.originY + outline.y[a];
        return Math.min(outline.chordSquared(a, b) / (x * x + y * y + Double.MIN_NORMAL), 1);
    }

    Quadrature over(Outline outline) {
        Rule rule = RULES[pointsPerSide(outline)];
        abscissas = rule.abscissas;
        gaussWeights = rule.weights;
        origin = new Vector(outline.originX, outline.originY, outline.originZ);
        int capacity = outline.size * abscissas.length * abscissas.length;
        if (weights.length < capacity) {
            weights = Arrays.copyOf(weights, 2 * capacity);
            offsets = Arrays.copyOf(offsets, 6 * capacity);
        }
        size = 0;
        for (int a = 0; a < outline.size; a++) {
            int b = a + 1 == outline.size ? 0 : a + 1;
            if (outline.alongLatitude[a] || (a != 0 && b != 0)) {
                sector(outline, a, b);
            }
        }
        return this;
    }

    private void sector(Outline outline, int a, int b) {
        Vector apex = new Vector(outline.x[0], outline.y[0], outline.z[0]);
        Vector first = new Vector(outline.x[a], outline.y[a], outline.z[a]);
        Vector chord = new Vector(outline.x[b], outline.y[b], outline.z[b]).minus(first);
        double firstX = origin.x() + first.x();
        double firstY = origin.y() + first.y();
        double bend = outline.alongLatitude[a] ? bend(outline, a, b) : 0;
        for (int i = 0; i < abscissas.length; i++) {
            // Pushing the chord's point out from the axis, by 1 / sqrt(1 - dip), puts it on the circle of latitude.
            double s = abscissas[i];
            double dip = s * (1 - s) * bend;
            double root = Math.sqrt(1 - dip);
            double push = dip / (root * (1 + root));
            double pushRate = (0.5 - s) * bend / (root * root * root);
            double outX = firstX + s * chord.x();
            double outY = firstY + s * chord.y();
            Vector ray = new Vector(
                    first.x() + s * chord.x() + push * outX - apex.x(),
                    first.y() + s * chord.y() + push * outY - apex.y(),
                    first.z() + s * chord.z() - apex.z());
            Vector tangent = new Vector(
                    chord.x() * (1 + push) + pushRate * outX, chord.y() * (1 + push) + pushRate * outY, chord.z());
            Vector normal = ray.cross(tangent);
            along(
                    outline.sphere,
                    apex,
                    ray,
                    gaussWeights[i] * (outline.sphere ? normal.dot(origin.plus(apex)) : normal.z()));
        }
    }

    private void along(boolean sphere, Vector apex, Vector ray, double weight) {
        for (int j = 0; j < abscissas.length; j++) {
            double r = abscissas[j];
            double x = apex.x() + r * ray.x();
            double y = apex.y() + r * ray.y();
            double z = apex.z() + r * ray.z();
            double lift = 0;
            if (sphere) {
                double excess = x * (2 * origin.x() + x) + y * (2 * origin.y() + y) + z * (2 * origin.z() + z);
                lift = -excess / (1 + excess + Math.sqrt(1 + excess));
            }
            offsets[3 * size] = x + lift * (origin.x() + x);
            offsets[3 * size + 1] = y + lift * (origin.y() + y);
            offsets[3 * size + 2] = z + lift * (origin.z() + z);
            weights[size++] = weight * gaussWeights[j] * r * (1 + lift) * (1 + lift) * (1 + lift);
        }
    }

    public int size() {
        return size;
    }

    public double weight(int point) {
        return weights[point];
    }

    /** The position of a point less a reference nearby, accurate against their distance. */
    public Vector from(Vector reference, int point) {
        return origin.minus(reference).plus(Vector.of(offsets, point));
    }

    public double area() {
        return Sum.of(weights, 0, size);
    }

    Vector meanPosition() {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int point = 0; point < size; point++) {
            x += weights[point] * offsets[3 * point];
            y += weights[point] * offsets[3 * point + 1];
            z += weights[point] * offsets[3 * point + 2];
        }
        return origin.plus(new Vector(x, y, z).times(1 / area()));
    }
}
