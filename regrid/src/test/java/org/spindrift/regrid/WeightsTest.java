package org.spindrift.regrid;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.spindrift.regrid.Normalization.DESTAREA;
import static org.spindrift.regrid.Normalization.FRACAREA;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WeightsTest {
    private static Weights small(Normalization normalization) {
        return Weights.fromTriplets(
                3, 3, new int[] {2, 0, 0, 0}, new int[] {2, 1, 0, 1}, new double[] {1, 0.5, 0.25, 0.25}, normalization);
    }

    @Test
    void linksInAnyOrderAreSortedAndAdded() {
        Weights weights = small(DESTAREA);
        assertThat(weights.size()).isEqualTo(3);
        assertThat(weights.isMapped(1)).isFalse();
        assertThat(weights.values().get(1)).isEqualTo(0.75);
        assertThat(weights.apply(new double[] {4, 8, 5})).containsExactly(7, 0, 5);
    }

    @Test
    void badLinksAndFieldsAreNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Weights.fromTriplets(2, 2, new int[] {0}, new int[] {2}, new double[] {1}, DESTAREA))
                .withMessageContainingAll("link 0", "source cell 2");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Weights.fromTriplets(2, 2, new int[] {0}, new int[] {0}, new double[] {NaN}, DESTAREA))
                .withMessageContainingAll("link 0", "NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> small(DESTAREA).apply(new double[4]))
                .withMessage("the source field has 4 values; give 3.");
    }

    @Test
    void missingValuesActAsAMask() {
        Grid source = Grids.lonLat(20, 10);
        Grid destination = Grids.cubedSphere(6).grid();
        double[] field = new Random(1)
                .doubles(source.size())
                .map(value -> value < 0.5 ? NaN : value)
                .toArray();
        boolean[] mask = new boolean[field.length];
        for (int cell = 0; cell < mask.length; cell++) {
            mask[cell] = !Double.isNaN(field[cell]);
        }
        for (Normalization normalization : Normalization.values()) {
            Weights masked = Overlaps.of(source.withMask(mask), destination, 1).weights(normalization);
            double[] expected = masked.apply(field);
            double[] result = Overlaps.of(source, destination, 1)
                    .weights(normalization)
                    .skippingMissing()
                    .apply(field);
            for (int cell = 0; cell < result.length; cell++) {
                assertThat(result[cell]).isCloseTo(masked.isMapped(cell) ? expected[cell] : NaN, within(1e-14));
            }
        }
    }

    @Test
    void aFractionWeightsTheMeanAndIsMappedItself() {
        double[] values = new double[3];
        double[] fractions = new double[3];
        small(FRACAREA).applyWeighted(new double[] {4, 8, NaN}, new double[] {0.75, 0.25, 0}, values, fractions);
        assertThat(values).containsExactly(6, 0, 0);
        assertThat(fractions).containsExactly(0.375, 0, 0);
    }

    @Test
    void oneNormalizationTurnsIntoAnother() {
        Overlaps overlaps = Overlaps.of(
                Grids.boxes(Surface.SPHERE, 0, 50, 5, 0, 40, 4),
                Grids.cubedSphere(5).grid(),
                1);
        double[] field = new Random(2).doubles(20).toArray();
        assertThat(overlaps.weights(DESTAREA).normalized(FRACAREA).apply(field))
                .containsExactly(overlaps.weights(FRACAREA).apply(field), within(1e-15));
    }

    @Test
    void everyMethodGivesTheSameBitsOnAnyNumberOfThreads() {
        Grid source = Grids.cubedSphere(20).triangles().rotated(new Random(3)).grid();
        Grid destination = Grids.lonLat(200, 100);
        double[] field = new Random(4).doubles(source.size()).toArray();
        for (Method method : Method.values()) {
            double[] one = method.weights(source, destination, DESTAREA, 1).apply(field);
            assertThat(Arrays.equals(
                            method.weights(source, destination, DESTAREA, 3).apply(field), one))
                    .as("%s", method)
                    .isTrue();
        }
    }

    @Test
    void weightsThatAreAppliedOftenKeepGivingTheSameBits() {
        Grid source = Grids.boxes(Surface.SPHERE, 0, 300, 170, -80, 90, 90);
        Weights weights = Method.CONSERVATIVE2.weights(
                source, Grids.cubedSphere(19).triangles().grid(), DESTAREA, 3);
        double[] field = new Random(5).doubles(source.size()).toArray();
        field[0] = NaN;
        double[] first = weights.apply(field);
        double[] later = new double[first.length];
        for (int use = 0; use < 40; use++) {
            Arrays.fill(later, 7);
            weights.apply(field, later);
            assertThat(Arrays.mismatch(later, first)).isEqualTo(-1);
        }
    }

    @Test
    void theReportGivesCoverageUnmappedCellsAndRange() {
        Grid source = Grids.boxes(Surface.PLANE, 0, 3, 3, 0, 1, 1);
        Grid destination = Grids.boxes(Surface.PLANE, 1.5, 7.5, 3, 0, 1, 1);
        assertThat(WeightsReport.of(Overlaps.of(source, destination, 1).weights(DESTAREA), source, destination))
                .isEqualTo(new WeightsReport(2, 0.5, 0.25, 1, 2, 1, 0, 0, 0.25, 0.5));
    }

    @Test
    void theReportSeesAMeshThatFoldsOverItself() {
        double[] x = {0, 1, 1, 0, 0, 1, 1, 0};
        double[] y = {0, 0, 1, 1, 0.75, 0.75, 2, 2};
        Grid folded = Grid.fromCorners(Surface.PLANE, new int[] {2}, x, y);
        Grid source = Grids.boxes(Surface.PLANE, 0, 1, 1, 0, 2, 2);
        WeightsReport report = WeightsReport.of(Overlaps.of(source, folded, 1).weights(DESTAREA), source, folded);
        assertThat(report.conservationError()).isCloseTo(0.25, within(1e-15));
    }
}
