package org.spindrift.ocean.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.spindrift.ocean.internal.simd.Lanes.SPECIES;
import static org.spindrift.ocean.internal.simd.Lanes.WIDTH;
import static org.spindrift.ocean.internal.state.ColumnLayout.TINY;

import jdk.incubator.vector.DoubleVector;
import org.spindrift.ocean.internal.column.MixingClosure;
import org.spindrift.ocean.internal.column.Stratification;
import org.spindrift.ocean.internal.state.Basin;
import org.spindrift.ocean.internal.state.LayerState;

final class VectorMixingClosure extends MixingClosure {
    VectorMixingClosure(Basin basin) {
        super(basin);
    }

    @Override
    protected void evaluate(LayerState columns, Stratification stratification, double seconds) {
        double[] h = columns.thickness();
        double[] u = columns.u();
        double[] v = columns.v();
        double leastViscosity = mixing.viscosity();
        double leastDiffusivity = mixing.diffusivity();
        double convective = mixing.convection();
        double shearMixes = neutral > 0 ? 1 : 0;
        int end = layout.column(layout.nodes());
        for (int at = layout.column(0); at < end; at += WIDTH) {
            DoubleVector distance = fromArray(SPECIES, h, at)
                    .add(fromArray(SPECIES, h, at + 1))
                    .mul(0.5)
                    .add(TINY);
            DoubleVector shearU = fromArray(SPECIES, u, at).sub(fromArray(SPECIES, u, at + 1));
            DoubleVector shearV = fromArray(SPECIES, v, at).sub(fromArray(SPECIES, v, at + 1));
            DoubleVector shear = shearU.mul(shearU).add(shearV.mul(shearV)).add(TINY);
            DoubleVector step =
                    fromArray(SPECIES, stratification.above, at).sub(fromArray(SPECIES, stratification.below, at));
            DoubleVector stability = shear.div(
                    step.add(step.abs()).mul(0.5 * DAMPING).mul(distance).add(shear));
            DoubleVector viscosity = stability.mul(stability).mul(neutral).add(leastViscosity);
            DoubleVector diffusivity = viscosity.mul(stability).mul(shearMixes).add(leastDiffusivity);
            DoubleVector convection = DoubleVector.zero(SPECIES).blend(convective, step.lt(-NEUTRAL_STEP));
            DoubleVector scale = DoubleVector.broadcast(SPECIES, seconds).div(distance);
            viscosity.add(convection).mul(scale).intoArray(momentumExchange, at);
            diffusivity.add(convection).mul(scale).intoArray(tracerExchange, at);
        }
    }
}
