package org.spindrift.regrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.spindrift.regrid.Grids.integral;
import static org.spindrift.regrid.Grids.largestDifference;
import static org.spindrift.regrid.Normalization.DESTAREA;
import static org.spindrift.regrid.Normalization.FRACAREA;
import static org.spindrift.regrid.Surface.PLANE;
import static org.spindrift.regrid.Surface.SPHERE;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class OverlapsTest {
    @Test
    void rowsAreCirclesOfLatitude() {
        Overlaps overlaps = Overlaps.of(Grids.polygon(SPHERE, 0, 0, 90, 0, 0, 90), Grids.lonLat(4, 6), 1);
        assertThat(overlaps.size()).isEqualTo(3);
        assertThat(overlaps.area(0)).isCloseTo(Math.PI / 4, within(1e-15));
        assertThat(overlaps.area(2)).isCloseTo(Math.PI / 2 * (1 - Math.sqrt(3) / 2), within(1e-15));
    }

    @Test
    void anEdgeThatRisesAboveACircleOfLatitudeBetweenItsCornersLeavesALens() {
        // The great circle tan(lat) = tan(top) cos(lon) meets latitude 60 where cos(lon) = tan(60) / tan(top).
        double top = Math.atan(Math.tan(Math.toRadians(59.9)) / Math.cos(Math.toRadians(10)));
        double half = Math.acos(Math.tan(Math.PI / 3) / Math.tan(top));
        double lens = 2 * (Math.asin(Math.sin(top) * Math.sin(half)) - half * Math.sin(Math.PI / 3));
        for (int sign : new int[] {1, -1}) {
            Grid triangle = Grids.polygon(SPHERE, -10, 59.9 * sign, 0, 50 * sign, 10, 59.9 * sign);
            Overlaps overlaps = Overlaps.of(triangle, Grids.boxes(SPHERE, -12, 12, 1, 60 * sign, 70 * sign, 1), 1);
            assertThat(overlaps.area(0)).isCloseTo(lens, within(2e-16));
        }
    }

    @Test
    void aConcaveCellSharesOnlyItsOwnArea() {
        Grid comb = Grids.polygon(PLANE, 0, 0, 3, 0, 3, 2, 2, 2, 2, 1, 1, 1, 1, 2, 0, 2);
        Grid bar = Grids.polygon(PLANE, -1, 1.5, 4, 1.5, 4, 3, -1, 3);
        assertThat(Overlaps.of(comb, bar, 1).area(0)).isCloseTo(1, within(1e-15));
        assertThat(Overlaps.of(bar, comb, 1).area(0)).isCloseTo(1, within(1e-15));
        assertThat(Overlaps.of(comb, comb, 1).area(0)).isCloseTo(5, within(1e-15));
        assertThat(Overlaps.of(comb, Grids.polygon(PLANE, 1, 1, 2, 1, 2, 2, 1, 2), 1)
                        .size())
                .isZero();
    }

    @Test
    void centroidsAreThoseOfThePieces() {
        Points plane = Overlaps.of(Grids.polygon(PLANE, 0, 0, 2, 0, 0, 2), Grids.boxes(PLANE, 1, 3, 1, 0, 3, 1), 1)
                .centroids();
        assertThat(plane.x()[0]).isCloseTo(4 / 3.0, within(1e-15));
        assertThat(plane.y()[0]).isCloseTo(1 / 3.0, within(1e-15));
        // Over a box, the mean of cos(lat) cos(lon) and that of sin(lat) have closed forms.
        double south = Math.toRadians(60);
        double north = Math.toRadians(64);
        double outward =
                2 * Math.sin(Math.toRadians(5)) * (north - south + (Math.sin(2 * north) - Math.sin(2 * south)) / 2);
        double upward = Math.toRadians(10) * (Math.pow(Math.sin(north), 2) - Math.pow(Math.sin(south), 2));
        Grid box = Grids.boxes(SPHERE, -5, 5, 1, 60, 64, 1);
        for (Grid cover :
                List.of(Grids.polygon(SPHERE, -6, 59, 6, 59, 6, 65, -6, 65), Grids.boxes(SPHERE, -9, 9, 1, 0, 80, 1))) {
            Points sphere = Overlaps.of(cover, box, 1).centroids();
            assertThat(sphere.y()[0]).isCloseTo(Math.toDegrees(Math.atan2(upward, outward)), within(1e-6));
        }
    }

    @Test
    void identicalGridsGiveTheIdentity() {
        for (Grid grid : List.of(
                Grids.lonLat(37, 19),
                Grids.cubedSphere(12).rotated(new Random(1)).grid())) {
            Weights weights = Overlaps.of(grid, grid, 1).weights(DESTAREA);
            double[] field = new Random(2).doubles(grid.size()).toArray();
            assertThat(weights.size()).isEqualTo(grid.size());
            assertThat(largestDifference(weights.apply(field), field)).isLessThan(1e-14);
        }
    }

    @Test
    void nestedGridsHaveOneOverlapForEachFineCell() {
        assertThat(Overlaps.of(
                                Grids.cubedSphere(6).grid(),
                                Grids.cubedSphere(18).grid(),
                                1)
                        .size())
                .isEqualTo(6 * 18 * 18);
        assertThat(Overlaps.of(Grids.lonLat(70, 35), Grids.lonLat(14, 7), 1).size())
                .isEqualTo(70 * 35);
    }

    @Test
    void tenMetreCellsAndHundredKilometreCellsShareTheirAreasExactly() {
        Random random = new Random(3);
        Grid smallMesh =
                Grids.patch(SPHERE, 44.999, 34.999, 0.002, 20, 0.45, random).grid();
        Grid smallBoxes = Grids.boxes(SPHERE, 44.999, 45.001, 21, 34.999, 35.001, 19);
        Grid largeMesh =
                Grids.patch(SPHERE, 43, 33, 4, 4, 0.0005, random).triangles().grid();
        Grid mediumMesh = Grids.patch(SPHERE, 44.998, 34.998, 0.004, 37, 0.2, random)
                .triangles()
                .grid();
        Grid mediumBoxes = Grids.boxes(SPHERE, 44.998 - 360, 45.002 - 360, 37, 34.998, 35.002, 41);
        for (Grid small : List.of(smallMesh, smallBoxes)) {
            for (Grid other : List.of(largeMesh, Grids.lonLat(360, 180), mediumMesh, mediumBoxes)) {
                assertThat(largestDifference(Overlaps.of(small, other, 1).sourceFractions(), 1))
                        .isLessThan(1e-13);
                assertThat(largestDifference(Overlaps.of(other, small, 1).destinationFractions(), 1))
                        .isLessThan(1e-13);
            }
        }
    }

    @Test
    void theSliversAroundThePoleOfAQuarterDegreeGridAreCoveredExactly() {
        Random random = new Random(4);
        for (int n : new int[] {3, 33, 110}) {
            Grid mesh = Grids.cubedSphere(n).triangles().rotated(random).grid();
            Overlaps overlaps = Overlaps.of(mesh, Grids.boxes(SPHERE, 0, 360, 1440, 87, 90, 12), 2);
            assertThat(largestDifference(overlaps.destinationFractions(), 1)).isLessThan(1e-13);
        }
    }

    @Test
    void theSliversAreCoveredExactlyByTrianglesThatMeetAtThePole() {
        double[] x = {0, 72, 144, 216, 288, 0};
        double[] y = {-89.6, -89.6, -89.6, -89.6, -89.6, -90};
        int[] cells = {0, 5, 1, 1, 5, 2, 2, 5, 3, 3, 5, 4, 4, 5, 0};
        Grid cap = new Grids.Mesh(SPHERE, x, y, cells, 3).grid();
        Overlaps overlaps = Overlaps.of(cap, Grids.boxes(SPHERE, -0.125, 359.875, 1440, -90, -89.75, 1), 1);
        assertThat(largestDifference(overlaps.destinationFractions(), 1)).isLessThan(1e-13);
    }

    @Test
    void gridsThatOnlyTouchOrDoNotMeetMapNothing() {
        Grid west = Grids.patch(SPHERE, 10.1, 20, 0.01, 5, 0, new Random(0)).grid();
        for (Grid other : List.of(
                Grids.boxes(SPHERE, 10.1 + 0.01, 10.2, 9, 19.9, 20.1, 20),
                Grids.boxes(SPHERE, 10, 10.1, 9, 19.9, 20.1, 20),
                Grids.boxes(SPHERE, 100, 120, 4, -5, 5, 3),
                Grids.polygon(SPHERE, 185, -25, 195, -25, 190, -15))) {
            Overlaps overlaps = Overlaps.of(west, other, 1);
            WeightsReport report = WeightsReport.of(overlaps.weights(FRACAREA), west, other);
            assertThat(report.links()).isZero();
            assertThat(report.unmappedCells()).isEqualTo(other.size());
            assertThat(overlaps.gaps().size()).isZero();
        }
    }

    @Test
    void masksShowInTheFractionsAndTheNormalizations() {
        Grid source = Grids.boxes(PLANE, 0, 4, 4, 0, 1, 1).withMask(new boolean[] {true, false, true, true});
        Grid destination = Grids.boxes(PLANE, 0.5, 3.5, 2, 0, 1, 1).withMask(new boolean[] {true, false});
        Overlaps overlaps = Overlaps.of(source, destination, 1);
        double[] field = {6, Double.NaN, 1, 1};
        assertThat(overlaps.sourceFractions()).containsExactly(0.5, 0, 0, 0);
        assertThat(overlaps.destinationFractions()).containsExactly(1 / 3.0, 0);
        assertThat(overlaps.weights(DESTAREA).apply(field)).containsExactly(2, 0);
        assertThat(overlaps.weights(FRACAREA).apply(field)).containsExactly(6, 0);
        assertThat(overlaps.weights(Normalization.NONE).apply(field)).containsExactly(3, 0);
        assertThat(overlaps.gaps().apply(field)).containsExactly(new double[] {4, 0}, within(1e-15));
    }

    @Test
    void theGapsMakeAConstantWhole() {
        Grid atmosphere = Grids.lonLat(36, 18);
        boolean[] mask = new boolean[atmosphere.size()];
        Random random = new Random(5);
        for (int cell = 0; cell < mask.length; cell++) {
            mask[cell] = random.nextInt(3) == 0;
        }
        Overlaps overlaps =
                Overlaps.of(atmosphere.withMask(mask), Grids.cubedSphere(14).grid(), 1);
        Weights whole = overlaps.weights(DESTAREA).plus(overlaps.gaps());
        assertThat(largestDifference(whole.apply(Grids.constant(mask.length, 1)), 1))
                .isLessThan(1e-13);
    }

    @Test
    void aFluxOnTheOverlapsReachesBothGridsInTheSameAmount() {
        Overlaps overlaps = Overlaps.of(
                Grids.boxes(SPHERE, -40, 95, 17, -30, 70, 11),
                Grids.cubedSphere(7).grid(),
                1);
        Random random = new Random(6);
        double[] air = random.doubles(overlaps.source().size()).toArray();
        double[] sea = random.doubles(overlaps.destination().size()).toArray();
        double[] flux = overlaps.fromSource().apply(air);
        double[] seaOnOverlaps = overlaps.fromDestination().apply(sea);
        double total = 0;
        for (int k = 0; k < flux.length; k++) {
            flux[k] *= seaOnOverlaps[k];
            total += overlaps.area(k) * air[overlaps.sourceCell(k)] * sea[overlaps.destinationCell(k)];
        }
        assertThat(integral(
                        overlaps.toSource(DESTAREA).apply(flux),
                        overlaps.source().areas()))
                .isCloseTo(total, within(1e-14));
        assertThat(integral(
                        overlaps.toDestination(DESTAREA).apply(flux),
                        overlaps.destination().areas()))
                .isCloseTo(total, within(1e-14));
    }

    @Test
    void weightsGiveBackTheirOverlaps() {
        Grid source = Grids.boxes(SPHERE, -40, 95, 17, -30, 70, 11);
        Grid destination = Grids.cubedSphere(7).grid();
        Overlaps overlaps = Overlaps.of(source, destination, 1);
        Overlaps rebuilt = Overlaps.fromWeights(source, destination, overlaps.weights(FRACAREA), 1);
        assertThat(largestDifference(rebuilt.sourceFractions(), 1)).isLessThan(1e-14);
        assertThat(rebuilt.centroids().y()).containsExactly(overlaps.centroids().y());
        assertThat(overlaps.reversed().destinationFractions())
                .containsExactly(overlaps.sourceFractions(), within(1e-15));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Overlaps.fromWeights(
                        source, destination, SecondOrder.of(overlaps).weights(DESTAREA), 1))
                .withMessageContaining("first-order");
    }

    @Test
    void aPlaneGridAndASphericalOneAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Overlaps.of(Grids.lonLat(4, 2), Grids.polygon(PLANE, 0, 0, 1, 0, 0, 1), 1))
                .withMessageContainingAll("sphere", "plane");
    }
}
