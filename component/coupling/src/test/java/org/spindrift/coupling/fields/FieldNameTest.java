package org.spindrift.coupling.fields;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindrift.coupling.Refusal;

class FieldNameTest {
    @ParameterizedTest
    @CsvSource({
        "Foxx_taux, '', 0.1, EASTWARD_STRESS, 0.1",
        "Foxx_tauy, dyn/cm^2, 1, NORTHWARD_STRESS, 0.1",
        "Foxx_evap, '', -3e-5, EVAPORATION, 3e-5",
        "water_evaporation_flux, mm/day, 8.64, EVAPORATION, 1e-4",
        "Foxx_lwup, '', -400, UPWELLING_LONGWAVE, 400",
        "Foxx_sen, W/M**2, -20, SENSIBLE_HEAT, -20",
        "surface_upward_latent_heat_flux, W m⁻², 120, LATENT_HEAT, -120",
        "Sa_pslv, MB, 1013, AIR_PRESSURE, 101300",
        "air_pressure_at_sea_level, hPa, 1013, AIR_PRESSURE, 101300",
        "inst_temp_height2m, DEG C, 15, AIR_TEMPERATURE, 288.15",
        "Sa_tbot, °F, 32, AIR_TEMPERATURE, 273.15",
        "So_t, degrees_Celsius, 10, SEA_SURFACE_TEMPERATURE, 283.15",
        "Sa_shum, G/KG, 12, SPECIFIC_HUMIDITY, 0.012",
        "inst_spec_humid_height2m, kg kg**-1, 0.01, SPECIFIC_HUMIDITY, 0.01",
        "inst_zonal_wind_height10m, knots, 36, EASTWARD_WIND, 18.52",
        "ocn_current_merid, cm s-1, 50, NORTHWARD_CURRENT, 0.5",
        "inst_prec_rate, kg/(m2 s), 1e-4, RAIN, 1e-4",
        "Faxa_snow, kg/m2/s, 1e-4, SNOW, 1e-4",
        "sea_ice_concentration, %, 80, ICE_FRACTION, 0.8",
        "So_s, psu, 35, SEA_SURFACE_SALINITY, 35",
        "eastward_northward_wave_radiation_stress, N/m, 500, RADIATION_STRESS_XY, 500",
        "'Sw_Hs   ', '  ', 2, WAVE_HEIGHT, 2"
    })
    void aNameAndAUnitFixTheMeaningOfAValue(String name, String unit, double value, Field field, double expected) {
        FieldName found = FieldName.of(name);
        assertThat(found.field()).isEqualTo(field);
        assertThat(found.conversion(unit).apply(value)).isCloseTo(expected, withinPercentage(1e-10));
    }

    @Test
    void theTablesOwnUnitsChangeNoBit() {
        for (FieldName name : FieldName.all()) {
            assertThat(name.conversion("").apply(0.1)).as(name.name()).isEqualTo(name.sign() * 0.1);
        }
    }

    @ParameterizedTest
    @CsvSource({"W m-2", "furlongs", "m/", "K^", "(K", "1e999", "0"})
    void anImpossibleUnitIsRefusedByName(String unit) {
        assertThatThrownBy(() -> FieldName.of("Sa_tbot").conversion(unit))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("Sa_tbot", unit, "Give it in K");
    }

    @Test
    void anUnknownNameGetsTheNearest() {
        assertThatThrownBy(() -> FieldName.of("sea_surface_temprature"))
                .hasMessageContainingAll("sea_surface_temprature", "did you mean sea_surface_temperature?");
    }
}
