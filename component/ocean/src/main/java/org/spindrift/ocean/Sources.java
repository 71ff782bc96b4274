package org.spindrift.ocean;

/**
 * Everything that has changed the ocean's {@link Contents} since its start, summed as the steps applied it. Salt has no
 * source.
 *
 * @param surfaceHeat heat and sunlight through the surface, in J
 * @param freshWater through the surface, in kg
 * @param heatOfFreshWater that this water carried, counted from 0 degrees Celsius, in J
 * @param freezingHeat added to keep water at its freezing point, in J
 */
public record Sources(double surfaceHeat, double freshWater, double heatOfFreshWater, double freezingHeat) {}
