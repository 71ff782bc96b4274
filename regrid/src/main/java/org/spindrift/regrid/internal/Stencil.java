package org.spindrift.regrid.internal;

/** Gives the weights of the source values at a point. It may hold scratch space, so each thread needs its own. */
@FunctionalInterface
public interface Stencil {
    /** Adds the weights to a row, or nothing if the point is not mapped. The coordinates are as in a grid. */
    void at(double x, double y, Row row);
}
