package org.spindrift.ocean.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.spindrift.ocean.internal.element.ReferenceElement.GAUSS_OFFSET;
import static org.spindrift.ocean.internal.simd.Lanes.SPECIES;
import static org.spindrift.ocean.internal.simd.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.spindrift.ocean.internal.layers.Gradient;
import org.spindrift.ocean.internal.state.Basin;

final class VectorGradient extends Gradient {
    VectorGradient(Basin basin) {
        super(basin);
    }

    @Override
    public void of(double[] field, double[] jump, int element, double[] alongX, double[] alongY) {
        int from = layout.at(element, 0);
        double l0 = mesh.lengthOverArea(element, 0);
        double l1 = mesh.lengthOverArea(element, 1);
        double l2 = mesh.lengthOverArea(element, 2);
        double x0 = l0 * mesh.normalX(element, 0);
        double x1 = l1 * mesh.normalX(element, 1);
        double x2 = l2 * mesh.normalX(element, 2);
        double y0 = l0 * mesh.normalY(element, 0);
        double y1 = l1 * mesh.normalY(element, 1);
        double y2 = l2 * mesh.normalY(element, 2);
        component(field, from, jump, x0, x1, x2, alongX);
        component(field, from, jump, y0, y1, y2, alongY);
    }

    /** {@code n0}, {@code n1} and {@code n2} are the component of l n for each side. */
    private void component(double[] field, int from, double[] jump, double n0, double n1, double n2, double[] result) {
        int top = layout.column(0);
        int stride = layout.stride();
        for (int k = 0; k < stride; k += WIDTH) {
            DoubleVector q0 = fromArray(SPECIES, field, from + k);
            DoubleVector q1 = fromArray(SPECIES, field, from + stride + k).sub(q0);
            DoubleVector q2 = fromArray(SPECIES, field, from + 2 * stride + k).sub(q0);
            DoubleVector slope = q1.mul(n1).add(q2.mul(n2));
            DoubleVector j00 = fromArray(SPECIES, jump, top + k);
            DoubleVector j01 = fromArray(SPECIES, jump, top + stride + k);
            DoubleVector j10 = fromArray(SPECIES, jump, top + 2 * stride + k);
            DoubleVector j11 = fromArray(SPECIES, jump, top + 3 * stride + k);
            DoubleVector j20 = fromArray(SPECIES, jump, top + 4 * stride + k);
            DoubleVector j21 = fromArray(SPECIES, jump, top + 5 * stride + k);
            DoubleVector tilt0 = j01.sub(j00).mul(0.75 * GAUSS_OFFSET * n0);
            DoubleVector tilt1 = j11.sub(j10).mul(0.75 * GAUSS_OFFSET * n1);
            DoubleVector tilt2 = j21.sub(j20).mul(0.75 * GAUSS_OFFSET * n2);
            slope.sub(j00.add(j01).mul(0.75 * n0)).add(tilt1.sub(tilt2)).intoArray(result, top + k);
            slope.sub(j10.add(j11).mul(0.75 * n1)).add(tilt2.sub(tilt0)).intoArray(result, top + stride + k);
            slope.sub(j20.add(j21).mul(0.75 * n2)).add(tilt0.sub(tilt1)).intoArray(result, top + 2 * stride + k);
        }
    }
}
