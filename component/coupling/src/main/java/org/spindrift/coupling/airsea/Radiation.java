package org.spindrift.coupling.airsea;

/** Radiation at the sea surface, with the constants of COARE 3.5. Fluxes are in W m-2. */
public final class Radiation {
    public static final double ALBEDO = 0.055;
    public static final double EMISSIVITY = 0.97;
    public static final double STEFAN_BOLTZMANN = 5.670374419e-8;

    private Radiation() {}

    /** Returns the net downward longwave flux, ε (R - σT⁴), for a skin temperature in kelvin. */
    public static double netLongwave(double downwelling, double temperature) {
        double squared = temperature * temperature;
        return EMISSIVITY * (downwelling - STEFAN_BOLTZMANN * squared * squared);
    }
}
