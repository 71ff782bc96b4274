package org.spindrift.ocean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spindrift.ocean.setup.InitialState.Field.constant;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spindrift.ocean.mesh.Mesh;
import org.spindrift.ocean.meshing.Meshes;
import org.spindrift.ocean.meshing.Meshes.Periodic;
import org.spindrift.ocean.setup.EquationOfState;
import org.spindrift.ocean.setup.InitialState;
import org.spindrift.ocean.setup.OceanSettings;
import org.spindrift.ocean.setup.VerticalMixing;

/** Kärnä and others (2018), section 5.3, with the front that Ishimwe and others (2023) found for a viscosity of 10. */
class LockExchangeTest {
    @Test
    void theFrontArrivesOnTimeAndTemperatureStaysWithinItsBounds() {
        Mesh mesh = Meshes.rectangle(64e3, 1e3, 128, 2, Periodic.NONE, 20);
        OceanSettings settings = OceanSettings.builder()
                .layers(20)
                .referenceDensity(1000)
                .equationOfState(new EquationOfState.Linear(0.2, 0, 5, 35))
                .horizontalViscosity(10)
                .verticalMixing(new VerticalMixing.Constant(1e-4, 0, 0))
                .build();
        InitialState start = InitialState.atRest((x, y, z) -> x < 32e3 ? 5 : 30, constant(35));
        try (Ocean ocean = Ocean.create(mesh, settings, start, 1)) {
            for (int hour = 0; hour < 17; hour++) {
                ocean.advance(3600);
                assertWithinBounds(ocean.layerMeans(LayerField.TEMPERATURE));
                assertWithinBounds(ocean.surface(SurfaceField.TEMPERATURE));
            }
            double[] temperature = ocean.layerMeans(LayerField.TEMPERATURE);
            double front = IntStream.range(0, mesh.faceCount())
                    .filter(face -> temperature[19 * mesh.faceCount() + face] < 17.5)
                    .mapToDouble(face -> Cases.centreX(mesh, face))
                    .max()
                    .orElseThrow();
            assertThat(front).isCloseTo(60_750, within(1000.0));
        }
    }

    private static void assertWithinBounds(double[] temperature) {
        assertThat(Arrays.stream(temperature).min().orElseThrow()).isGreaterThan(5 - 1e-6);
        assertThat(Arrays.stream(temperature).max().orElseThrow()).isLessThan(30 + 1e-6);
    }
}
