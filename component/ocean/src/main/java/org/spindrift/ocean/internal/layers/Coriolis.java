package org.spindrift.ocean.internal.layers;

import org.spindrift.ocean.internal.state.Basin;
import org.spindrift.ocean.internal.state.LayerState;
import org.spindrift.ocean.internal.state.Term;

/** The Coriolis force, d(h u)/dt = -f k x (h u). It does no work, node by node. */
public class Coriolis extends Term {
    public Coriolis(Basin basin) {
        super(basin);
    }

    /** Adds d(h u)/dt to the velocities of {@code tendency}. */
    public void add(int element, LayerFlux flux, LayerState tendency) {
        for (int node = 0; node < layout.nodes(); node++) {
            double coriolis = basin.coriolis[basin.node(element, node)];
            int from = layout.column(node);
            int to = layout.at(element, node);
            for (int layer = 0; layer < layout.layers(); layer++) {
                tendency.u()[to + layer] += coriolis * flux.alongY[from + layer];
                tendency.v()[to + layer] -= coriolis * flux.alongX[from + layer];
            }
        }
    }
}
