package org.spindrift.coupling.cap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spindrift.coupling.Component.OWN_GRID;
import static org.spindrift.coupling.cap.Seas.SIDE;
import static org.spindrift.coupling.cap.Seas.START;
import static org.spindrift.coupling.cap.Seas.connect;
import static org.spindrift.coupling.cap.Seas.cos;
import static org.spindrift.coupling.cap.Seas.field;
import static org.spindrift.coupling.cap.Seas.hours;
import static org.spindrift.coupling.cap.Seas.sin;
import static org.spindrift.coupling.cap.Seas.uniform;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.FieldRequest;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Mapping;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.airsea.Coare;
import org.spindrift.coupling.ports.WeightsStore;
import org.spindrift.ocean.LayerField;
import org.spindrift.ocean.Ocean;
import org.spindrift.ocean.SurfaceField;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.meshing.Meshes;
import org.spindrift.ocean.setup.InitialState;
import org.spindrift.ocean.setup.OceanSettings;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Normalization;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.Weights;

/** What arrives on either side. The ocean's forcing is read off its answer over a moment. */
class ExchangeTest {
    private static final String HEAT = "surface_downward_heat_flux_in_sea_water";
    private static final double COLUMN_MASS = 1026 * 50;
    private static final double COLUMN_CAPACITY = COLUMN_MASS * OceanSettings.HEAT_CAPACITY;
    /** The ocean samples its start a billionth of the way inside each face, which flattens a slope by as much. */
    private static final double SAMPLING = 2e-9;

    private static final OceanComponent.Options NO_NEEDS = OceanComponent.Options.DEFAULT.withRequires(List.of());

    @Test
    void aPartnerGetsTheMeanOfTheElementsOwnPolynomialOverItsCells() {
        InitialState sloping = InitialState.atRest((x, y, z) -> 10 + 10 * x / SIDE, InitialState.Field.constant(35));
        try (Component ocean = new OceanComponent(Seas.basinOcean(2, sloping), START)) {
            connect(ocean, "air", Seas.planeGrid(0.5, 1.3, 4, 1));
            assertThat(Arrays.copyOf(ocean.get("air", "So_t"), 3))
                    .containsExactly(new double[] {289.15, 291.15, 292.65}, within(10 * SAMPLING));
            assertThat(ocean.get("air", "So_t")[3]).isNaN();
            assertThat(ocean.get("air", "So_s")[0]).isCloseTo(35, within(1e-12));
            assertThat(ocean.get("air", "So_ofrac")).containsExactly(new double[] {1, 1, 0.5, 0}, within(1e-13));
            assertThat(ocean.get("air", "So_omask")).containsExactly(1, 1, 1, 0);
            assertThat(ocean.get("air", "So_bldepth")[0]).isCloseTo(50, within(1e-9));
        }
    }

    @Test
    void seaLevelAndItsSlopeComeOnThePartnersGrid() {
        InitialState tilted = Seas.still().withSeaLevel((x, y, z) -> 1e-6 * x - 2e-6 * y);
        try (Component ocean = new OceanComponent(Seas.basinOcean(3, tilted), START)) {
            connect(ocean, "waves", Seas.planeGrid(0, 0.5, 1, 1));
            assertThat(ocean.get("waves", "So_h")[0]).isCloseTo(0.025 - 0.1, within(1e-12));
            assertThat(ocean.get("waves", "So_dhdx")[0]).isCloseTo(1e-6, within(1e-6 * SAMPLING));
            assertThat(ocean.get("waves", "So_dhdy")[0]).isCloseTo(-2e-6, within(2e-6 * SAMPLING));
        }
    }

    @Test
    void theMeanOfASteadyWarmingIsItsValueHalfway() {
        try (Component ocean = Seas.basin()) {
            Grid grid = connect(ocean, "air", Seas.planeGrid(0, 1, 1, 1));
            connect(ocean, "slow", grid);
            ocean.put("air", List.of(uniform(HEAT, grid, 500)), hours(6));
            double hourly = 500 * 3600 / COLUMN_CAPACITY;
            ocean.advance(hours(2));
            assertThat(Seas.mean(ocean, "air", "So_t")[0]).isCloseTo(283.15 + hourly, within(1e-11));
            ocean.advance(hours(6));
            assertThat(Seas.mean(ocean, "air", "So_t")[0]).isCloseTo(283.15 + 4 * hourly, within(1e-11));
            assertThat(Seas.mean(ocean, "slow", "So_t")[0]).isCloseTo(283.15 + 3 * hourly, within(1e-11));
            assertThat(ocean.get("slow", "So_t")[0]).isCloseTo(283.15 + 6 * hourly, within(1e-11));
        }
    }

    @Test
    void aPartnerMaySayWhichMeansItWantsAndOthersThenStartWhenAskedFor() {
        try (Component ocean = Seas.basin()) {
            Grid grid = connect(ocean, "air", Seas.planeGrid(0, 1, 1, 1));
            ocean.averageOnly(OWN_GRID, List.of());
            ocean.averageOnly("air", List.of(FieldRequest.of("So_u")));
            ocean.put(
                    "air",
                    List.of(uniform(HEAT, grid, 500), uniform("Foxx_taux", grid, 0.1), uniform("Foxx_tauy", grid, 0)),
                    hours(4));
            double hourly = 500 * 3600 / COLUMN_CAPACITY;
            ocean.advance(hours(2));
            assertThat(Seas.mean(ocean, "air", "So_u")[0]).isCloseTo(0.1 * 3600 / COLUMN_MASS, within(1e-12));
            assertThat(Seas.mean(ocean, "air", "So_t")[0]).isCloseTo(283.15 + 2 * hourly, within(1e-11));
            ocean.advance(hours(4));
            assertThat(Seas.mean(ocean, "air", "So_t")[0]).isCloseTo(283.15 + 3 * hourly, within(1e-11));
        }
    }

    @Test
    void bulkFluxesAreThoseOfCoareForTheWindRelativeToTheCurrent() {
        InitialState moving = Seas.still().withVelocity(InitialState.Field.constant(1), InitialState.Field.constant(0));
        try (Component ocean = new OceanComponent(Seas.basinOcean(4, moving), START)) {
            Grid grid = Seas.planeGrid(0, 0.8, 3, 3);
            ocean.connect(Partner.of("air", grid, START.calendar()).withHeights(16, 12));
            ocean.put("air", steadyAir(grid));
            ocean.advance(hours(1));
            Coare coare = new Coare();
            coare.setHeights(16, 12);
            coare.setAir(10, 281, 0.005, 100_000);
            coare.setSea(283.15, 94.5, 300);
            coare.solve();
            double longwave = 0.97 * (300 - 5.670374419e-8 * Math.pow(coare.skinTemperature(), 4));
            Map<String, Double> expected = Map.of(
                    "Foxx_taux",
                    6 * coare.drag(),
                    "Foxx_tauy",
                    8 * coare.drag(),
                    "Foxx_sen",
                    coare.sensibleHeat(),
                    "Foxx_lat",
                    coare.latentHeat(),
                    "Foxx_lwnet",
                    longwave,
                    "Foxx_evap",
                    -coare.evaporation());
            expected.forEach((flux, value) ->
                    assertThat(Seas.mean(ocean, "air", flux)[4]).as(flux).isCloseTo(value, withinPercentage(1e-7)));
            // The gaps too: the partner covers four fifths of the basin.
            double heat = coare.sensibleHeat() + coare.latentHeat() + longwave + 94.5;
            for (double temperature : ocean.get(OWN_GRID, "So_t")) {
                assertThat(temperature - 283.15).isCloseTo(heat * 3600 / COLUMN_CAPACITY, withinPercentage(0.01));
            }
            for (double current : ocean.get(OWN_GRID, "So_v")) {
                assertThat(current).isCloseTo(8 * coare.drag() * 3600 / COLUMN_MASS, withinPercentage(0.01));
            }
        }
    }

    @Test
    void whatIsPutOnTheOceansOwnGridTakesThePlaceOfThePartners() {
        try (Component ocean = Seas.basin()) {
            Grid grid = connect(ocean, "air", Seas.planeGrid(0, 1, 3, 3));
            Grid own = ocean.describe().grid();
            ocean.put("air", steadyAir(grid));
            ocean.put(
                    OWN_GRID, List.of(uniform(HEAT, own, 40), uniform("Sa_u10m", own, 0), uniform("Sa_v10m", own, 0)));
            ocean.advance(hours(1));
            assertThat(Seas.budget(ocean, "heat").received())
                    .isCloseTo(40 * SIDE * SIDE * 3600, withinPercentage(1e-10));
            assertThat(ocean.get(OWN_GRID, "So_v")[0]).isCloseTo(0, within(1e-12));
            Seas.assertLedgerCloses(ocean);
        }
    }

    @Test
    void airOnTheOceansOwnGridCoolsItAlikeWhetherOrNotAPartnerSendsWind() {
        try (Component alone = Seas.basin();
                Component shared = Seas.basin()) {
            Grid grid = connect(shared, "wind", Seas.planeGrid(0, 1, 3, 3));
            shared.put("wind", List.of(uniform("Sa_u10m", grid, 1), uniform("Sa_v10m", grid, 1)));
            for (Component ocean : List.of(alone, shared)) {
                ocean.put(OWN_GRID, steadyAir(ocean.describe().grid()));
                ocean.advance(hours(1));
            }
            assertThat(Seas.budget(shared, "heat").received())
                    .isNegative()
                    .isCloseTo(Seas.budget(alone, "heat").received(), withinPercentage(1e-10));
        }
    }

    @Test
    void windsAlongATurnedGridAreRotatedToEastAndNorth() {
        try (Component ocean = Seas.basin()) {
            Grid grid = Seas.planeGrid(0, 1, 2, 2).withNorthAngle(Places.constant(4, Math.toRadians(30)));
            connect(ocean, "air", grid);
            ocean.put("air", List.of(uniform("x_wind", grid, 10), uniform("y_wind", grid, 0)));
            ocean.advance(hours(1));
            double direction = Math.atan2(ocean.get("air", "So_v")[0], ocean.get("air", "So_u")[0]);
            assertThat(Math.toDegrees(direction)).isCloseTo(30, within(1e-9));
            // Large and Pond (1981) measured a neutral drag coefficient of 1.2e-3 at this speed.
            double stress = Math.hypot(ocean.get("air", "Foxx_taux")[0], ocean.get("air", "Foxx_tauy")[0]);
            assertThat(stress).isCloseTo(1.24 * 1.2e-3 * 100, withinPercentage(15));
        }
    }

    @Test
    void aStressThatBlowsAcrossThePolesArrivesWholeThere() {
        Ocean sphere = Ocean.create(
                Meshes.sphere(Geometry.EARTH, 8, 50), OceanSettings.builder().build(), Seas.still(), 1);
        try (Component ocean = new OceanComponent(sphere, START)) {
            Grid grid = connect(ocean, "air", Seas.globalGrid(36, 18));
            List<FieldValues> stress = List.of(
                    field("Foxx_taux", grid, (x, y) -> sin(y) * cos(x)), field("Foxx_tauy", grid, (x, y) -> -sin(x)));
            ocean.put("air", stress);
            ocean.advance(START.plus(Duration.ofSeconds(1)));
            double[] eastward = ocean.get("air", "So_u");
            double[] northward = ocean.get("air", "barotropic_northward_sea_water_velocity");
            for (int cell = 0; cell < grid.size(); cell++) {
                assertThat(eastward[cell] * COLUMN_MASS).isCloseTo(stress.get(0).values()[cell], within(0.02));
                assertThat(northward[cell] * COLUMN_MASS)
                        .isCloseTo(stress.get(1).values()[cell], within(0.02));
            }
        }
    }

    @Test
    void lowPressureDrawsTheWaterTowardsIt() {
        try (Component ocean = Seas.basin()) {
            Grid grid = connect(ocean, "air", Seas.planeGrid(-0.2, 1.2, 28, 1));
            ocean.put("air", List.of(field("Sa_pslv", grid, (x, y) -> 100_000 + 0.01 * x)));
            ocean.advance(START.plus(Duration.ofSeconds(1)));
            assertThat(ocean.get("air", "So_u")[14]).isCloseTo(-0.01 / 1026, withinPercentage(0.1));
        }
    }

    @Test
    void aCoarseAtmosphereDoesNotPrintItsCellsOnTheCurl() {
        assertThat(curlError(false, Mapping.CONSERVATIVE)).isGreaterThan(1);
        assertThat(curlError(false, Mapping.SECOND_ORDER)).isLessThan(0.1);
        assertThat(curlError(true, Mapping.CONSERVATIVE)).isGreaterThan(1);
        assertThat(curlError(true, Mapping.SECOND_ORDER)).isLessThan(0.15);
    }

    @Test
    void aShowerTakesWaterFromNowhere() {
        try (OceanComponent ocean = new OceanComponent(Seas.basinOcean(12, Seas.still()), START, NO_NEEDS)) {
            connect(ocean, "air", Seas.planeGrid(0, 1, 5, 5));
            double[] rain = new double[25];
            rain[12] = 0.05;
            rain[13] = 0.01;
            ocean.put("air", List.of(FieldValues.of("Faxa_rain", rain)));
            ocean.advance(START.plus(Duration.ofMillis(1)));
            double[] level = ocean.ocean().surface(SurfaceField.SEA_LEVEL);
            double highest = Arrays.stream(level).max().orElseThrow();
            assertThat(highest).isCloseTo(0.05e-3 / 1026, withinPercentage(1));
            assertThat(Arrays.stream(level).min().orElseThrow()).isGreaterThan(-1e-4 * highest);
        }
    }

    @Test
    void cachedWeightsGiveTheSameBitsAndAUsersOwnAreFollowed() {
        List<Weights> kept = new ArrayList<>();
        WeightsStore store = new WeightsStore() {
            @Override
            public Weights read(String file, Grid source, Grid destination) {
                int[] first = {0};
                return Weights.fromTriplets(
                        source.size(), destination.size(), first, first, new double[] {1e8}, Normalization.NONE);
            }

            @Override
            public Weights cached(Grid source, Grid destination, Supplier<Weights> compute) {
                if (kept.isEmpty()) {
                    kept.add(compute.get());
                }
                return kept.get(0);
            }
        };
        Grid grid = Seas.planeGrid(0, 1, 3, 3);
        List<String> hashes = new ArrayList<>();
        for (WeightsStore weights : List.of(WeightsStore.NONE, store, store)) {
            try (Component ocean =
                    new OceanComponent(Seas.basinOcean(4, Seas.still()), START, NO_NEEDS.withWeights(weights))) {
                connect(ocean, "air", grid);
                ocean.put("air", List.of(field(HEAT, grid, (x, y) -> x * y / 1e8)));
                ocean.advance(hours(1));
                hashes.add(ocean.stateHash());
            }
        }
        assertThat(kept).hasSize(1);
        assertThat(hashes).containsOnly(hashes.get(0));
        try (Component ocean =
                new OceanComponent(Seas.basinOcean(4, Seas.still()), START, NO_NEEDS.withWeights(store))) {
            Grid inland = Seas.planeGrid(3, 4, 3, 3);
            ocean.connect(Partner.of("land", inland, START.calendar()).withWeights("runoff.nc"));
            ocean.put("land", List.of(uniform("Foxx_rofl", inland, 1e-3)));
            ocean.advance(hours(1));
            assertThat(Seas.budget(ocean, "water").received()).isCloseTo(1e-3 * 1e8 * 3600, withinPercentage(1e-10));
            Seas.assertLedgerCloses(ocean);
        }
    }

    /**
     * Returns the largest error in the middle half of the basin of the stress's change from one column of faces to the
     * next, as a part of the mean change. A partner's cell is four columns wide.
     */
    private static double curlError(boolean fromWind, Mapping mapping) {
        int columns = 48;
        try (OceanComponent ocean = new OceanComponent(Seas.basinOcean(columns, Seas.still()), START)) {
            Grid grid = Seas.planeGrid(0, 1, columns / 4, columns / 4);
            String eastward = fromWind ? "Sa_u10m" : "Foxx_taux";
            String northward = fromWind ? "Sa_v10m" : "Foxx_tauy";
            ocean.connect(Partner.of("air", grid, START.calendar()).withMappings(Map.of(northward, mapping)));
            ocean.put(
                    "air",
                    List.of(
                            uniform(eastward, grid, 0),
                            field(northward, grid, (x, y) -> 10 + 0.5 * sin(45 * x / SIDE))));
            ocean.advance(START.plus(Duration.ofMillis(10)));
            double[] velocity = ocean.ocean().layerMeans(LayerField.NORTHWARD_VELOCITY);
            Points centres = ocean.describe().grid().centres();
            double[] byColumn = new double[columns];
            for (int face = 0; face < velocity.length; face++) {
                byColumn[(int) (centres.x()[face] / SIDE * columns)] += velocity[face];
            }
            double scale = (byColumn[36] - byColumn[12]) / (sin(45 * 36.5 / columns) - sin(45 * 12.5 / columns));
            double worst = 0;
            for (int column = 12; column < 36; column++) {
                double expected = scale * (sin(45 * (column + 1.5) / columns) - sin(45 * (column + 0.5) / columns));
                worst = Math.max(worst, Math.abs((byColumn[column + 1] - byColumn[column]) / expected - 1));
            }
            return worst;
        }
    }

    private static List<FieldValues> steadyAir(Grid grid) {
        return List.of(
                uniform("inst_zonal_wind_height10m", grid, 7),
                uniform("inst_merid_wind_height10m", grid, 8),
                uniform("inst_temp_height2m", grid, 281),
                uniform("inst_spec_humid_height2m", grid, 0.005),
                new FieldValues("air_pressure_at_sea_level", "hPa", Places.constant(grid.size(), 1000)),
                uniform("Faxa_swdn", grid, 100),
                uniform("inst_down_lw_flx", grid, 300),
                uniform("inst_prec_rate", grid, 0));
    }
}
