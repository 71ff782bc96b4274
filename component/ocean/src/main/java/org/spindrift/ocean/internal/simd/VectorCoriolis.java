package org.spindrift.ocean.internal.simd;

import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.spindrift.ocean.internal.simd.Lanes.SPECIES;
import static org.spindrift.ocean.internal.simd.Lanes.WIDTH;

import org.spindrift.ocean.internal.layers.Coriolis;
import org.spindrift.ocean.internal.layers.LayerFlux;
import org.spindrift.ocean.internal.state.Basin;
import org.spindrift.ocean.internal.state.LayerState;

final class VectorCoriolis extends Coriolis {
    VectorCoriolis(Basin basin) {
        super(basin);
    }

    @Override
    public void add(int element, LayerFlux flux, LayerState tendency) {
        for (int node = 0; node < layout.nodes(); node++) {
            addColumn(basin.coriolis[basin.node(element, node)], flux, node, tendency, layout.at(element, node));
        }
    }

    private void addColumn(double coriolis, LayerFlux flux, int node, LayerState tendency, int to) {
        int from = layout.column(node);
        double[] u = tendency.u();
        double[] v = tendency.v();
        int stride = layout.stride();
        for (int k = 0; k < stride; k += WIDTH) {
            fromArray(SPECIES, u, to + k)
                    .add(fromArray(SPECIES, flux.alongY, from + k).mul(coriolis))
                    .intoArray(u, to + k);
            fromArray(SPECIES, v, to + k)
                    .sub(fromArray(SPECIES, flux.alongX, from + k).mul(coriolis))
                    .intoArray(v, to + k);
        }
    }
}
