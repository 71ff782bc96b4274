package org.spindrift.coupling.airsea;

/** Water vapour over the sea. Temperatures are in kelvin and pressures in pascals. */
public final class Moisture {
    /** 0 °C in kelvin. */
    public static final double ZERO_CELSIUS = 273.15;

    /** The latent heat of fusion of ice, J kg-1. */
    public static final double FUSION_HEAT = 3.34e5;

    private static final double SALT_FACTOR = 0.98;
    private static final double COLDEST = 150;
    private static final int POINTS_PER_KELVIN = 32;
    private static final double[] VAPOUR_PRESSURE = tabulateVapourPressure(256);

    private Moisture() {}

    /** Returns the latent heat of vaporisation, J kg-1. */
    public static double vaporisationHeat(double temperature) {
        return 2.501e6 - 2370 * (temperature - ZERO_CELSIUS);
    }

    /** Returns the specific humidity, kg kg-1, of air with a relative humidity between 0 and 1. */
    public static double specificHumidity(double temperature, double pressure, double relativeHumidity) {
        double enhancement = 1.0007 + 3.46e-8 * pressure;
        double vapour = relativeHumidity * enhancement * saturationPressure(temperature);
        return 0.622 * vapour / (pressure - 0.378 * vapour);
    }

    /** Returns the specific humidity of air in balance with sea water, whose salt lowers it by 2%. */
    public static double seaSurfaceHumidity(double temperature, double pressure) {
        return specificHumidity(temperature, pressure, SALT_FACTOR);
    }

    private static double saturationPressure(double temperature) {
        double position =
                Math.max(0, Math.min((temperature - COLDEST) * POINTS_PER_KELVIN, VAPOUR_PRESSURE.length - 2));
        int below = (int) position;
        return VAPOUR_PRESSURE[below] + (position - below) * (VAPOUR_PRESSURE[below + 1] - VAPOUR_PRESSURE[below]);
    }

    /** Buck (1981): e = 611.21 exp(17.502 t / (240.97 + t)), with t in °C. */
    private static double[] tabulateVapourPressure(int kelvins) {
        double[] table = new double[kelvins * POINTS_PER_KELVIN];
        for (int i = 0; i < table.length; i++) {
            double t = COLDEST + (double) i / POINTS_PER_KELVIN - ZERO_CELSIUS;
            table[i] = 611.21 * StrictMath.exp(17.502 * t / (240.97 + t));
        }
        return table;
    }
}
