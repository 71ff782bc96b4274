package org.spindrift.partners;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.spindrift.coupling.Component.OWN_GRID;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindrift.config.InputException;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.FieldRequest;
import org.spindrift.coupling.Port;
import org.spindrift.coupling.Sampling;
import org.spindrift.testing.NetcdfTools;

class DataAtmosphereTest {
    private static final String TEMPERATURE = "air_temperature";

    /** Four cells, which have 0, 10 and 30 degrees more than 1, 2, 3 and 4 °C on three days in turn. */
    private static final String SERIES = """
            dimensions: time = 3; lat = 2; lon = 2;
            variables:
              double time(time); time:units = "days since 2000-02-28"; time:calendar = "standard";
              double lat(lat); lat:units = "degrees_north"; double lon(lon); lon:units = "degrees_east";
              double tas(time, lat, lon); tas:standard_name = "air_temperature"; tas:units = "degC";
            data: time = 0, 1, 2; lat = 0, 10; lon = 0, 10;
              tas = 1, 2, 3, 4,  11, 12, 13, 14,  31, 32, 33, 34;
            """;

    /** The same values in the middle of January, February and December. */
    private static final String CLIMATOLOGY = SERIES.replace("days since 2000-02-28", "months since 1955-01-01")
            .replace("time = 0, 1, 2", "time = 0.5, 1.5, 11.5")
            .replace("time:calendar", "time:climatology = \"bounds\"; time:calendar");

    @TempDir
    Path folder;

    private Component replay(String cdl, String start, String calendar, String keys) {
        new NetcdfTools(folder).generate("a.nc", cdl);
        return Cases.atmosphere(folder, start, calendar, "kind: data, files: a.nc, " + keys);
    }

    private Component replay(String cdl, String start) {
        return replay(cdl, start, "standard", "");
    }

    private static double celsius(Component atmosphere, int cell) {
        return atmosphere.get(OWN_GRID, TEMPERATURE)[cell] - 273.15;
    }

    private static void advance(Component atmosphere, int hours) {
        atmosphere.advance(atmosphere.describe().time().plus(Duration.ofHours(hours)));
    }

    @ParameterizedTest
    @CsvSource({"2000-02-27T12:00, 1", "2000-02-28T06:00, 3.5", "2000-02-29, 11", "2000-02-29T18:00, 26"})
    void aSeriesIsLinearBetweenItsRecordsAndHoldsHalfAnIntervalBeyond(String time, double expected) {
        assertThat(celsius(replay(SERIES, time), 0)).isCloseTo(expected, within(1e-12));
    }

    @Test
    void aMeanOverARecordIsTheExactIntegral() {
        Component atmosphere = replay(SERIES, "2000-02-28T12:00");

        advance(atmosphere, 24);

        double mean = atmosphere
                .get(OWN_GRID, List.of(FieldRequest.of(TEMPERATURE)), Sampling.MEAN)
                .get(0)
                .values()[0];
        assertThat(mean - 273.15).isCloseTo(((6 + 11) / 2.0 + (11 + 21) / 2.0) / 2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "standard, 2004-01-01, 16",
        "standard, 2004-02-15T12:00, 11",
        "standard, 1582-12-16T12:00, 31",
        "proleptic_gregorian, 1900-02-15, 11",
        "julian, 1900-02-15T12:00, 11",
        "noleap, 2004-02-15, 11",
        "360_day, 0001-02-01, 6",
        "360_day, 0001-07-16, 21"
    })
    void aClimatologyComesRoundInEveryCalendar(String calendar, String time, double expected) {
        assertThat(celsius(replay(CLIMATOLOGY, time, calendar, ""), 0)).isCloseTo(expected, within(1e-12));
    }

    @Test
    void aSeriesKeepsItsDatesInAnotherCalendar() {
        Component atmosphere = replay(SERIES.replace("standard\"", "noleap\""), "2000-02-29");

        assertThat(celsius(atmosphere, 0)).isCloseTo(6, within(1e-12));
    }

    @Test
    void aRecordOnADayThatTheRunLacksIsNamed() {
        assertThatThrownBy(() -> replay(SERIES, "2000-02-28", "noleap", ""))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("2000-02-29", "calendar: standard");
    }

    @Test
    void aTimeOutsideTheFileIsNamedAndChangesNothing() {
        Component atmosphere = replay(SERIES, "2000-03-01");

        assertThatThrownBy(() -> advance(atmosphere, 13))
                .hasMessageContaining(
                        "a.nc: tas covers 2000-02-27T12:00 to 2000-03-01T12:00, but is needed for 2000-03-01T13:00");
        assertThat(atmosphere.describe().time()).hasToString("2000-03-01T00:00");
        assertThatThrownBy(() -> replay(SERIES, "2000-03-01T11:30")).hasMessageContaining("2000-03-01T12:30");
    }

    @Test
    void aSeriesGoesOnFromFileToFileInAnyOrderAndUnit() {
        new NetcdfTools(folder).generate("a.nc", SERIES);
        new NetcdfTools(folder)
                .generate("b.nc", SERIES.replace("02-28", "03-02").replace("degC", "degF"));

        Component atmosphere =
                Cases.atmosphere(folder, "2000-03-01T12:00", "standard", "kind: data, files: [b.nc, a.nc]");

        assertThat(celsius(atmosphere, 0)).isCloseTo((31 + (1 - 32) / 1.8) / 2, within(1e-12));
        assertThatThrownBy(() -> Cases.atmosphere(folder, "2000-03-01", "standard", "kind: data, files: [a.nc, a.nc]"))
                .hasMessageContaining("already has");
    }

    @Test
    void longitudeMayComeBeforeLatitude() {
        assertThat(celsius(replay(SERIES.replace("time, lat, lon", "time, lon, lat"), "2000-02-28"), 1))
                .isCloseTo(3, within(1e-12));
    }

    @Test
    void aGapInOneRecordIsFilledBeforeInterpolating() {
        assertThat(celsius(replay(SERIES.replace("11, 12", "_, 12"), "2000-02-28T12:00"), 0))
                .isCloseTo((1 + (12 + 13) / 2.0) / 2, within(1e-12));
    }

    @Test
    void theCaseMayNameVariablesMendUnitsAndAddConstants() {
        Component atmosphere = replay(
                SERIES.replace("air_temperature", "unknown"),
                "2000-02-28",
                "standard",
                "variables: {surface_upward_latent_heat_flux: tas}, units: {tas: W/m2},"
                        + " constants: {precipitation_flux: 8.64mm/day, Sa_pslv: 1e5}");

        assertThat(atmosphere.describe().exports()).extracting(Port::name).hasSize(3);
        assertThat(atmosphere.get(OWN_GRID, "surface_downward_latent_heat_flux"))
                .containsExactly(-1, -2, -3, -4);
        assertThat(atmosphere.get(OWN_GRID, "precipitation_flux")[3]).isCloseTo(1e-4, within(1e-18));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            degC | K | | tas for 2000-02-28T00:00 comes to 1.00000 K
            degC | Pa | | tas has unsuitable units
            air_temperature | unknown | | say under "variables"
            days since | fortnights since | | counts in fortnights
            standard" | lunar" | | no calendar "lunar"
            1, 2, 3, 4, | _, _, _, _, | | no data to fill its gaps from in record 1
            time = 0, 1, 2 | time = 0, 1, 400 | climatology: true | shorter than a year
            tas | tas | variables: {air_temperature: tass} | did you mean tas?
            tas | tas | variables: {air_temprature: tas} | did you mean air_temperature?
            tas | tas | units: {taz: K} | did you mean tas?
            tas | tas | constants: {Sa_pslv: 1013} | comes to 1013.00 Pa
            tas | tas | constants: {Sa_pslv: high} | give a number
            """)
    void badInputIsNamed(String good, String bad, String keys, String message) {
        assertThatThrownBy(() -> replay(SERIES.replace(good, bad), "2000-02-28", "standard", keys == null ? "" : keys))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
