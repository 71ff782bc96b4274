package org.spindrift.coupling.cap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spindrift.coupling.Component.OWN_GRID;
import static org.spindrift.coupling.cap.Seas.SIDE;
import static org.spindrift.coupling.cap.Seas.assertLedgerCloses;
import static org.spindrift.coupling.cap.Seas.budget;
import static org.spindrift.coupling.cap.Seas.connect;
import static org.spindrift.coupling.cap.Seas.field;
import static org.spindrift.coupling.cap.Seas.hours;
import static org.spindrift.coupling.cap.Seas.uniform;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindrift.coupling.Budget;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Mapping;
import org.spindrift.coupling.Partner;
import org.spindrift.ocean.setup.OceanSettings;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Points;

class LedgerTest {
    private static final String HEAT = "surface_downward_heat_flux_in_sea_water";
    private static final String RIVERS = "water_flux_into_sea_water_from_rivers";
    private static final Percentage ROUND_OFF = withinPercentage(1e-10);
    /** An area of one basin for one hour. */
    private static final double BASIN_HOUR = SIDE * SIDE * 3600;

    @ParameterizedTest
    @EnumSource
    void finishedFluxesAreAccountedForUnderEveryMapping(Mapping mapping) {
        try (Component ocean = Seas.world(1)) {
            Grid grid = withHole(Seas.globalGrid(24, 12));
            List<FieldValues> fluxes = Seas.finishedFluxes(grid);
            Map<String, Mapping> mappings = new HashMap<>();
            fluxes.forEach(flux -> mappings.put(flux.name(), mapping));
            ocean.connect(Partner.of("air", grid, Seas.START.calendar()).withMappings(mappings));
            ocean.put("air", fluxes);
            ocean.advance(hours(12));
            assertLedgerCloses(ocean);
            Budget heat = budget(ocean, "heat");
            assertThat(heat.notOverOcean()).isNotZero();
            assertThat(heat.sources().get("freezing")).isPositive();
            assertThat(heat.sources().get("melting")).isNegative();
            assertThat(heat.sources().get("fresh_water")).isNotZero();
            assertThat(heat.sources().get("fill")).isNotZero();
            assertThat(heat.sources().get("interpolation") == 0).isEqualTo(mapping.conserves());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"nobody", "air", "ice"})
    void airRiversAndIceOnThreeGridsAreAccountedFor(String senderOfIce) {
        try (Component ocean = Seas.world(1)) {
            Map<String, Grid> grids = Map.of(
                    "air", connect(ocean, "air", withHole(Seas.globalGrid(20, 10))),
                    "ice", connect(ocean, "ice", Seas.globalGrid(90, 45)));
            Grid land = connect(ocean, "land", Seas.globalGrid(13, 7));
            for (int window = 1; window <= 3; window++) {
                ocean.put("air", Seas.air(grids.get("air")));
                ocean.put("land", List.of(uniform(RIVERS, land, 1e-5), uniform("Foxx_rofi", land, 1e-6)));
                ocean.put("ice", List.of(uniform("Fioi_melth", grids.get("ice"), -3)));
                if (grids.containsKey(senderOfIce)) {
                    ocean.put(
                            senderOfIce,
                            List.of(field("Si_ifrac", grids.get(senderOfIce), (x, y) -> Math.abs(y) / 90)));
                }
                ocean.advance(hours(8 * window));
                assertLedgerCloses(ocean);
            }
        }
    }

    @Test
    void aUniformFluxWarmsTheBasinAsItShouldAndTheRestFallsOutside() {
        try (Component ocean = Seas.basin()) {
            Grid grid = connect(ocean, "air", Seas.planeGrid(-0.3, 1.2, 7, 3));
            ocean.put("air", List.of(uniform(HEAT, grid, 200), uniform("Foxx_swnet", grid, 50)));
            ocean.advance(hours(1));
            Budget heat = budget(ocean, "heat");
            assertThat(heat.sent()).isCloseTo(200 * 1.5 * BASIN_HOUR, ROUND_OFF);
            assertThat(heat.received()).isCloseTo(200 * BASIN_HOUR, ROUND_OFF);
            assertThat(heat.notOverOcean()).isCloseTo(200 * 0.5 * BASIN_HOUR, ROUND_OFF);
            assertEverywhereWarmedBy(ocean, 200);
        }
    }

    @Test
    void seaThatTheMaskLeavesUncoveredIsFilledAndTheLedgerSaysByHowMuch() {
        try (Component ocean = Seas.basin()) {
            Grid grid = Seas.planeGrid(0, 1, 5, 1).withMask(new boolean[] {true, true, true, false, false});
            connect(ocean, "air", grid);
            ocean.put("air", List.of(FieldValues.of(HEAT, new double[] {200, 200, 200, Double.NaN, 1e20})));
            ocean.advance(hours(1));
            Budget heat = budget(ocean, "heat");
            assertThat(heat.sent()).isCloseTo(200 * 0.6 * BASIN_HOUR, ROUND_OFF);
            assertThat(heat.sources().get("fill")).isCloseTo(200 * 0.4 * BASIN_HOUR, ROUND_OFF);
            assertEverywhereWarmedBy(ocean, 200);
            assertLedgerCloses(ocean);
        }
    }

    @Test
    void twoPartnersThatShareTheSeaFillOnlyTheGapBetweenThem() {
        try (Component ocean = Seas.basin()) {
            Grid west = connect(ocean, "west", Seas.planeGrid(0, 0.4, 2, 2));
            Grid east = connect(ocean, "east", Seas.planeGrid(0.7, 1, 3, 3));
            ocean.put("west", List.of(uniform(HEAT, west, 200)));
            ocean.put("east", List.of(uniform(HEAT, east, 200)));
            ocean.advance(hours(1));
            assertThat(budget(ocean, "heat").sources().get("fill")).isCloseTo(200 * 0.3 * BASIN_HOUR, ROUND_OFF);
            assertEverywhereWarmedBy(ocean, 200);
        }
    }

    @Test
    void iceStopsWhatComesFromTheAirButNotARiver() {
        try (Component ocean = Seas.basin()) {
            Grid grid = connect(ocean, "air", Seas.planeGrid(0, 1, 3, 3));
            ocean.put("air", List.of(uniform(HEAT, grid, 200), uniform(RIVERS, grid, 1e-4)), hours(2));
            ocean.put("air", List.of(uniform("Si_ifrac", grid, 0.25)));
            ocean.advance(hours(1));
            ocean.put("air", List.of(uniform("Si_ifrac", grid, 1)));
            ocean.advance(hours(2));
            assertThat(budget(ocean, "heat").received()).isCloseTo(200 * 0.75 * BASIN_HOUR, ROUND_OFF);
            assertThat(budget(ocean, "heat").notOverOcean()).isCloseTo(200 * 1.25 * BASIN_HOUR, ROUND_OFF);
            assertThat(budget(ocean, "water").received()).isCloseTo(2e-4 * BASIN_HOUR, ROUND_OFF);
        }
    }

    @Test
    void aRiverIsNeverSpreadOverSeaThatItsGridDoesNotCover() {
        try (Component ocean = Seas.basin()) {
            Grid grid = connect(ocean, "land", Seas.planeGrid(0, 0.1, 1, 1));
            ocean.put("land", List.of(uniform(RIVERS, grid, 1e-3)));
            ocean.advance(hours(1));
            assertThat(budget(ocean, "water").storageChange()).isCloseTo(1e-4 * BASIN_HOUR, withinPercentage(1e-6));
        }
    }

    @Test
    void snowTakesItsHeatOfFusionFromTheSea() {
        try (Component ocean = Seas.basin()) {
            Grid grid = connect(ocean, "air", Seas.planeGrid(0, 1, 3, 3));
            ocean.put("air", List.of(uniform("precipitation_flux", grid, 3e-4), uniform("Faxa_snow", grid, 1e-4)));
            ocean.advance(hours(1));
            assertThat(budget(ocean, "water").received()).isCloseTo(3e-4 * BASIN_HOUR, ROUND_OFF);
            assertThat(budget(ocean, "heat").sources().get("melting")).isCloseTo(-33.4 * BASIN_HOUR, ROUND_OFF);
            assertLedgerCloses(ocean);
        }
    }

    @Test
    void thePartnerGetsBackExactlyWhatTheOceanTook() {
        try (Component ocean = Seas.world(1)) {
            Grid grid = connect(ocean, "air", Seas.globalGrid(20, 10));
            List<FieldValues> air = Seas.air(grid);
            air.add(field("Si_ifrac", grid, (x, y) -> Math.abs(y) / 180));
            ocean.put("air", air);
            ocean.advance(hours(15));
            double heat = 0;
            for (String flux : List.of("Foxx_sen", "Foxx_lat", "Foxx_lwnet", "Foxx_swnet")) {
                heat += total(ocean, grid, flux, 15);
            }
            double water = total(ocean, grid, "Foxx_evap", 15) + total(ocean, grid, "precipitation_flux", 15);
            Budget heatBudget = budget(ocean, "heat");
            Budget waterBudget = budget(ocean, "water");
            assertThat(heat).isCloseTo(heatBudget.received(), within(1e-12 * heatBudget.gross()));
            assertThat(water).isCloseTo(waterBudget.received(), within(1e-12 * waterBudget.gross()));
            assertThat(total(ocean, grid, "Fioo_q", 15))
                    .isPositive()
                    .isCloseTo(heatBudget.sources().get("freezing"), ROUND_OFF);
        }
    }

    private static double total(Component ocean, Grid grid, String flux, int hours) {
        double[] values = Seas.mean(ocean, "air", flux);
        double[] fraction = ocean.get("air", "sea_area_fraction");
        double sum = 0;
        for (int cell = 0; cell < values.length; cell++) {
            sum += values[cell] * fraction[cell] * grid.area(cell);
        }
        return sum * Seas.EARTH_RADIUS * Seas.EARTH_RADIUS * 3600 * hours;
    }

    private static void assertEverywhereWarmedBy(Component ocean, double flux) {
        double expected = 283.15 + flux * 3600 / (1026 * OceanSettings.HEAT_CAPACITY * 50);
        for (double temperature : ocean.get(OWN_GRID, "sea_surface_temperature")) {
            assertThat(temperature).isCloseTo(expected, within(1e-11));
        }
    }

    /** Masks a patch of the Pacific. */
    private static Grid withHole(Grid grid) {
        Points centres = grid.centres();
        boolean[] mask = new boolean[grid.size()];
        for (int cell = 0; cell < mask.length; cell++) {
            mask[cell] = Math.abs(centres.x()[cell] - 200) > 25 || Math.abs(centres.y()[cell]) > 20;
        }
        return grid.withMask(mask);
    }
}
