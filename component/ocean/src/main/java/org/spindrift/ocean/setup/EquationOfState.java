package org.spindrift.ocean.setup;

import org.spindrift.ocean.internal.seawater.Teos10Polynomial;

/** How density follows from temperature, salinity and depth. */
public sealed interface EquationOfState {
    /**
     * Returns the density in kg/m3 up to an offset that depends on depth alone: what decides which of two waters at the
     * same depth is the denser. Arguments are in degrees Celsius, g/kg and metres below the surface.
     */
    double relativeDensity(double temperature, double salinity, double depth);

    /**
     * rho = rho0 - thermal (T - temperature) + haline (S - salinity), with rho0 the reference density. The tracers are
     * potential temperature and salinity.
     *
     * @param thermal in kg/m3 per kelvin
     * @param haline in kg/m3 per g/kg
     * @param temperature in degrees Celsius
     * @param salinity in g/kg
     */
    record Linear(double thermal, double haline, double temperature, double salinity) implements EquationOfState {
        public Linear {
            Range.finite("the thermal coefficient", thermal);
            Range.finite("the haline coefficient", haline);
            Range.finite("the reference temperature", temperature);
            Range.finite("the reference salinity", salinity);
        }

        @Override
        public double relativeDensity(double waterTemperature, double waterSalinity, double depth) {
            return haline * (waterSalinity - salinity) - thermal * (waterTemperature - temperature);
        }
    }

    /** TEOS-10. The tracers are Conservative Temperature and Absolute Salinity. */
    record Teos10() implements EquationOfState {
        @Override
        public double relativeDensity(double temperature, double salinity, double depth) {
            return Teos10Polynomial.density(temperature, salinity, depth);
        }
    }
}
