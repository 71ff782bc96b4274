package org.spindrift.ocean.internal.limiting;

import org.spindrift.ocean.internal.state.Basin;

/**
 * What neighbouring elements tell each other about one tracer during a step. Each array has one column for an element,
 * except {@code excess}, which has one for each side.
 *
 * @param mean at the step's start
 * @param own the element's range at the step's start; from the last stage on, the range that it must keep to
 * @param near the range of the element and its neighbours at the step's start
 * @param excess the content per area that left through a side beyond what first-order upwinding would have moved
 * @param mayGain the share of all incoming excess that the element can take and stay within bounds
 * @param mayLose likewise for outgoing excess
 */
public record TracerRecord(double[] mean, Range own, Range near, double[] excess, double[] mayGain, double[] mayLose) {
    /** The least and greatest value in each layer of each element. */
    public record Range(double[] lowest, double[] highest) {}

    public static TracerRecord of(Basin basin) {
        return new TracerRecord(
                perElement(basin, 1),
                new Range(perElement(basin, 1), perElement(basin, 1)),
                new Range(perElement(basin, 1), perElement(basin, 1)),
                perElement(basin, basin.reference.sideCount()),
                perElement(basin, 1),
                perElement(basin, 1));
    }

    private static double[] perElement(Basin basin, long columns) {
        return basin.layout.newColumns(columns * basin.mesh.size());
    }
}
