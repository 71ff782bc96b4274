package org.spindrift.ocean.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.spindrift.ocean.internal.element.ReferenceElement.GAUSS_OFFSET;
import static org.spindrift.ocean.internal.simd.Lanes.SPECIES;
import static org.spindrift.ocean.internal.simd.Lanes.WIDTH;

import jdk.incubator.vector.DoubleVector;
import org.spindrift.ocean.internal.layers.LayerFlux;
import org.spindrift.ocean.internal.state.Basin;
import org.spindrift.ocean.internal.state.Drift;
import org.spindrift.ocean.internal.state.LayerState;

final class VectorLayerFlux extends LayerFlux {
    private final Convergence convergence = new Convergence(basin);

    VectorLayerFlux(Basin basin) {
        super(basin);
    }

    @Override
    public void load(LayerState state, int element, Drift drift) {
        for (int side = 0; side < Side.COUNT; side++) {
            loadNode(state, layout.at(element, side), layout.column(side), drift.x()[side], drift.y()[side]);
            loadSide(state, element, side, drift);
        }
        sumNodes();
        convergence.set(element, outward, thickening, layout.column(0));
    }

    private void sumNodes() {
        int top = layout.column(0);
        int stride = layout.stride();
        for (int at = top; at < top + stride; at += WIDTH) {
            DoubleVector x = fromArray(SPECIES, alongX, at).add(fromArray(SPECIES, alongX, at + stride));
            DoubleVector y = fromArray(SPECIES, alongY, at).add(fromArray(SPECIES, alongY, at + stride));
            x.add(fromArray(SPECIES, alongX, at + 2 * stride)).intoArray(convergence.sumX, at);
            y.add(fromArray(SPECIES, alongY, at + 2 * stride)).intoArray(convergence.sumY, at);
        }
    }

    private void loadNode(LayerState state, int from, int to, double driftX, double driftY) {
        for (int k = 0; k < layout.stride(); k += WIDTH) {
            DoubleVector h = fromArray(SPECIES, state.thickness(), from + k);
            fromArray(SPECIES, state.u(), from + k).add(driftX).mul(h).intoArray(alongX, to + k);
            fromArray(SPECIES, state.v(), from + k).add(driftY).mul(h).intoArray(alongY, to + k);
        }
    }

    private void loadSide(LayerState state, int element, int side, Drift drift) {
        Side.Columns in = Side.inner(layout, element, side);
        Side.Columns out = Side.outer(basin, element, side);
        int neighbour = mesh.neighbour(element, side);
        double nx = mesh.normalX(element, side);
        double ny = mesh.normalY(element, side);
        double mx = mesh.normalX(neighbour, mesh.neighbourSide(element, side));
        double my = mesh.normalY(neighbour, mesh.neighbourSide(element, side));
        double drift0 = drift.outward()[2 * side];
        double drift1 = drift.outward()[2 * side + 1];
        double[] h = state.thickness();
        double[] u = state.u();
        double[] v = state.v();
        int to = Side.points(layout, side);
        int stride = layout.stride();
        int inMiddle = in.middle();
        int inAhead = in.ahead();
        int inBehind = in.behind();
        int outMiddle = out.middle();
        int outAhead = out.ahead();
        int outBehind = out.behind();
        for (int k = 0; k < stride; k += WIDTH) {
            DoubleVector hm = fromArray(SPECIES, h, inMiddle + k);
            DoubleVector ha = fromArray(SPECIES, h, inAhead + k);
            DoubleVector hb = fromArray(SPECIES, h, inBehind + k);
            DoubleVector gm = fromArray(SPECIES, h, outMiddle + k);
            DoubleVector ga = fromArray(SPECIES, h, outAhead + k);
            DoubleVector gb = fromArray(SPECIES, h, outBehind + k);
            // q leaves the element and p its neighbour.
            DoubleVector qm = fromArray(SPECIES, u, inMiddle + k)
                    .mul(nx)
                    .add(fromArray(SPECIES, v, inMiddle + k).mul(ny))
                    .mul(hm);
            DoubleVector qa = fromArray(SPECIES, u, inAhead + k)
                    .mul(nx)
                    .add(fromArray(SPECIES, v, inAhead + k).mul(ny))
                    .mul(ha);
            DoubleVector qb = fromArray(SPECIES, u, inBehind + k)
                    .mul(nx)
                    .add(fromArray(SPECIES, v, inBehind + k).mul(ny))
                    .mul(hb);
            DoubleVector pm = fromArray(SPECIES, u, outMiddle + k)
                    .mul(mx)
                    .add(fromArray(SPECIES, v, outMiddle + k).mul(my))
                    .mul(gm);
            DoubleVector pa = fromArray(SPECIES, u, outAhead + k)
                    .mul(mx)
                    .add(fromArray(SPECIES, v, outAhead + k).mul(my))
                    .mul(ga);
            DoubleVector pb = fromArray(SPECIES, u, outBehind + k)
                    .mul(mx)
                    .add(fromArray(SPECIES, v, outBehind + k).mul(my))
                    .mul(gb);
            DoubleVector flux = qm.sub(pm).mul(0.5);
            DoubleVector fluxTilt = qa.sub(qb).sub(pa.sub(pb)).mul(0.5 * GAUSS_OFFSET);
            DoubleVector thickness = hm.add(gm).mul(0.5);
            DoubleVector thicknessTilt = ha.sub(hb).add(ga.sub(gb)).mul(0.5 * GAUSS_OFFSET);
            DoubleVector thickness0 = thickness.sub(thicknessTilt);
            DoubleVector thickness1 = thickness.add(thicknessTilt);
            thickness0.intoArray(edgeThickness, to + k);
            thickness1.intoArray(edgeThickness, to + stride + k);
            flux.sub(fluxTilt).add(thickness0.mul(drift0)).intoArray(outward, to + k);
            flux.add(fluxTilt).add(thickness1.mul(drift1)).intoArray(outward, to + stride + k);
        }
    }
}
