package org.spindrift.ocean;

/**
 * What the whole ocean holds, summed from its state.
 *
 * @param heat rho0 cp times the integral of temperature in degrees Celsius, in J
 * @param water rho0 times the volume, in kg
 * @param salt in kg
 */
public record Contents(double heat, double water, double salt) {}
