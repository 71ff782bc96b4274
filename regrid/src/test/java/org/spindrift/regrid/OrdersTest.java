package org.spindrift.regrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spindrift.regrid.Grids.integral;
import static org.spindrift.regrid.Grids.sample;
import static org.spindrift.regrid.Normalization.DESTAREA;

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The order of each method, between longitude-latitude cells and a turned cubed sphere, refined together. The field is
 * 2 + cos^2(lat) cos(2 lon), whose means over the cells have a closed form. The output is the table in the manual.
 */
class OrdersTest {
    private static final int FINE = 32;

    @ParameterizedTest
    @CsvSource({"CONSERVATIVE, 1", "CONSERVATIVE2, 2"})
    void conservativeMethodsHaveTheirOrder(Method method, int order) {
        hasOrder(
                method.toString(),
                order,
                n -> betweenCells(n, grids -> method.weights(grids.source(), grids.destination(), DESTAREA, 2)));
    }

    @Test
    void theBoundedMethodIsOfSecondOrder() {
        hasOrder(
                "bounded",
                2,
                n -> betweenCells(n, overlaps -> SecondOrder.of(overlaps).bounded(DESTAREA)));
    }

    @ParameterizedTest
    @CsvSource({"NEAREST, 1", "BILINEAR, 2", "SMOOTH, 2"})
    void interpolationsHaveTheirOrderBothWays(Method method, int order) {
        hasOrder(
                method + " from the mesh",
                order,
                n -> betweenCentres(method, mesh(n).triangles().grid(), boxes(n)));
        hasOrder(
                method + " to the mesh",
                order,
                n -> betweenCentres(method, boxes(n), mesh(n).triangles().grid()));
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "3, 2", "3, 3", "4, 1", "4, 2", "4, 3"})
    void outOfElementsTheOrderIsDegreePlusOne(int corners, int degree) {
        hasOrder("from degree " + degree + " with " + corners + " corners", degree + 1, n -> {
            Elements elements = corners == 3
                    ? Elements.of(mesh(n).triangles().grid(), ElementBasis.triangle(degree))
                    : Elements.of(mesh(n).grid(), ElementBasis.quadrilateral(degree));
            Weights weights = maps(n, elements).toCells(DESTAREA);
            return error(weights.apply(sample(elements.nodes(), OrdersTest::field)), boxMeans(n), boxes(n).areas());
        });
    }

    @Test
    void intoElementsTheSmoothMapIsOfSecondOrderAndThePlainOneOfFirst() {
        hasOrder("into elements, plain", 1, n -> intoElements(n, ElementOverlaps::fromCells));
        hasOrder("into elements, smooth", 2, n -> intoElements(n, ElementOverlaps::smoothFromCells));
    }

    private static void hasOrder(String name, int order, IntToDoubleFunction error) {
        double coarse = error.applyAsDouble(FINE / 2);
        double fine = error.applyAsDouble(FINE);
        double measured = Math.log(coarse / fine) / Math.log(2);
        System.out.printf(Locale.ROOT, "| %s | %.1e | %.1e | %.2f |%n", name, coarse, fine, measured);
        assertThat(measured).as(name).isGreaterThan(order - 0.1);
    }

    private static double betweenCells(int n, Function<Overlaps, Remap> method) {
        Grids.Mesh mesh = mesh(n);
        double[] result = method.apply(Overlaps.of(boxes(n), mesh.grid(), 2)).apply(boxMeans(n));
        double[] exact = new double[result.length];
        Arrays.setAll(exact, cell -> polygonMean(mesh, cell));
        return error(result, exact, mesh.grid().areas());
    }

    private static double betweenCentres(Method method, Grid source, Grid destination) {
        double[] result =
                method.weights(source, destination, DESTAREA, 2).apply(sample(source.centres(), OrdersTest::field));
        return error(result, sample(destination.centres(), OrdersTest::field), destination.areas());
    }

    private static double intoElements(int n, Function<ElementOverlaps, Remap> method) {
        Elements elements = Elements.of(mesh(n).triangles().grid(), ElementBasis.linearTriangle());
        double[] result = method.apply(maps(n, elements)).apply(boxMeans(n));
        return error(result, sample(elements.nodes(), OrdersTest::field), elements.integralWeights());
    }

    private static ElementOverlaps maps(int n, Elements elements) {
        return ElementOverlaps.of(Overlaps.of(boxes(n), elements.grid(), 2), elements);
    }

    private static Grids.Mesh mesh(int n) {
        return Grids.cubedSphere(n).rotated(new Random(7));
    }

    private static Grid boxes(int n) {
        return Grids.lonLat(4 * n, 2 * n);
    }

    private static double field(double longitude, double latitude) {
        return 2 + Math.pow(Math.cos(Math.toRadians(latitude)), 2) * Math.cos(Math.toRadians(2 * longitude));
    }

    private static double[] boxMeans(int n) {
        double step = Math.PI / (2 * n);
        return sample(boxes(n).centres(), (x, y) -> {
            double south = Math.sin(Math.toRadians(y) - step / 2);
            double north = Math.sin(Math.toRadians(y) + step / 2);
            double meanSquaredCosine = 1 - (south * south + south * north + north * north) / 3;
            return 2 + meanSquaredCosine * Math.cos(Math.toRadians(2 * x)) * Math.sin(step) / step;
        });
    }

    /**
     * The field less 2 is x^2 - y^2, a harmonic of degree 2. So its integral is a sixth of the inward flux of its
     * gradient, which along a great circle from a to b with inward normal n is 2 (n_x m_x - n_y m_y), where m is the
     * integral of the position, (a + b) tan(arc / 2). The area is the angle excess.
     */
    private static double polygonMean(Grids.Mesh mesh, int cell) {
        double[][] corners = new double[4][];
        double[][] normals = new double[4][];
        Arrays.setAll(
                corners, k -> Grids.unit(mesh.x()[mesh.cells()[4 * cell + k]], mesh.y()[mesh.cells()[4 * cell + k]]));
        double flux = 0;
        for (int k = 0; k < 4; k++) {
            double[] a = corners[k];
            double[] b = corners[(k + 1) % 4];
            double[] cross = {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
            double sine = Math.sqrt(integral(cross, cross));
            normals[k] = Arrays.stream(cross).map(value -> value / sine).toArray();
            flux += 2 * (normals[k][0] * (a[0] + b[0]) - normals[k][1] * (a[1] + b[1])) * sine / (1 + integral(a, b));
        }
        double area = 2 * Math.PI;
        for (int k = 0; k < 4; k++) {
            area -= Math.acos(integral(normals[k], normals[(k + 1) % 4]));
        }
        return 2 + flux / 6 / area;
    }

    /** The root mean square, by area. */
    private static double error(double[] values, double[] exact, double[] areas) {
        double[] errors = new double[values.length];
        Arrays.setAll(errors, k -> values[k] - exact[k]);
        return Math.sqrt(integral(errors, errors, areas) / integral(areas));
    }
}
