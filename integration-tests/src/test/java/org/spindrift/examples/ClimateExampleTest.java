package org.spindrift.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.cli.Assembly;
import org.spindrift.config.CaseFile;
import org.spindrift.coupling.Budget;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.Progress;
import org.spindrift.coupling.cap.OceanComponent;
import org.spindrift.driver.sequence.RunSequence;
import org.spindrift.ocean.LayerField;
import org.spindrift.ocean.Ocean;
import org.spindrift.regrid.Grid;

class ClimateExampleTest {
    private static final double RADIUS = 6.371e6;

    @TempDir
    Path folder;

    /** A coupled run, whose contents are summed here from the fields, with the constants that the manual gives. */
    private record Climate(RunSequence sequence, Component air, OceanComponent sea) implements AutoCloseable {
        static Climate of(Path path) {
            CaseFile file = CaseFile.read(path);
            Map<String, Component> components = new LinkedHashMap<>();
            file.content().componentNames().forEach(name -> components.put(name, Assembly.component(file, name, 2)));
            return new Climate(
                    new RunSequence(components, file.content().coupling(), file::refuse),
                    components.get("atmosphere"),
                    (OceanComponent) components.get("ocean"));
        }

        void advanceToDay(int day) {
            sequence.advance(sequence.start().plus(Duration.ofDays(day)), Progress.NONE);
        }

        double[] air(String field) {
            return air.get(Component.OWN_GRID, field);
        }

        double airAt(String field, double longitude, double latitude) {
            int row = (int) ((latitude + 90) / 5);
            return air(field)[row * 72 + (int) (longitude / 5)];
        }

        double airTotal(String field) {
            Grid grid = air.describe().grid();
            double[] values = air(field);
            return sum(values.length, cell -> values[cell] * grid.area(cell) * RADIUS * RADIUS);
        }

        double airMean(String field) {
            return airTotal(field) / (4 * Math.PI * RADIUS * RADIUS);
        }

        /** Returns the sum over the sea's mass of an amount per kilogram. */
        double seaTotal(IntToDoubleFunction perKilogram) {
            Ocean ocean = sea.ocean();
            double[] thickness = ocean.layerMeans(LayerField.THICKNESS);
            int faces = ocean.mesh().faceCount();
            return sum(
                    thickness.length,
                    i -> 1026 * ocean.mesh().area(i % faces) * thickness[i] * perKilogram.applyAsDouble(i));
        }

        double heat() {
            double[] temperature = sea.ocean().layerMeans(LayerField.TEMPERATURE);
            return seaTotal(i -> 3991.86795711963 * temperature[i])
                    + 1e7 * airTotal("air_temperature")
                    + 2.501e6 * 2250 * airTotal("specific_humidity");
        }

        /** The soil and the rivers are not exported, so the atmosphere sums its own state. */
        double water() {
            return seaTotal(i -> 1) + air.budgets().get(1).storageChange();
        }

        @Override
        public void close() {
            sequence.close();
        }
    }

    private static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }

    private static void assertJointBudgetsClose(Climate climate, double initialHeat, double initialWater) {
        Budget air = climate.air().budgets().get(0);
        double fromOutside = air.sources().get("sunlight")
                + air.sources().get("outgoing_longwave")
                + climate.sea().budgets().get(0).sources().get("fresh_water");
        double heatError = Math.abs(climate.heat() - initialHeat - fromOutside) / initialHeat;
        double waterError = Math.abs(climate.water() - initialWater) / initialWater;

        assertThat(Math.abs(fromOutside) / initialHeat).isGreaterThan(1e-6);
        assertThat(Math.abs(climate.air().budgets().get(1).storageChange()) / initialWater)
                .isGreaterThan(1e-8);
        assertThat(heatError).isLessThan(1e-12);
        assertThat(waterError).isLessThan(1e-12);
    }

    @Test
    void oceanAndAtmosphereTogetherKeepTheirHeatAndWater() {
        try (Climate climate = Climate.of(Earth.example("climate.yaml"))) {
            double heat = climate.heat();
            double water = climate.water();

            climate.advanceToDay(5);

            assertJointBudgetsClose(climate, heat, water);
        }
    }

    @Test
    @Tag("validation")
    void aYearKeepsItsHeatAndWaterAndHasTheEarthsClimate() {
        try (Climate climate = Climate.of(Earth.example("climate.yaml"))) {
            double heat = climate.heat();
            double water = climate.water();

            climate.advanceToDay(200);
            double siberianSummer = climate.airAt("air_temperature", 100, 60);
            climate.advanceToDay(365);

            assertJointBudgetsClose(climate, heat, water);
            // Observed: 12.5 °C in January, 2.7 mm of rain a day, and seasons of 40 K in Siberia.
            assertThat(climate.airMean("air_temperature") - 273.15).isBetween(10.5, 14.5);
            assertThat(climate.airMean("precipitation_flux") * 86_400).isBetween(2.2, 3.2);
            assertThat(siberianSummer - climate.airAt("air_temperature", 100, 60))
                    .isBetween(25.0, 55.0);
        }
    }

    @Test
    void aWarmPatchOfSeaWarmsAndMoistensTheAirAboveIt() throws IOException {
        String patch = " + 3 * exp(-((lon + 150) / 25)^2 - ((lat - 25) / 15)^2 + z / 300)";
        try (Climate control = startingFrom("");
                Climate anomaly = startingFrom(patch)) {
            control.advanceToDay(4);
            anomaly.advanceToDay(4);

            double above = anomaly.airAt("air_temperature", 210, 25) - control.airAt("air_temperature", 210, 25);
            double antipode = anomaly.airAt("air_temperature", 30, -25) - control.airAt("air_temperature", 30, -25);
            assertThat(above).isBetween(0.3, 3.0);
            assertThat(Math.abs(antipode)).isLessThan(above / 100);
            assertThat(anomaly.airAt("specific_humidity", 210, 25))
                    .isGreaterThan(1.02 * control.airAt("specific_humidity", 210, 25));
        }
    }

    private Climate startingFrom(String anomaly) throws IOException {
        String text = Files.readString(Earth.example("climate.yaml"))
                .replace(
                        "initial: data/levitus.nc",
                        "initial: {temperature: 2 + 25 * cos(lat * degree)^2 * exp(z / 800)" + anomaly + "}")
                .replace("data/", Earth.example("data") + "/");
        return Climate.of(Files.writeString(folder.resolve("case.yaml"), text));
    }
}
