package org.spindrift.partners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spindrift.coupling.Component.OWN_GRID;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.coupling.Component;
import org.spindrift.testing.Prerequisites;

/** Expected values were read with netCDF4-python. */
class RealForcingTest {
    @TempDir
    Path folder;

    @Test
    void core2IsReadFromSixFilesWithTwoTimeAxes() {
        String files = Stream.of("ncar_rad", "q_10", "slp", "t_10", "u_10", "v_10")
                .map(name -> "'" + Prerequisites.sharedData("forcing/core2/" + name + ".1948.nc") + "'")
                .collect(Collectors.joining(", "));
        String keys = "kind: data, files: [" + files + "], variables: {eastward_wind: U_10_MOD,"
                + " northward_wind: V_10_MOD, air_temperature: T_10_MOD, specific_humidity: Q_10_MOD, Sa_pslv: SLP,"
                + " Faxa_lwdn: LWDN_MOD, surface_downwelling_shortwave_flux_in_air: SWDN_MOD}";

        Component atmosphere = Cases.atmosphere(folder, "1948-01-01T18:00", "noleap", keys);

        int cell = 40 * 192 + 100;
        assertThat(atmosphere.describe().exports()).hasSize(7);
        assertThat(Arrays.stream(atmosphere.get(OWN_GRID, "specific_humidity")).min())
                .hasValue(0);
        assertThat(atmosphere.get(OWN_GRID, "air_temperature")[cell]).isCloseTo(300.19620, within(1e-4));
        assertThat(atmosphere.get(OWN_GRID, "Faxa_lwdn")[cell]).isCloseTo(428.70333, within(1e-4));
    }

    @Test
    void anEra5SnapshotCanBeHeldAndGivesHumidityFromItsDewPoint() {
        String keys = "kind: data, files: '" + Prerequisites.sharedData("forcing/era5_1995-07-14T12.nc")
                + "', variables: {eastward_wind: u10, air_temperature: t2m, dew_point_temperature: d2m}";

        Component atmosphere = Cases.atmosphere(folder, "1995-07-15", "standard", keys + ", climatology: true");

        int cell = 100 * 237 + 230;
        assertThat(atmosphere.get(OWN_GRID, "eastward_wind")[cell]).isCloseTo(-7.70718, within(1e-4));
        // Bolton's (1980) vapour pressure at the dew point of 296.60 K, under 1013.25 hPa.
        assertThat(atmosphere.get(OWN_GRID, "specific_humidity")[cell]).isCloseTo(0.017911, withinPercentage(0.5));
        assertThatThrownBy(() -> Cases.atmosphere(folder, "1995-07-15", "standard", keys))
                .hasMessageContaining("has one record, for 1995-07-14T12:00");
    }
}
