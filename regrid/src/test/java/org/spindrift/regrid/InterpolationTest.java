package org.spindrift.regrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spindrift.regrid.Grids.largestDifference;
import static org.spindrift.regrid.Grids.sample;
import static org.spindrift.regrid.Surface.PLANE;
import static org.spindrift.regrid.Surface.SPHERE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

class InterpolationTest {
    private static double linear(double x, double y) {
        return 1 + 2 * x - 3 * y;
    }

    private static Points inner(Random random) {
        return new Points(
                PLANE,
                random.doubles(300, 1.5, 8.5).toArray(),
                random.doubles(300, 1.5, 8.5).toArray());
    }

    @Test
    void aLinearFieldIsReproducedOnAnyCells() {
        Random random = new Random(1);
        Grids.Mesh mesh = Grids.patch(PLANE, 0, 0, 10, 10, 0.15, random);
        Points points = inner(random);
        for (Grid grid : List.of(
                Grids.boxes(PLANE, 10, 0, 7, 0, 10, 9),
                mesh.grid(),
                mesh.triangles().grid())) {
            double[] field = sample(grid.centres(), InterpolationTest::linear);
            assertThat(largestDifference(
                            Interpolation.bilinear(grid, points, 1).apply(field),
                            sample(points, InterpolationTest::linear)))
                    .isLessThan(1e-12);
            assertThat(largestDifference(
                            Interpolation.smooth(grid, points, 1).apply(field),
                            sample(points, InterpolationTest::linear)))
                    .isLessThan(1e-6);
        }
        double[] nodal = sample(new Points(PLANE, mesh.x(), mesh.y()), InterpolationTest::linear);
        for (Grid grid : List.of(mesh.grid(), mesh.triangles().grid())) {
            assertThat(largestDifference(
                            Interpolation.fromNodes(grid, points, 1).apply(nodal),
                            sample(points, InterpolationTest::linear)))
                    .isLessThan(1e-12);
        }
    }

    @Test
    void fourCellsAreInterpolatedBilinearly() {
        Points points = inner(new Random(2));
        for (Grid grid : List.of(
                Grids.boxes(PLANE, 0, 10, 5, 0, 10, 5),
                Grids.patch(PLANE, 0, 0, 10, 5, 0, new Random(0)).grid())) {
            double[] result = Interpolation.bilinear(grid, points, 1).apply(sample(grid.centres(), (x, y) -> x * y));
            assertThat(largestDifference(result, sample(points, (x, y) -> x * y)))
                    .isLessThan(1e-12);
        }
    }

    @Test
    void zonalBandsAreSmoothedAlongTheMeridian() {
        Grid bands = Grids.lonLat(1, 30);
        Points points = Grids.boxes(SPHERE, 0, 360, 7, -80, 80, 11).centres();
        assertThat(Interpolation.smooth(bands, points, 1).apply(bands.centres().y()))
                .containsExactly(points.y(), within(1e-12));
    }

    @Test
    void aPoleTakesTheMeanOfTheRowAroundIt() {
        Grid grid = Grids.lonLat(8, 4);
        Points pole = new Points(SPHERE, new double[] {10, 200}, new double[] {90, 90});
        double[] field = sample(grid.centres(), (x, y) -> y + Math.cos(Math.toRadians(x)));
        assertThat(Interpolation.bilinear(grid, pole, 1).apply(field))
                .containsExactly(new double[] {67.5, 67.5}, within(1e-13));
    }

    @Test
    void maskedCellsAreNotReadAndTheirPointsAreLeftToTheFill() {
        boolean[] mask = {true, false, false, true, true, false};
        double[] field = {1, Double.NaN, Double.NaN, 3, 5, Double.NaN};
        Points points = new Points(PLANE, new double[] {0.75, 2.6, 9}, new double[] {0.75, 1.2, 9});
        Grid boxes = Grids.boxes(PLANE, 0, 3, 3, 0, 2, 2).withMask(mask);
        Weights weights = Interpolation.bilinear(boxes, points, 1);
        assertThat(weights.apply(field)).containsExactly(new double[] {(9 + 3 * 3 + 5) / 13.0, 0, 0}, within(1e-15));
        assertThat(Interpolation.fill(weights, boxes, points).apply(field))
                .containsExactly(weights.apply(field)[0], 5, 5);
        Weights smooth = Interpolation.smooth(boxes, points, 1);
        assertThat(smooth.isMapped(1)).isFalse();
        assertThat(smooth.apply(field)[0]).isFinite();
    }

    @Test
    void bilinearWeightsMapEveryPointOfAGlobalMeshAndAreNotNegative() {
        Grid source = Grids.cubedSphere(5).triangles().rotated(new Random(3)).grid();
        Grid destination = Grids.lonLat(61, 31);
        WeightsReport report = WeightsReport.of(
                Method.BILINEAR.weights(source, destination, Normalization.FRACAREA, 1), source, destination);
        assertThat(report.unmappedCells()).isZero();
        assertThat(report.smallestWeight()).isPositive();
        assertThat(report.constantError()).isLessThan(1e-14);
    }

    @Test
    void theNearestCellIsTheOneThatATrialOfAllFinds() {
        Grid source = Grids.cubedSphere(9).rotated(new Random(4)).grid();
        Points centres = source.centres();
        Points points = Grids.lonLat(31, 15).centres();
        Weights weights = Interpolation.nearest(source, points, 1);
        for (int k = 0; k < points.size(); k++) {
            double[] p = Grids.unit(points.x()[k], points.y()[k]);
            double[] cosines = sample(centres, (x, y) -> dot(p, Grids.unit(x, y)));
            assertThat(cosines[weights.columns().get(k)])
                    .isEqualTo(Arrays.stream(cosines).max().orElseThrow());
        }
    }

    @Test
    void aRotationAcrossThePolesIsMappedAsWellThereAsAnywhere() {
        Grid source = Grids.cubedSphere(24).grid();
        Grid destination = Grids.lonLat(72, 180);
        // Solid-body rotation about an axis in the equator: Williamson et al. 1992, case 1.
        DoubleBinaryOperator east = (x, y) -> Math.sin(Math.toRadians(y)) * Math.cos(Math.toRadians(x));
        DoubleBinaryOperator north = (x, y) -> -Math.sin(Math.toRadians(x));
        Weights weights = Method.BILINEAR.weights(source, destination, Normalization.FRACAREA, 1);
        double[] u = new double[destination.size()];
        double[] v = new double[destination.size()];
        VectorRemap.of(weights, Directions.of(source), Directions.of(destination))
                .apply(sample(source.centres(), east), sample(source.centres(), north), u, v);
        assertThat(largestDifference(u, sample(destination.centres(), east))).isLessThan(2e-3);
        assertThat(largestDifference(v, sample(destination.centres(), north))).isLessThan(2e-3);
        double[] asScalar = weights.apply(sample(source.centres(), north));
        assertThat(largestDifference(asScalar, sample(destination.centres(), north)))
                .isGreaterThan(0.5);
    }

    @Test
    void windAlongAGridsAxesArrivesAsEastwardAndNorthward() {
        Grid plain = Grids.boxes(PLANE, 0, 1, 1, 0, 1, 1);
        Grid turned = plain.withNorthAngle(new double[] {Math.PI / 6});
        Weights weights = Overlaps.of(turned, plain, 1).weights(Normalization.DESTAREA);
        double[] u = new double[1];
        double[] v = new double[1];
        VectorRemap.of(weights, Directions.of(turned), Directions.of(plain))
                .apply(new double[] {2}, new double[] {0}, u, v);
        assertThat(new double[] {u[0], v[0]}).containsExactly(new double[] {Math.sqrt(3), 1}, within(1e-15));
        VectorRemap.of(weights, Directions.of(plain), Directions.of(turned))
                .apply(new double[] {0}, new double[] {2}, u, v);
        assertThat(new double[] {u[0], v[0]}).containsExactly(new double[] {1, Math.sqrt(3)}, within(1e-15));
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
