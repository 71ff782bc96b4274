package org.spindrift.formats.cf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.config.InputException;
import org.spindrift.testing.NetcdfTools;
import org.spindrift.testing.Prerequisites;

class HydrographyTest {
    private static final Hydrography.Density DENSITY = (t, s, depth) -> 0.8 * s - 0.2 * t;

    /** Ocean on the left; on the right, a warm and salty sea that has no data at 1,000 m. */
    private static final String TWO_BASINS = """
            dimensions: lon = 3; lat = 1; depth = 2;
            variables:
              double lon(lon); double lat(lat); double depth(depth);
              double t(depth, lat, lon); t:standard_name = "sea_water_potential_temperature"; t:units = "degC";
              double s(depth, lat, lon); s:standard_name = "sea_water_salinity"; s:units = "psu";
            data: lon = 0, 10, 20; lat = 40; depth = 0, 1000;
              t = 20, 18, 14,  4, _, _;
              s = 35, 35, 39,  35, _, _;
            """;

    @TempDir
    Path folder;

    private Hydrography read(String cdl) {
        return Hydrography.read(new NetcdfTools(folder).generate("atlas.nc", cdl), DENSITY);
    }

    @Test
    void aShelfTakesTheDeepWaterBesideIt() {
        Hydrography atlas = read(TWO_BASINS);

        assertThat(atlas.temperature(10, 40, 1000)).isEqualTo(4);
        assertThat(atlas.temperature(5, 40, 500)).isEqualTo((19 + 4) / 2.0);
    }

    @Test
    void aDenseSeaKeepsItsOwnWaterAtAnyDepth() {
        Hydrography atlas = read(TWO_BASINS);

        assertThat(atlas.temperature(20, 40, 3000)).isEqualTo(14);
        assertThat(atlas.salinity(20, 40, 3000)).isEqualTo(39);
    }

    @Test
    void theOrderAndDirectionOfAxesAndTheUnitsDoNotMatter() {
        Hydrography atlas = read("""
                dimensions: time = 1; X = 3; Y = 1; Z = 2;
                variables:
                  double X(X); X:units = "degrees_east"; double Y(Y); Y:units = "degrees_north";
                  double Z(Z); Z:units = "km"; Z:positive = "up";
                  double t(time, X, Y, Z); t:standard_name = "sea_water_potential_temperature"; t:units = "K";
                  double s(time, X, Y, Z); s:standard_name = "sea_water_practical_salinity"; s:units = "1";
                data: X = -340, -350, 0; Y = 40; Z = -1, 0;
                  t = _, 287.15,  _, 291.15,  277.15, 293.15;
                  s = _, 39,  _, 35,  35, 35;
                """);

        assertThat(atlas.temperature(5, 40, 500)).isCloseTo(11.5, within(1e-12));
        assertThat(atlas.salinity(20, 40, 3000)).isEqualTo(39);
    }

    @Test
    void inSituTemperatureAndPracticalSalinityAreConverted() {
        Hydrography atlas = read(TWO_BASINS
                .replace("sea_water_potential_temperature", "sea_water_temperature")
                .replace("depth = 0, 1000", "depth = 0, 4000"));

        // From the TEOS-10 toolbox: pt0_from_t(35.165, 4, 4062 dbar) and SR_from_SP(35).
        assertThat(atlas.temperature(0, 40, 4000)).isCloseTo(3.6008, within(0.005));
        assertThat(atlas.absoluteSalinity(0, 40, 4000)).isCloseTo(35.16504, within(1e-9));
    }

    @Test
    void aPlaceOutsideARegionalAtlasIsNamed() {
        assertThatThrownBy(() -> read(TWO_BASINS).temperature(-45, 40, 0))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("atlas.nc: t covers longitudes 0.00 to 20.00", "-45.00, 40.00");
    }

    @Test
    void anUndeclaredFillValueIsRefused() {
        assertThatThrownBy(
                        () -> read(TWO_BASINS.replace("4, _, _", "4, -999, _").replace("35, _, _", "35, 35, _")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("t comes to -999", "_FillValue");
    }

    @Test
    void theExamplesAtlasIsContinuousOverItsSeamAndKeepsTheMediterraneanApart() {
        Hydrography levitus =
                Hydrography.read(Prerequisites.projectRoot().resolve("examples/data/levitus.nc"), DENSITY);

        assertThat(levitus.temperature(-1e-9, -30, 80)).isCloseTo(levitus.temperature(1e-9, -30, 80), within(1e-8));
        assertThat(levitus.temperature(5, 39, 5000)).isBetween(12.0, 13.5);
        assertThat(levitus.temperature(-3, 45, 2000)).isBetween(3.0, 5.0);
    }
}
