package org.spindrift.ocean.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.spindrift.ocean.internal.simd.Lanes.SPECIES;
import static org.spindrift.ocean.internal.simd.Lanes.WIDTH;
import static org.spindrift.ocean.internal.state.ColumnLayout.TINY;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import org.spindrift.ocean.internal.layers.StageUpdate;
import org.spindrift.ocean.internal.state.Basin;

final class VectorStageUpdate extends StageUpdate {
    /** One column: 1 in the layers and 0 in the padding. */
    private final double[] wet = layout.newColumns(1);

    private final int first = layout.column(0);

    VectorStageUpdate(Basin basin) {
        super(basin);
        Arrays.fill(wet, first, first + layout.layers(), 1);
    }

    @Override
    public void shift(double[] field, int top, double amount) {
        int stride = layout.stride();
        for (int k = 0; k < stride; k += WIDTH) {
            fromArray(SPECIES, wet, first + k)
                    .mul(amount)
                    .add(fromArray(SPECIES, field, top + k))
                    .intoArray(field, top + k);
        }
    }

    @Override
    protected void thicken(double[] before, int at, double[] thickening, double seconds, double[] after) {
        int span = layout.span();
        for (int k = 0; k < span; k += WIDTH) {
            DoubleVector thickness =
                    fromArray(SPECIES, thickening, first + k).mul(seconds).add(fromArray(SPECIES, before, at + k));
            thickness.intoArray(after, at + k);
            DoubleVector.broadcast(SPECIES, seconds).div(thickness.add(TINY)).intoArray(timePerThickness, first + k);
        }
    }

    @Override
    protected void dilute(double[] before, int at, double[] thickening, double[] field) {
        int span = layout.span();
        for (int k = 0; k < span; k += WIDTH) {
            DoubleVector old = fromArray(SPECIES, before, at + k);
            DoubleVector gain =
                    fromArray(SPECIES, field, at + k).sub(old.mul(fromArray(SPECIES, thickening, first + k)));
            old.add(gain.mul(fromArray(SPECIES, timePerThickness, first + k))).intoArray(field, at + k);
        }
    }
}
