package org.spindrift.ocean.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.spindrift.ocean.internal.element.ReferenceElement.GAUSS_OFFSET;
import static org.spindrift.ocean.internal.simd.Lanes.SPECIES;
import static org.spindrift.ocean.internal.simd.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.spindrift.ocean.internal.layers.Advection;
import org.spindrift.ocean.internal.layers.LayerFlux;
import org.spindrift.ocean.internal.state.Basin;

final class VectorAdvection extends Advection {
    private final Convergence convergence = new Convergence(basin);

    VectorAdvection(Basin basin) {
        super(basin);
    }

    @Override
    public void carry(double[] field, double[] jump, int element, LayerFlux flux, double[] tendency) {
        sumInside(field, layout.at(element, 0), flux.alongX, flux.alongY);
        for (int side = 0; side < Side.COUNT; side++) {
            upwind(field, jump, element, side, flux.outward);
        }
        convergence.set(element, outward, tendency, layout.at(element, 0));
    }

    private void sumInside(double[] field, int from, double[] alongX, double[] alongY) {
        int top = layout.column(0);
        int stride = layout.stride();
        for (int k = 0; k < stride; k += WIDTH) {
            DoubleVector q0 = fromArray(SPECIES, field, from + k);
            DoubleVector q1 = fromArray(SPECIES, field, from + stride + k);
            DoubleVector q2 = fromArray(SPECIES, field, from + 2 * stride + k);
            DoubleVector x = q0.mul(fromArray(SPECIES, alongX, top + k))
                    .add(q1.mul(fromArray(SPECIES, alongX, top + stride + k)));
            DoubleVector y = q0.mul(fromArray(SPECIES, alongY, top + k))
                    .add(q1.mul(fromArray(SPECIES, alongY, top + stride + k)));
            x.add(q2.mul(fromArray(SPECIES, alongX, top + 2 * stride + k))).intoArray(convergence.sumX, top + k);
            y.add(q2.mul(fromArray(SPECIES, alongY, top + 2 * stride + k))).intoArray(convergence.sumY, top + k);
        }
    }

    private void upwind(double[] field, double[] jump, int element, int side, double[] water) {
        int middle = layout.at(element, side);
        int ahead = layout.at(element, Side.ahead(side));
        int behind = layout.at(element, Side.behind(side));
        int at = Side.points(layout, side);
        int stride = layout.stride();
        for (int k = 0; k < stride; k += WIDTH) {
            DoubleVector value = fromArray(SPECIES, field, middle + k);
            DoubleVector tilt = fromArray(SPECIES, field, ahead + k)
                    .sub(fromArray(SPECIES, field, behind + k))
                    .mul(GAUSS_OFFSET);
            DoubleVector water0 = fromArray(SPECIES, water, at + k);
            DoubleVector water1 = fromArray(SPECIES, water, at + stride + k);
            // (F - |F|) / 2 is the inflow, which brings the neighbour's value.
            DoubleVector inflow0 = water0.sub(water0.abs()).mul(0.5);
            DoubleVector inflow1 = water1.sub(water1.abs()).mul(0.5);
            water0.mul(value.sub(tilt))
                    .sub(inflow0.mul(fromArray(SPECIES, jump, at + k)))
                    .intoArray(outward, at + k);
            water1.mul(value.add(tilt))
                    .sub(inflow1.mul(fromArray(SPECIES, jump, at + stride + k)))
                    .intoArray(outward, at + stride + k);
        }
    }
}
