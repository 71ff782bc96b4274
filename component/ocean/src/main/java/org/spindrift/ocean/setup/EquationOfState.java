package org.spindrift.ocean.setup;

/** How density follows from temperature, salinity and depth. */
public sealed interface EquationOfState {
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
    }

    /** TEOS-10. The tracers are Conservative Temperature and Absolute Salinity. */
    record Teos10() implements EquationOfState {}
}
