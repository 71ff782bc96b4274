package org.spindrift.ocean.internal.limiting;

import org.spindrift.ocean.internal.state.Basin;

/**
 * What neighbouring elements tell each other about one tracer during a step. Each array has one column for an element,
 * except {@code excess}, which has one for each side.
 *
 * @param mean at the step's start
 * @param lowest value anywhere in the element at the step's start
 * @param highest likewise
 * @param excess the content per area that left through a side beyond what first-order upwinding would have moved
 * @param mayGain the share of all incoming excess that the element can take and stay within bounds
 * @param mayLose likewise for outgoing excess
 */
public record TracerRecord(
        double[] mean, double[] lowest, double[] highest, double[] excess, double[] mayGain, double[] mayLose) {

    public static TracerRecord of(Basin basin) {
        long elements = basin.mesh.size();
        return new TracerRecord(
                basin.layout.newColumns(elements),
                basin.layout.newColumns(elements),
                basin.layout.newColumns(elements),
                basin.layout.newColumns(elements * basin.reference.sideCount()),
                basin.layout.newColumns(elements),
                basin.layout.newColumns(elements));
    }
}
