package org.spindrift.formats.cf;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.spindrift.regrid.Connectivity;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Surface;

class GapFillTest {
    @Test
    void aWideGapTakesEachShoresValueAndBlendsThemInTheMiddle() {
        double[] values = new double[22];
        Arrays.fill(values, NaN);
        values[0] = 0;
        values[21] = 10;

        assertThat(GapFill.ofRows(22, 1, false).fill(values)).isTrue();

        assertThat(values).isSorted().startsWith(0).endsWith(10);
        assertThat(values[1]).isCloseTo(0, within(1e-3));
        assertThat(values[11] - values[10]).isLessThan(2.5);
    }

    @Test
    void aGlobalGridIsFilledAcrossItsSeamAndARegionalOneIsNot() {
        double[] latitudes = {-10, 10};
        double[] global = {NaN, 2, 5, 8, NaN, 2, 5, 8};
        double[] regional = global.clone();

        GapFill.of(Grid.rectilinear(Surface.SPHERE, new double[] {45, 135, 225, 315}, latitudes))
                .fill(global);
        GapFill.of(Grid.rectilinear(Surface.SPHERE, new double[] {10, 20, 30, 40}, latitudes))
                .fill(regional);

        assertThat(global[0]).isCloseTo(5, within(1e-12));
        assertThat(regional[0]).isCloseTo(2, within(1e-12));
    }

    @Test
    void aMeshIsFilledFromTheCellsThatTouchTheGap() {
        Grid strip = Grid.unstructured(
                Surface.PLANE,
                new double[] {0, 1, 2, 3, 4, 0, 1, 2, 3, 4},
                new double[] {0, 0, 0, 0, 0, 1, 1, 1, 1, 1},
                Connectivity.table(new int[] {0, 1, 6, 5, 3, 4, 9, 8, 2, 3, 8, 7, 1, 2, 7, 6}, 4));
        double[] values = {1, 100, 3, NaN};

        GapFill.of(strip).fill(values);

        assertThat(values[3]).isCloseTo(2, within(1e-12));
    }

    @Test
    void aFieldWithoutDataCannotBeFilled() {
        assertThat(GapFill.ofRows(2, 1, true).fill(new double[] {NaN, NaN})).isFalse();
    }
}
