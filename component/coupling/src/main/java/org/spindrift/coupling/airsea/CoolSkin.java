package org.spindrift.coupling.airsea;

/**
 * The film at the top of the sea through which heat moves by conduction alone (Saunders 1967; Fairall et al. 1996,
 * "Cool-skin and warm-layer effects on sea surface temperature"). Under a heat loss Q it is cooler than the water below
 * by Qδ/k, where
 *
 * <pre>
 * δ = λ ν / w,   λ = 6 [1 + (16 g ρ c ν³ αQ / (w⁴ k²))^(3/4)]^(-1/3)
 * </pre>
 *
 * and w is the friction velocity in the water. Salt left by evaporation adds to the buoyancy loss αQ.
 */
final class CoolSkin {
    static final double DENSITY = 1022;
    static final double CONDUCTIVITY = 0.6;

    private static final double HEAT_CAPACITY = 4000;
    private static final double VISCOSITY = 1e-6;
    private static final double SALINE_CONTRACTION = 0.026;
    private static final double THICKEST = 0.01;
    private static final double CONVECTION = 16
            * Coare.GRAVITY
            * DENSITY
            * HEAT_CAPACITY
            * (VISCOSITY * VISCOSITY * VISCOSITY)
            / (CONDUCTIVITY * CONDUCTIVITY);

    private static final Tabulated SAUNDERS =
            new Tabulated(-20, 60, x -> 6 / StrictMath.cbrt(1 + StrictMath.pow(x, 0.75)));
    private static final Tabulated ABSORBED =
            new Tabulated(-18, -6, delta -> 0.065 + 11 * delta + 6.6e-5 / delta * StrictMath.expm1(-delta / 8e-4));
    private static final Tabulated EXPANSION = new Tabulated(-6, 7, x -> 2.1e-5 * StrictMath.pow(x, 0.79));

    private CoolSkin() {}

    /** Returns the thermal expansion α, K-1, at a temperature in kelvin. */
    static double expansion(double temperature) {
        return EXPANSION.at(temperature - Moisture.ZERO_CELSIUS + 3.2);
    }

    /** Returns the part of the net sunlight that a skin of this thickness absorbs. */
    static double absorbedPart(double thickness) {
        return ABSORBED.at(thickness);
    }

    /** Returns δ in metres, given α, the heat loss in W m-2, evaporation in kg m-2 s-1, and 1/w. */
    static double thickness(double expansion, double heatLoss, double evaporation, double slowness) {
        double buoyancyLoss = expansion * heatLoss + SALINE_CONTRACTION * HEAT_CAPACITY * evaporation;
        double squared = slowness * slowness;
        double thickness = SAUNDERS.at(CONVECTION * buoyancyLoss * squared * squared) * VISCOSITY * slowness;
        return thickness < THICKEST ? thickness : THICKEST;
    }
}
