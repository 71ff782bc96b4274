package org.spindrift.ocean.internal.state;

import org.spindrift.ocean.internal.element.ReferenceElement;

/**
 * The depth-independent velocity, in m/s, that makes one element's layers carry the same water as the barotropic mode.
 *
 * @param x at each node
 * @param y at each node
 * @param outward at each edge point
 */
public record Drift(double[] x, double[] y, double[] outward) {
    /** Returns a drift of zero. */
    public static Drift of(ReferenceElement reference) {
        int nodes = reference.nodeCount();
        return new Drift(new double[nodes], new double[nodes], new double[reference.edgePointCount()]);
    }
}
