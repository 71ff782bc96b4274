package org.spindrift.regrid;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Grids and fields for the tests, built with the JDK's own trigonometry. */
final class Grids {
    private Grids() {}

    /** Nodes and cells, before they become a grid. */
    record Mesh(Surface surface, double[] x, double[] y, int[] cells, int width) {
        Grid grid() {
            return Grid.unstructured(
                    surface, x, y, Connectivity.table(cells, width).startIndex(0));
        }

        Mesh triangles() {
            int[] split = {0, 1, 2, 0, 2, 3};
            int[] halves = new int[cells.length / 4 * 6];
            Arrays.setAll(halves, k -> cells[k / 6 * 4 + split[k % 6]]);
            return new Mesh(surface, x, y, halves, 3);
        }

        Mesh rotated(Random random) {
            double spin = 360 * random.nextDouble();
            double tilt = Math.acos(2 * random.nextDouble() - 1);
            double turn = 360 * random.nextDouble();
            double[] newX = new double[x.length];
            double[] newY = new double[x.length];
            for (int k = 0; k < x.length; k++) {
                double[] p = unit(x[k] + spin, y[k]);
                double along = p[0] * Math.cos(tilt) + p[2] * Math.sin(tilt);
                double up = p[2] * Math.cos(tilt) - p[0] * Math.sin(tilt);
                newX[k] = Math.toDegrees(Math.atan2(p[1], along)) + turn;
                newY[k] = Math.toDegrees(Math.atan2(up, Math.hypot(along, p[1])));
            }
            return new Mesh(surface, newX, newY, cells, width);
        }
    }

    static double[] unit(double longitude, double latitude) {
        double lambda = Math.toRadians(longitude);
        double phi = Math.toRadians(latitude);
        return new double[] {Math.cos(phi) * Math.cos(lambda), Math.cos(phi) * Math.sin(lambda), Math.sin(phi)};
    }

    /** The equiangular cubed sphere, with 6 n^2 cells and each node once. */
    static Mesh cubedSphere(int n) {
        int[] number = new int[(n + 1) * (n + 1) * 6];
        Map<Long, Integer> known = new HashMap<>();
        double[] x = new double[6 * n * n + 2];
        double[] y = new double[x.length];
        for (int k = 0; k < number.length; k++) {
            int face = k / ((n + 1) * (n + 1));
            int[] place = new int[3];
            place[face / 2] = face % 2 == 0 ? n : 0;
            place[(face / 2 + 1 + face % 2) % 3] = k % (n + 1);
            place[(face / 2 + 2 - face % 2) % 3] = k / (n + 1) % (n + 1);
            long key = ((long) place[0] * (n + 1) + place[1]) * (n + 1) + place[2];
            known.putIfAbsent(key, known.size());
            number[k] = known.get(key);
            double[] p = Arrays.stream(place)
                    .mapToDouble(i -> Math.tan(Math.PI / 4 * (2.0 * i / n - 1)))
                    .toArray();
            x[number[k]] = Math.toDegrees(Math.atan2(p[1], p[0]));
            y[number[k]] = Math.toDegrees(Math.atan2(p[2], Math.hypot(p[0], p[1])));
        }
        int[] steps = {0, 1, n + 2, n + 1};
        int[] cells = new int[24 * n * n];
        Arrays.setAll(cells, k -> {
            int cell = k / 4;
            return number[cell / (n * n) * (n + 1) * (n + 1) + cell / n % n * (n + 1) + cell % n + steps[k % 4]];
        });
        return new Mesh(Surface.SPHERE, x, y, cells, 4);
    }

    /** A square of n by n quadrilaterals whose inner nodes move by up to {@code jitter} cells. */
    static Mesh patch(Surface surface, double west, double south, double side, int n, double jitter, Random random) {
        double[] x = new double[(n + 1) * (n + 1)];
        double[] y = new double[x.length];
        for (int k = 0; k < x.length; k++) {
            int i = k % (n + 1);
            int j = k / (n + 1);
            double move = i > 0 && j > 0 && i < n && j < n ? jitter : 0;
            x[k] = west + side * (i + move * (2 * random.nextDouble() - 1)) / n;
            y[k] = south + side * (j + move * (2 * random.nextDouble() - 1)) / n;
        }
        int[] steps = {0, 1, n + 2, n + 1};
        int[] cells = new int[4 * n * n];
        Arrays.setAll(cells, k -> k / 4 + k / 4 / n + steps[k % 4]);
        return new Mesh(surface, x, y, cells, 4);
    }

    static Grid lonLat(int nx, int ny) {
        return boxes(Surface.SPHERE, 0, 360, nx, -90, 90, ny);
    }

    static Grid boxes(Surface surface, double west, double east, int nx, double south, double north, int ny) {
        double[] x = steps(west, east, nx);
        double[] y = steps(south, north, ny);
        return Grid.rectilinear(surface, middles(x), middles(y), x, y);
    }

    static double[] steps(double first, double last, int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(k -> first + (last - first) * k / intervals)
                .toArray();
    }

    static double[] middles(double[] edges) {
        return IntStream.range(1, edges.length)
                .mapToDouble(k -> (edges[k - 1] + edges[k]) / 2)
                .toArray();
    }

    static Grid polygon(Surface surface, double... xy) {
        double[] x =
                IntStream.range(0, xy.length / 2).mapToDouble(k -> xy[2 * k]).toArray();
        double[] y = IntStream.range(0, xy.length / 2)
                .mapToDouble(k -> xy[2 * k + 1])
                .toArray();
        return Grid.fromCorners(surface, new int[] {1}, x, y);
    }

    static double[] sample(Points points, DoubleBinaryOperator field) {
        return IntStream.range(0, points.size())
                .mapToDouble(k -> field.applyAsDouble(points.x()[k], points.y()[k]))
                .toArray();
    }

    static double[] constant(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }

    /** The sum of the products of the arrays' entries; the stream compensates its rounding. */
    static double integral(double[]... factors) {
        return IntStream.range(0, factors[0].length)
                .mapToDouble(k -> Arrays.stream(factors).mapToDouble(f -> f[k]).reduce(1, (a, b) -> a * b))
                .sum();
    }

    static double largestDifference(double[] values, double[] expected) {
        return IntStream.range(0, expected.length)
                .mapToDouble(k -> Math.abs(values[k] - expected[k]))
                .max()
                .orElseThrow();
    }

    static double largestDifference(double[] values, double expected) {
        return largestDifference(values, constant(values.length, expected));
    }
}
