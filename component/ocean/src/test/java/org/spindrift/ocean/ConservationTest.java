package org.spindrift.ocean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spindrift.ocean.setup.InitialState.Field.constant;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spindrift.ocean.mesh.Mesh;
import org.spindrift.ocean.meshing.Meshes;
import org.spindrift.ocean.meshing.Meshes.Periodic;
import org.spindrift.ocean.setup.InitialState;
import org.spindrift.ocean.setup.OceanSettings;
import org.spindrift.ocean.setup.SurfaceForcing;
import org.spindrift.ocean.setup.VerticalCoordinate;

class ConservationTest {
    @Test
    void aUniformTracerStaysUniformUnderAMovingSurface() {
        Mesh mesh = Cases.rough(Cases.irregular(60e3, 10e3, 30, 5, 1), 60, 100);
        OceanSettings settings = Cases.plain(6)
                .coordinate(new VerticalCoordinate.Stretched(3, 0, 20))
                .build();
        InitialState start = InitialState.atRest((x, y, z) -> 10 + 5 * Math.sin(x / 1e4), constant(4.5))
                .withSeaLevel((x, y, z) -> -5 * Math.cos(2 * Math.PI * x / 60e3));
        try (Ocean ocean = Ocean.create(mesh, settings, start, 1)) {
            Contents before = ocean.contents();
            ocean.advance(10_000);
            assertThat(Cases.fastestCurrent(ocean)).isGreaterThan(0.3);
            assertThat(Arrays.stream(ocean.layerMeans(LayerField.SALINITY))
                            .map(value -> Math.abs(value - 4.5))
                            .max()
                            .orElseThrow())
                    .isLessThan(1e-12);
            assertThat(Cases.error(ocean, SurfaceField.SALINITY, (x, y) -> 4.5)).isLessThan(1e-12);
            assertThat(ocean.contents().water() / before.water()).isCloseTo(1, within(1e-14));
            assertThat(ocean.contents().heat() / before.heat()).isCloseTo(1, within(1e-14));
        }
    }

    @Test
    void contentsChangeByTheNamedSourcesAlone() {
        try (Ocean ocean = Cases.world(KernelChoice.FASTEST, 12, 1)) {
            Contents before = ocean.contents();
            ocean.advance(10 * Cases.DAY);
            Contents after = ocean.contents();
            Sources sources = ocean.sources();
            double heat = sources.surfaceHeat() + sources.heatOfFreshWater() + sources.freezingHeat();
            assertThat(sources.freezingHeat()).isGreaterThan(1e-6 * before.heat());
            assertThat(sources.heatOfFreshWater()).isGreaterThan(1e-6 * before.heat());
            assertThat(after.heat() - before.heat()).isCloseTo(heat, within(1e-13 * before.heat()));
            assertThat(after.water() - before.water()).isCloseTo(sources.freshWater(), within(1e-14 * before.water()));
            assertThat(after.salt() / before.salt()).isCloseTo(1, within(1e-14));
        }
    }

    @Test
    void theSourcesAreTheIntegralsOfTheForcing() {
        try (Ocean ocean = Cases.world(KernelChoice.FASTEST, 4, 1)) {
            ocean.advance(Cases.DAY);
            Mesh mesh = ocean.mesh();
            SurfaceForcing weather = Cases.weather(mesh);
            double heating = integral(mesh, weather.heat()) + integral(mesh, weather.sunlight());
            assertThat(ocean.sources().surfaceHeat()).isCloseTo(Cases.DAY * heating, withinPercentage(1e-11));
            assertThat(ocean.sources().freshWater())
                    .isCloseTo(Cases.DAY * integral(mesh, weather.freshWater()), withinPercentage(1e-11));
            assertThat(integral(mesh, ocean.surface(SurfaceField.FREEZING_HEAT)))
                    .isCloseTo(ocean.sources().freezingHeat(), withinPercentage(1e-11));
        }
    }

    @Test
    void layerMeansSumToTheContents() {
        try (Ocean ocean = Cases.world(KernelChoice.FASTEST, 4, 1)) {
            ocean.advance(Cases.DAY);
            Mesh mesh = ocean.mesh();
            double[] thickness = ocean.layerMeans(LayerField.THICKNESS);
            double[] salinity = ocean.layerMeans(LayerField.SALINITY);
            double salt = IntStream.range(0, thickness.length)
                    .mapToDouble(cell -> mesh.area(cell % mesh.faceCount()) * thickness[cell] * salinity[cell])
                    .sum();
            assertThat(salt * Cases.DENSITY / 1000).isCloseTo(ocean.contents().salt(), withinPercentage(1e-12));
        }
    }

    @Test
    void seaLevelAtTheImagesOfAPeriodicNodeIsTheMeanOfAllFacesRoundThem() {
        Mesh mesh = Meshes.rectangle(3, 3, 3, 3, Periodic.BOTH, 10);
        InitialState start = Cases.STILL.withSeaLevel((x, y, z) -> x < 1 && y < 1 ? 0.6 : 0);
        try (Ocean ocean = Ocean.create(mesh, Cases.plain(1).build(), start, 1)) {
            double[] level = ocean.seaLevelAtNodes();
            assertThat(new double[] {level[0], level[3], level[12], level[15]})
                    .containsExactly(new double[] {0.2, 0.2, 0.2, 0.2}, within(1e-12));
        }
    }

    private static double integral(Mesh mesh, double[] corners) {
        return IntStream.range(0, corners.length)
                .mapToDouble(corner -> mesh.area(corner / 3) * corners[corner] / 3)
                .sum();
    }
}
