package org.spindrift.ocean.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.spindrift.ocean.internal.element.ReferenceElement.GAUSS_OFFSET;
import static org.spindrift.ocean.internal.simd.Lanes.SPECIES;
import static org.spindrift.ocean.internal.simd.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.spindrift.ocean.internal.element.Turn;
import org.spindrift.ocean.internal.layers.Jumps;
import org.spindrift.ocean.internal.state.Basin;
import org.spindrift.ocean.internal.state.LayerState;

final class VectorJumps extends Jumps {
    VectorJumps(Basin basin) {
        super(basin);
    }

    @Override
    protected void load(double[] field, int element, double[] jump) {
        for (int side = 0; side < Side.COUNT; side++) {
            loadSide(field, element, side, jump);
        }
    }

    @Override
    public void loadVelocity(LayerState state, int element) {
        for (int side = 0; side < Side.COUNT; side++) {
            loadVelocitySide(state.u(), state.v(), element, side);
        }
    }

    private void loadSide(double[] field, int element, int side, double[] jump) {
        Side.Columns in = Side.inner(layout, element, side);
        Side.Columns out = Side.outer(basin, element, side);
        int inMiddle = in.middle();
        int inAhead = in.ahead();
        int inBehind = in.behind();
        int outMiddle = out.middle();
        int outAhead = out.ahead();
        int outBehind = out.behind();
        int to = Side.points(layout, side);
        int stride = layout.stride();
        for (int k = 0; k < stride; k += WIDTH) {
            DoubleVector middle = fromArray(SPECIES, field, inMiddle + k).sub(fromArray(SPECIES, field, outMiddle + k));
            DoubleVector ahead = fromArray(SPECIES, field, inAhead + k).sub(fromArray(SPECIES, field, outAhead + k));
            DoubleVector behind = fromArray(SPECIES, field, inBehind + k).sub(fromArray(SPECIES, field, outBehind + k));
            DoubleVector tilt = ahead.sub(behind).mul(GAUSS_OFFSET);
            middle.sub(tilt).intoArray(jump, to + k);
            middle.add(tilt).intoArray(jump, to + stride + k);
        }
    }

    private void loadVelocitySide(double[] alongX, double[] alongY, int element, int side) {
        Side.Columns in = Side.inner(layout, element, side);
        Side.Columns out = Side.outer(basin, element, side);
        int inMiddle = in.middle();
        int inAhead = in.ahead();
        int inBehind = in.behind();
        int outMiddle = out.middle();
        int outAhead = out.ahead();
        int outBehind = out.behind();
        Turn turn = mesh.fromNeighbour(element, side);
        double xx = turn.xx();
        double xy = turn.xy();
        double yx = turn.yx();
        double yy = turn.yy();
        int to = Side.points(layout, side);
        int stride = layout.stride();
        for (int k = 0; k < stride; k += WIDTH) {
            DoubleVector outerU = fromArray(SPECIES, alongX, outMiddle + k);
            DoubleVector outerV = fromArray(SPECIES, alongY, outMiddle + k);
            DoubleVector outerTiltU =
                    fromArray(SPECIES, alongX, outAhead + k).sub(fromArray(SPECIES, alongX, outBehind + k));
            DoubleVector outerTiltV =
                    fromArray(SPECIES, alongY, outAhead + k).sub(fromArray(SPECIES, alongY, outBehind + k));
            DoubleVector innerTiltU =
                    fromArray(SPECIES, alongX, inAhead + k).sub(fromArray(SPECIES, alongX, inBehind + k));
            DoubleVector innerTiltV =
                    fromArray(SPECIES, alongY, inAhead + k).sub(fromArray(SPECIES, alongY, inBehind + k));
            DoubleVector middleU =
                    fromArray(SPECIES, alongX, inMiddle + k).sub(outerU.mul(xx).add(outerV.mul(xy)));
            DoubleVector middleV =
                    fromArray(SPECIES, alongY, inMiddle + k).sub(outerU.mul(yx).add(outerV.mul(yy)));
            DoubleVector tiltU =
                    innerTiltU.sub(outerTiltU.mul(xx).add(outerTiltV.mul(xy))).mul(GAUSS_OFFSET);
            DoubleVector tiltV =
                    innerTiltV.sub(outerTiltU.mul(yx).add(outerTiltV.mul(yy))).mul(GAUSS_OFFSET);
            middleU.sub(tiltU).intoArray(u, to + k);
            middleU.add(tiltU).intoArray(u, to + stride + k);
            middleV.sub(tiltV).intoArray(v, to + k);
            middleV.add(tiltV).intoArray(v, to + stride + k);
        }
    }
}
