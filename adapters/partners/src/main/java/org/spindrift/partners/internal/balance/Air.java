package org.spindrift.partners.internal.balance;

import java.util.List;
import org.spindrift.coupling.airsea.Moisture;

/**
 * The state of the atmosphere and the land under it. Each column holds the heat C T + L V, and the water V + cloud +
 * rivers - soil deficit. Amounts are per square metre of the whole cell.
 */
final class Air {
    /** C, of the whole column, in J m-2 K-1. */
    static final double HEAT_CAPACITY = 1e7;

    /** L, in J/kg. */
    static final double LATENT_HEAT = 2.501e6;

    /** At the surface, in kg/m³. */
    static final double DENSITY = 1.25;

    /** The mass of air that holds the vapour at its surface humidity, in kg/m²: a scale height of 1,800 m. */
    static final double MOIST_MASS = DENSITY * 1800;

    /** At the surface, in pascals. */
    static final double PRESSURE = 101_325;

    private static final double INITIAL_RELATIVE_HUMIDITY = 0.75;

    /** T at the surface, in kelvin. */
    final double[] temperature;

    /** V, in kg/m². */
    final double[] vapour;

    /** Water that has condensed and not yet fallen, in kg/m². */
    final double[] cloud;

    /** What the soil lacks to be full, in kg/m². */
    final double[] soilDeficit;

    /** Runoff on its way to the sea, held at the river's mouth, in kg/m². */
    final double[] rivers;

    /** The share of the cell that the ocean covers, as last reported. */
    final double[] seaFraction;

    /** Starts from a profile like the annual mean: 26 °C at the equator and -16 °C at the poles. */
    Air(Globe globe) {
        temperature = new double[globe.size()];
        vapour = new double[globe.size()];
        cloud = new double[globe.size()];
        soilDeficit = new double[globe.size()];
        rivers = new double[globe.size()];
        seaFraction = new double[globe.size()];
        for (int cell = 0; cell < globe.size(); cell++) {
            double sine = StrictMath.sin(globe.latitude(globe.row(cell)));
            double squared = sine * sine;
            temperature[cell] = Moisture.ZERO_CELSIUS + 26 - 20 * squared - 22 * squared * squared;
            vapour[cell] = vapourAt(temperature[cell], INITIAL_RELATIVE_HUMIDITY);
        }
    }

    /** Returns the kg/m² of vapour in a column of this temperature and relative humidity. */
    static double vapourAt(double temperature, double relativeHumidity) {
        return MOIST_MASS * Moisture.specificHumidity(temperature, PRESSURE, relativeHumidity);
    }

    List<double[]> arrays() {
        return List.of(temperature, vapour, cloud, soilDeficit, rivers, seaFraction);
    }

    double heat(int cell) {
        return HEAT_CAPACITY * temperature[cell] + LATENT_HEAT * vapour[cell];
    }

    double water(int cell) {
        return vapour[cell] + cloud[cell] + rivers[cell] - soilDeficit[cell];
    }

    /** Adds J/m². */
    void warm(int cell, double heat) {
        temperature[cell] += heat / HEAT_CAPACITY;
    }

    /** Adds kg/m² of vapour, whose latent heat the air pays; a negative amount condenses. */
    void evaporate(int cell, double water) {
        vapour[cell] += water;
        warm(cell, -LATENT_HEAT * water);
    }
}
