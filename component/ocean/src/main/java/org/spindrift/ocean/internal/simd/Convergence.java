package org.spindrift.ocean.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.spindrift.ocean.internal.element.ReferenceElement.GAUSS_OFFSET;
import static org.spindrift.ocean.internal.simd.Lanes.SPECIES;
import static org.spindrift.ocean.internal.simd.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.spindrift.ocean.internal.state.Basin;
import org.spindrift.ocean.internal.state.Term;

/** The weak convergence of a flux. On a linear triangle the volume term needs only the flux's sum over the nodes. */
final class Convergence extends Term {
    /** One column each, which the caller fills. */
    final double[] sumX = layout.newColumns(1);

    final double[] sumY = layout.newColumns(1);

    private final double[] zero = newNodeColumns();

    Convergence(Basin basin) {
        super(basin);
    }

    void set(int element, double[] outward, double[] target, int to) {
        apply(element, outward, zero, layout.column(0), target, to);
    }

    void add(int element, double[] outward, double[] target, int to) {
        apply(element, outward, target, to, target, to);
    }

    private void apply(int element, double[] outward, double[] base, int from, double[] target, int to) {
        double l0 = mesh.lengthOverArea(element, 0);
        double l1 = mesh.lengthOverArea(element, 1);
        double l2 = mesh.lengthOverArea(element, 2);
        double x1 = l1 * mesh.normalX(element, 1);
        double y1 = l1 * mesh.normalY(element, 1);
        double x2 = l2 * mesh.normalX(element, 2);
        double y2 = l2 * mesh.normalY(element, 2);
        int top = layout.column(0);
        int stride = layout.stride();
        for (int k = 0; k < stride; k += WIDTH) {
            DoubleVector x = fromArray(SPECIES, sumX, top + k);
            DoubleVector y = fromArray(SPECIES, sumY, top + k);
            DoubleVector volume1 = x.mul(x1).add(y.mul(y1));
            DoubleVector volume2 = x.mul(x2).add(y.mul(y2));
            DoubleVector f00 = fromArray(SPECIES, outward, top + k);
            DoubleVector f01 = fromArray(SPECIES, outward, top + stride + k);
            DoubleVector f10 = fromArray(SPECIES, outward, top + 2 * stride + k);
            DoubleVector f11 = fromArray(SPECIES, outward, top + 3 * stride + k);
            DoubleVector f20 = fromArray(SPECIES, outward, top + 4 * stride + k);
            DoubleVector f21 = fromArray(SPECIES, outward, top + 5 * stride + k);
            DoubleVector tilt0 = f01.sub(f00).mul(1.5 * GAUSS_OFFSET * l0);
            DoubleVector tilt1 = f11.sub(f10).mul(1.5 * GAUSS_OFFSET * l1);
            DoubleVector tilt2 = f21.sub(f20).mul(1.5 * GAUSS_OFFSET * l2);
            DoubleVector node0 =
                    tilt1.sub(tilt2).sub(f00.add(f01).mul(1.5 * l0)).sub(volume1.add(volume2));
            DoubleVector node1 =
                    tilt2.sub(tilt0).sub(f10.add(f11).mul(1.5 * l1)).add(volume1);
            DoubleVector node2 =
                    tilt0.sub(tilt1).sub(f20.add(f21).mul(1.5 * l2)).add(volume2);
            node0.add(fromArray(SPECIES, base, from + k)).intoArray(target, to + k);
            node1.add(fromArray(SPECIES, base, from + stride + k)).intoArray(target, to + stride + k);
            node2.add(fromArray(SPECIES, base, from + 2 * stride + k)).intoArray(target, to + 2 * stride + k);
        }
    }
}
