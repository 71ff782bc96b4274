package org.spindrift.ocean.internal.layers;

import java.util.Arrays;
import org.spindrift.ocean.internal.state.Basin;
import org.spindrift.ocean.internal.state.Term;

/** Transport along a layer, d(h q)/dt = -div(flux q), for a tracer or a component of velocity. Edges are upwind. */
public class Advection extends Term {
    /** The outward flux of the last quantity carried, at each edge point. */
    public final double[] outward = newEdgeColumns();

    private final double[] alongX = newNodeColumns();
    private final double[] alongY = newNodeColumns();
    private final Operators operators = new Operators(basin);

    public Advection(Basin basin) {
        super(basin);
    }

    /** Overwrites the element's part of {@code tendency}. */
    public void carry(double[] field, double[] jump, int element, LayerFlux flux, double[] tendency) {
        int at = layout.at(element, 0);
        int first = layout.column(0);
        for (int index = 0; index < layout.span(); index++) {
            alongX[first + index] = flux.alongX[first + index] * field[at + index];
            alongY[first + index] = flux.alongY[first + index] * field[at + index];
        }
        operators.inner(field, element, outward);
        for (int index = 0; index < outward.length; index++) {
            double volume = flux.outward[index];
            outward[index] = volume * (volume >= 0 ? outward[index] : outward[index] - jump[index]);
        }
        Arrays.fill(tendency, at, at + layout.span(), 0);
        operators.addConvergence(element, alongX, alongY, outward, tendency, at);
    }
}
