package org.spindrift.regrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.spindrift.regrid.Grids.integral;
import static org.spindrift.regrid.Grids.largestDifference;
import static org.spindrift.regrid.Grids.sample;
import static org.spindrift.regrid.Normalization.DESTAREA;
import static org.spindrift.regrid.Surface.PLANE;
import static org.spindrift.regrid.Surface.SPHERE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElementOverlapsTest {
    private static ElementOverlaps linear(Grid cells, Grids.Mesh mesh) {
        Grid triangles = mesh.triangles().grid();
        return ElementOverlaps.of(
                Overlaps.of(cells, triangles, 2), Elements.of(triangles, ElementBasis.linearTriangle()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8})
    void onThePlaneAPolynomialOfTheElementsDegreeIsIntegratedExactly(int degree) {
        Grid cells = Grids.boxes(PLANE, 0, 1, 5, 0, 1, 4);
        Grids.Mesh mesh = Grids.patch(PLANE, 0, 0, 1, 3, 0.2, new Random(1));
        double[] exact = sample(
                cells.centres(),
                (x, y) -> y + (Math.pow(x + 0.1, degree + 1) - Math.pow(x - 0.1, degree + 1)) / (0.2 * (degree + 1)));
        for (Elements elements : List.of(
                Elements.of(mesh.triangles().grid(), ElementBasis.triangle(degree)),
                Elements.of(mesh.grid(), ElementBasis.quadrilateral(degree)))) {
            Weights weights = ElementOverlaps.of(Overlaps.of(cells, elements.grid(), 1), elements)
                    .toCells(DESTAREA);
            double[] means = weights.apply(sample(elements.nodes(), (x, y) -> y + Math.pow(x, degree)));
            assertThat(largestDifference(means, exact)).isLessThan(1e-12);
        }
    }

    @Test
    void aMixedMeshWithAClockwiseCellTakesABasisForEach() {
        Grid mesh = Grid.unstructured(
                PLANE,
                new double[] {0, 1, 1, 0, 2},
                new double[] {0, 0, 1, 1, 0},
                Connectivity.table(new int[] {0, 1, 2, 3, 1, 2, 4, -1}, 4));
        Elements elements =
                Elements.of(mesh, cell -> cell == 0 ? ElementBasis.quadrilateral(1) : ElementBasis.linearTriangle());
        assertThat(elements.nodes().x()).containsExactly(0, 1, 0, 1, 1, 1, 2);
        Weights weights = ElementOverlaps.of(Overlaps.of(Grids.boxes(PLANE, 0, 2, 2, 0, 1, 1), mesh, 1), elements)
                .toCells(Normalization.FRACAREA);
        assertThat(weights.apply(elements.nodes().x())).containsExactly(new double[] {0.5, 4 / 3.0}, within(1e-15));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Elements.of(mesh, ElementBasis.linearTriangle()))
                .withMessageContainingAll("cell 0", "3 distinct corners");
    }

    @Test
    void aStepIsProjectedOnTheLeastSquaresLine() {
        // On the unit square, the step from 0 to 1 at x = 1/2 projects on 1/2 + 3/2 (x - 1/2).
        Elements square = Elements.of(Grids.polygon(PLANE, 0, 0, 1, 0, 1, 1, 0, 1), ElementBasis.quadrilateral(1));
        ElementOverlaps maps =
                ElementOverlaps.of(Overlaps.of(Grids.boxes(PLANE, 0, 1, 2, 0, 1, 1), square.grid(), 1), square);
        double[] step = {0, 1};
        assertThat(maps.fromOverlaps().apply(step))
                .containsExactly(new double[] {-0.25, 1.25, -0.25, 1.25}, within(1e-14));
        assertThat(maps.boundedFromOverlaps().apply(step)).containsExactly(new double[] {0, 1, 0, 1}, within(1e-14));
    }

    @Test
    void aLinearTrianglesIntegralIsItsAreaTimesTheMeanOfItsCorners() {
        ElementOverlaps maps = linear(Grids.lonLat(20, 11), Grids.cubedSphere(3).rotated(new Random(2)));
        double[] nodal = new Random(3).doubles(maps.elements().size()).toArray();
        double[] means =
                maps.overlaps().toDestination(DESTAREA).apply(maps.toOverlaps().apply(nodal));
        for (int cell = 0; cell < means.length; cell++) {
            assertThat(means[cell])
                    .isCloseTo((nodal[3 * cell] + nodal[3 * cell + 1] + nodal[3 * cell + 2]) / 3, within(1e-14));
        }
    }

    @Test
    void tenMetreElementsConserveAgainstAModelsOwnAreas() {
        Random random = new Random(4);
        Grid cells = Grids.boxes(SPHERE, 40, 50, 10, 30, 40, 10);
        Grid mesh = Grids.patch(SPHERE, 44.999, 34.999, 0.002, 15, 0.2, random)
                .triangles()
                .grid();
        Elements usual = Elements.of(mesh, ElementBasis.linearTriangle());
        double[] weights = Arrays.stream(usual.integralWeights())
                .map(w -> w * (1 + 1e-10 * random.nextDouble()))
                .toArray();
        ElementOverlaps maps = ElementOverlaps.of(Overlaps.of(cells, mesh, 1), usual.withIntegralWeights(weights));
        double[] field = random.doubles(cells.size()).toArray();
        double sent = integral(field, cells.areas(), maps.overlaps().sourceFractions());
        for (Remap remap : List.of(maps.fromCells(), maps.smoothFromCells(), maps.boundedFromCells())) {
            assertThat(integral(remap.apply(field), weights) / sent).isCloseTo(1, within(1e-13));
        }
        double[] nodal = random.doubles(weights.length).toArray();
        assertThat(integral(maps.toCells(DESTAREA).apply(nodal), cells.areas()) / integral(nodal, weights))
                .isCloseTo(1, within(1e-13));
    }

    @Test
    void underAPartnersMaskTheCoveredAmountArrivesAndTheGapsCompleteAConstant() {
        Random random = new Random(5);
        boolean[] mask = new boolean[30 * 15];
        for (int cell = 0; cell < mask.length; cell++) {
            mask[cell] = random.nextInt(4) > 0;
        }
        Grid cells = Grids.lonLat(30, 15).withMask(mask);
        ElementOverlaps maps = linear(cells, Grids.patch(SPHERE, -33, -20, 100, 25, 0.2, random));
        double[] covered = maps.overlaps().sourceFractions();
        double[] field = random.doubles(mask.length).toArray();
        double sent = integral(field, cells.areas(), covered);
        Arrays.setAll(field, cell -> covered[cell] > 0 ? field[cell] : Double.NaN);
        double[] ones = Arrays.stream(field).map(Math::signum).toArray();
        double[] filled = maps.gaps().apply(ones);
        for (Remap remap : List.of(maps.fromCells(), maps.smoothFromCells(), maps.boundedFromCells())) {
            assertThat(maps.elements().integral(remap.apply(field)) / sent).isCloseTo(1, within(1e-13));
            double[] whole = remap.apply(ones);
            Arrays.setAll(whole, k -> whole[k] + filled[k]);
            assertThat(largestDifference(whole, 1)).isLessThan(1e-13);
        }
    }

    @Test
    void rainStaysNonNegativeOnFinerAndOnCoarserElements() {
        for (Grid cells : List.of(Grids.lonLat(24, 12), Grids.lonLat(200, 100))) {
            ElementOverlaps maps = linear(cells, Grids.cubedSphere(12).rotated(new Random(6)));
            double[] rain = new Random(7)
                    .doubles(cells.size())
                    .map(value -> value < 0.9 ? 0 : value)
                    .toArray();
            assertThat(Arrays.stream(maps.smoothFromCells().apply(rain)).min().orElseThrow())
                    .isNegative();
            double[] bounded = maps.boundedFromCells().apply(rain);
            assertThat(Arrays.stream(bounded).min().orElseThrow()).isZero();
            assertThat(Arrays.stream(bounded).max().orElseThrow()).isLessThanOrEqualTo(1);
        }
    }

    /**
     * A stress with a wavelength of 12 coarse cells, onto elements 10 times finer whose coast cuts through the cells.
     * The curl is the circulation around each triangle, with the mean of both sides on an edge, so it sees steps too.
     */
    @Test
    void coarseCellsLeaveNoImprintOnTheCurlOfTheStress() {
        Grids.Mesh mesh = Grids.patch(PLANE, 0.37, 0.37, 11.5, 115, 0.1, new Random(8));
        Grid cells = Grids.boxes(PLANE, -2, 14, 16, -2, 14, 16);
        ElementOverlaps maps = linear(cells, mesh);
        double plain = curlError(maps.fromCells(), cells, mesh.triangles());
        double smooth = curlError(maps.smoothFromCells(CellMean.WHOLE_CELL), cells, mesh.triangles());
        System.out.printf(
                Locale.ROOT, "largest curl error over largest curl: plain %.2g, smooth %.2g%n", plain, smooth);
        assertThat(plain).isGreaterThan(2);
        assertThat(smooth).isLessThan(0.05);
    }

    /** The stress is (-cos(kx) sin(ky), sin(kx) cos(ky)), and its curl 2 k cos(kx) cos(ky). */
    private static double curlError(Remap remap, Grid cells, Grids.Mesh mesh) {
        double k = 2 * Math.PI / 12;
        double damping = Math.pow(Math.sin(k / 2) / (k / 2), 2);
        double[] u = remap.apply(sample(cells.centres(), (x, y) -> -damping * Math.cos(k * x) * Math.sin(k * y)));
        double[] v = remap.apply(sample(cells.centres(), (x, y) -> damping * Math.sin(k * x) * Math.cos(k * y)));
        Map<List<Integer>, Double> alongEdge = new HashMap<>();
        for (int a = 0; a < u.length; a++) {
            int b = a % 3 == 2 ? a - 2 : a + 1;
            int from = mesh.cells()[a];
            int to = mesh.cells()[b];
            double work =
                    (u[a] + u[b]) * (mesh.x()[to] - mesh.x()[from]) + (v[a] + v[b]) * (mesh.y()[to] - mesh.y()[from]);
            alongEdge.put(List.of(from, to), work / 2);
        }
        Grid triangles = mesh.grid();
        double[] curl = new double[triangles.size()];
        for (int a = 0; a < u.length; a++) {
            int from = mesh.cells()[a];
            int to = mesh.cells()[a % 3 == 2 ? a - 2 : a + 1];
            double own = alongEdge.getOrDefault(List.of(from, to), 0.0);
            curl[a / 3] += (own - alongEdge.getOrDefault(List.of(to, from), -own)) / 2 / triangles.area(a / 3);
        }
        double[] exact = sample(triangles.centres(), (x, y) -> 2 * k * Math.cos(k * x) * Math.cos(k * y));
        return largestDifference(curl, exact) / (2 * k);
    }
}
