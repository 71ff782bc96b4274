package org.spindrift.coupling.airsea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.spindrift.testing.Prerequisites;

class CoareTest {
    private static final double KELVIN = 273.15;

    @Test
    void fluxesAndSkinMatchTheReferenceProgramOnItsTestData() throws IOException {
        List<double[]> inputs = table("coare/test_35_data.txt");
        List<double[]> outputs = table("coare/test_35_output_py_082020.txt");
        assertThat(inputs).hasSize(116).hasSameSizeAs(outputs);
        for (int row = 0; row < inputs.size(); row++) {
            double[] in = inputs.get(row);
            double[] out = outputs.get(row);
            double air = in[2] + KELVIN;
            double sea = in[7] + KELVIN;
            Coare coare = new Coare();
            coare.setHeights(in[1], in[3]);
            coare.setAir(in[0], air, Moisture.specificHumidity(air, 100 * in[6], in[4] / 100), 100 * in[6]);
            coare.setSea(sea, (1 - Radiation.ALBEDO) * in[8], in[9]);
            coare.solve();
            assertThat(coare.drag() * in[0]).as("stress, row %d", row).isCloseTo(out[1], within(0.01 * out[1]));
            assertHeat(-coare.sensibleHeat(), out[2], "sensible heat, row " + row);
            assertHeat(-coare.latentHeat(), out[3], "latent heat, row " + row);
            assertThat(sea - coare.skinTemperature()).as("skin, row %d", row).isCloseTo(out[14], within(0.005));
        }
    }

    /** The reference data is all tropical. This covers stable air, cold seas and storms. */
    @Test
    void aboveACalmTheFixedPassesComeWithinThreePercentOfTheConvergedFluxes() {
        SplittableRandom random = new SplittableRandom(35);
        for (int trial = 0; trial < 20_000; trial++) {
            double wind = 2 + 40 * Math.pow(random.nextDouble(), 2);
            double sea = KELVIN + random.nextDouble(-2, 32);
            double air = sea + random.nextDouble(-12, 5);
            Coare coare = new Coare();
            coare.setAir(wind, air, Moisture.specificHumidity(air, 101_000, random.nextDouble(0.5, 1)), 101_000);
            coare.setSea(sea, random.nextDouble(0, 900), random.nextDouble(250, 440));
            coare.solve();
            double[] quick = {coare.drag() * wind, coare.sensibleHeat(), coare.latentHeat()};
            Coare.solve(new Coare[] {coare}, 1, 60);
            String place = "wind " + wind + ", sea " + sea + ", air " + air;
            double stress = coare.drag() * wind;
            assertThat(quick[0]).as(place).isCloseTo(stress, within(Math.max(0.03 * stress, 5e-4)));
            double[] heat = {coare.sensibleHeat(), coare.latentHeat()};
            for (int i = 0; i < heat.length; i++) {
                assertThat(quick[i + 1]).as(place).isCloseTo(heat[i], within(Math.max(0.03 * Math.abs(heat[i]), 1)));
            }
        }
    }

    /** Edson et al. (2013) fit u* = 0.062 U - 0.28 to their observations above 8.5 m/s. */
    @Test
    void neutralStressInStrongWindFollowsThePublishedFit() {
        for (double wind = 12; wind <= 22; wind += 2) {
            Coare coare = new Coare();
            coare.setHeights(10, 10);
            coare.setAir(wind, 288 - 0.098, Moisture.seaSurfaceHumidity(288, 101_325), 101_325);
            coare.setSea(288);
            coare.solve();
            double fit = 0.062 * wind - 0.28;
            assertThat(Math.sqrt(coare.drag() * wind / 1.218)).isCloseTo(fit, within(0.05 * fit));
            assertThat(coare.sensibleHeat()).isCloseTo(0, within(1e-6));
        }
    }

    @Test
    void everyCornerOfThePlausibleRangesGivesFiniteFluxesDownTheGradient() {
        for (int corner = 0; corner < 256; corner++) {
            double air = (corner & 1) == 0 ? 180 : 340;
            double sea = (corner & 2) == 0 ? 260 : 330;
            Coare coare = new Coare();
            coare.setHeights((corner & 4) == 0 ? 0.5 : 200, (corner & 8) == 0 ? 0.5 : 200);
            coare.setAir((corner & 16) == 0 ? 0 : 170, air, (corner & 32) == 0 ? 0 : 0.06, 101_325);
            coare.setSea(sea, (corner & 64) == 0 ? 0 : 1500, (corner & 128) == 0 ? 0 : 800);
            coare.solve();
            assertThat(coare.drag()).as("corner %d", corner).isFinite().isNotNegative();
            assertThat(coare.latentHeat()).as("corner %d", corner).isFinite();
            assertThat(coare.sensibleHeat() * (air - sea))
                    .as("corner %d", corner)
                    .isFinite()
                    .isNotNegative();
        }
    }

    private static void assertHeat(double actual, double expected, String what) {
        assertThat(actual).as(what).isCloseTo(expected, within(Math.max(0.5, 0.01 * Math.abs(expected))));
    }

    private static List<double[]> table(String file) throws IOException {
        return Files.readAllLines(Prerequisites.sharedData(file)).stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> Pattern.compile("\\s+")
                        .splitAsStream(line.strip())
                        .mapToDouble(word -> word.equals("nan") ? Double.NaN : Double.parseDouble(word))
                        .toArray())
                .toList();
    }
}
