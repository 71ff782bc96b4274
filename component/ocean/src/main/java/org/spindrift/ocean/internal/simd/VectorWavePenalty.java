package org.spindrift.ocean.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.spindrift.ocean.internal.element.ReferenceElement.GAUSS_OFFSET;
import static org.spindrift.ocean.internal.simd.Lanes.SPECIES;
import static org.spindrift.ocean.internal.simd.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.spindrift.ocean.internal.layers.Jumps;
import org.spindrift.ocean.internal.layers.LayerFlux;
import org.spindrift.ocean.internal.layers.WavePenalty;
import org.spindrift.ocean.internal.state.Basin;
import org.spindrift.ocean.internal.state.LayerState;

final class VectorWavePenalty extends WavePenalty {
    VectorWavePenalty(Basin basin) {
        super(basin);
    }

    @Override
    protected void addSide(int element, int side, double speed, Jumps jumps, LayerFlux flux, LayerState tendency) {
        int middle = layout.at(element, side);
        int ahead = layout.at(element, Side.ahead(side));
        int behind = layout.at(element, Side.behind(side));
        double nx = mesh.normalX(element, side);
        double ny = mesh.normalY(element, side);
        double scale = 0.75 * speed * mesh.lengthOverArea(element, side);
        double[] u = tendency.u();
        double[] v = tendency.v();
        int at = Side.points(layout, side);
        int stride = layout.stride();
        for (int k = 0; k < stride; k += WIDTH) {
            DoubleVector jump0 = fromArray(SPECIES, jumps.u, at + k)
                    .mul(nx)
                    .add(fromArray(SPECIES, jumps.v, at + k).mul(ny));
            DoubleVector jump1 = fromArray(SPECIES, jumps.u, at + stride + k)
                    .mul(nx)
                    .add(fromArray(SPECIES, jumps.v, at + stride + k).mul(ny));
            DoubleVector push0 = jump0.mul(fromArray(SPECIES, flux.edgeThickness, at + k));
            DoubleVector push1 = jump1.mul(fromArray(SPECIES, flux.edgeThickness, at + stride + k));
            DoubleVector mean = push0.add(push1).mul(scale);
            DoubleVector tilt = push1.sub(push0).mul(scale * GAUSS_OFFSET);
            DoubleVector tiltX = tilt.mul(nx);
            DoubleVector tiltY = tilt.mul(ny);
            fromArray(SPECIES, u, middle + k).sub(mean.mul(nx)).intoArray(u, middle + k);
            fromArray(SPECIES, v, middle + k).sub(mean.mul(ny)).intoArray(v, middle + k);
            fromArray(SPECIES, u, ahead + k).sub(tiltX).intoArray(u, ahead + k);
            fromArray(SPECIES, v, ahead + k).sub(tiltY).intoArray(v, ahead + k);
            fromArray(SPECIES, u, behind + k).add(tiltX).intoArray(u, behind + k);
            fromArray(SPECIES, v, behind + k).add(tiltY).intoArray(v, behind + k);
        }
    }
}
