package org.spindrift.coupling.cap;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.spindrift.coupling.Budget;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.FieldRequest;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.Sampling;
import org.spindrift.coupling.time.ModelCalendar;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.ocean.Ocean;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Mesh;
import org.spindrift.ocean.mesh.Vector3;
import org.spindrift.ocean.meshing.Meshes;
import org.spindrift.ocean.setup.InitialState;
import org.spindrift.ocean.setup.OceanSettings;
import org.spindrift.ocean.setup.Rotation;
import org.spindrift.ocean.setup.VerticalMixing;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.Surface;

/** Small oceans, and the grids and fields of their partners. */
final class Seas {
    static final ModelTime START = ModelTime.of(ModelCalendar.NOLEAP, 1990, 1, 1);
    static final double SIDE = 100e3;
    static final double EARTH_RADIUS = Geometry.EARTH.radius();

    private Seas() {}

    static ModelTime hours(int count) {
        return START.plus(Duration.ofHours(count));
    }

    /** A sphere with one continent round 40E, 20N. */
    static Mesh worldMesh(int subdivisions) {
        Mesh sphere = Meshes.sphere(Geometry.EARTH, subdivisions, 1000);
        Vector3 inland = Vector3.ofDegrees(40, 20);
        int[] corners = IntStream.range(0, sphere.faceCount())
                .filter(face -> IntStream.range(0, 3)
                        .allMatch(c ->
                                sphere.position(sphere.node(face, c)).unit().dot(inland) < 0.85))
                .flatMap(face -> IntStream.range(0, 3).map(c -> sphere.node(face, c)))
                .toArray();
        return Mesh.ofTriangles(
                Geometry.EARTH,
                IntStream.range(0, sphere.nodeCount()).mapToDouble(sphere::x).toArray(),
                IntStream.range(0, sphere.nodeCount()).mapToDouble(sphere::y).toArray(),
                Places.constant(sphere.nodeCount(), 200),
                corners);
    }

    /** Warm at the equator, and at the freezing point near the poles. */
    static OceanComponent world(int threads) {
        OceanSettings settings = OceanSettings.builder()
                .layers(3)
                .rotation(Rotation.EARTH)
                .verticalMixing(new VerticalMixing.Constant(1e-3, 1e-4, 0.1))
                .timeStep(1800)
                .build();
        InitialState start = InitialState.atRest(
                (x, y, z) -> Math.max(-1.9, 33 * Math.pow(Math.cos(Math.toRadians(y)), 2) - 6),
                InitialState.Field.constant(35));
        return new OceanComponent(Ocean.create(worldMesh(6), settings, start, threads), START);
    }

    static Mesh basinMesh(int columns) {
        return Meshes.rectangle(SIDE, SIDE, columns, columns, Meshes.Periodic.BOTH, 50);
    }

    /** A periodic square of still water at 10 degrees Celsius, which needs only what is listed. */
    static OceanComponent basin(String... required) {
        return new OceanComponent(
                basinOcean(4, still()), START, OceanComponent.Options.DEFAULT.withRequires(List.of(required)));
    }

    static InitialState still() {
        return InitialState.atRest(InitialState.Field.constant(10), InitialState.Field.constant(35));
    }

    static Ocean basinOcean(int columns, InitialState start) {
        return Ocean.create(
                basinMesh(columns), OceanSettings.builder().timeStep(900).build(), start, 1);
    }

    static Grid globalGrid(int columns, int rows) {
        return box(Surface.SPHERE, 0, 360, columns, -90, 90, rows);
    }

    /** A grid on the plane, with its ends given in sides of the basin. */
    static Grid planeGrid(double west, double east, int columns, int rows) {
        return box(Surface.PLANE, west * SIDE, east * SIDE, columns, 0, SIDE, rows);
    }

    static Grid connect(Component ocean, String name, Grid grid) {
        ocean.connect(Partner.of(name, grid, START.calendar()));
        return grid;
    }

    static FieldValues field(String name, Grid grid, DoubleBinaryOperator value) {
        Points centres = grid.centres();
        return FieldValues.of(
                name,
                IntStream.range(0, grid.size())
                        .mapToDouble(cell -> value.applyAsDouble(centres.x()[cell], centres.y()[cell]))
                        .toArray());
    }

    static FieldValues uniform(String name, Grid grid, double value) {
        return FieldValues.of(name, Places.constant(grid.size(), value));
    }

    static List<FieldValues> finishedFluxes(Grid grid) {
        return new ArrayList<>(List.of(
                field("Foxx_taux", grid, (x, y) -> 0.1 * cos(3 * y) * cos(y)),
                field("Foxx_tauy", grid, (x, y) -> 0.02 * cos(x) * cos(y)),
                field("Foxx_sen", grid, (x, y) -> -20 - 10 * cos(2 * x)),
                field("Foxx_lat", grid, (x, y) -> -120 * cos(y)),
                field("Foxx_lwnet", grid, (x, y) -> -60 - y * y / 20),
                field("Foxx_swnet", grid, (x, y) -> Math.max(0, 900 * cos(x) * cos(y))),
                field("Foxx_evap", grid, (x, y) -> -4e-5 * cos(y)),
                field("Faxa_rain", grid, (x, y) -> Math.max(0, 2e-4 * cos(5 * x) * cos(4 * y))),
                field("Faxa_snow", grid, (x, y) -> y > 50 ? 1e-5 : 0)));
    }

    static List<FieldValues> air(Grid grid) {
        return new ArrayList<>(List.of(
                field("eastward_wind", grid, (x, y) -> -9 * cos(4 * y) * cos(y)),
                field("northward_wind", grid, (x, y) -> 4 * cos(2 * x) * cos(y)),
                field("air_temperature", grid, (x, y) -> 255 + 44 * cos(y) * cos(y)),
                field("specific_humidity", grid, (x, y) -> 0.0005 + 0.015 * Math.pow(cos(y), 6)),
                field("air_pressure_at_mean_sea_level", grid, (x, y) -> 101_000 + 500 * cos(x) * cos(y)),
                field("surface_downwelling_shortwave_flux_in_air", grid, (x, y) -> 300 * Math.pow(cos(y), 2)),
                field("surface_downwelling_longwave_flux_in_air", grid, (x, y) -> 200 + 200 * cos(y)),
                field("precipitation_flux", grid, (x, y) -> Math.max(0, 1e-4 * cos(3 * x) * cos(y)))));
    }

    static double[] mean(Component ocean, String partner, String field) {
        return ocean.get(partner, List.of(FieldRequest.of(field)), Sampling.MEAN)
                .get(0)
                .values();
    }

    static Budget budget(Component ocean, String name) {
        return ocean.budgets().stream()
                .filter(budget -> budget.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static void assertLedgerCloses(Component ocean) {
        assertThat(ocean.budgets()).extracting(Budget::name).containsExactly("heat", "water", "salt");
        for (Budget budget : ocean.budgets()) {
            assertThat(budget.exchangeResidual()).as("exchange of %s", budget).isLessThan(1e-12);
            assertThat(budget.storageResidual()).as("storage of %s", budget).isLessThan(1e-12);
        }
    }

    static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }

    static double sin(double degrees) {
        return Math.sin(Math.toRadians(degrees));
    }

    private static Grid box(Surface surface, double west, double east, int nx, double south, double north, int ny) {
        return Grid.rectilinear(
                surface,
                steps(west, east, nx, 0.5, nx),
                steps(south, north, ny, 0.5, ny),
                steps(west, east, nx, 0, nx + 1),
                steps(south, north, ny, 0, ny + 1));
    }

    private static double[] steps(double from, double to, int parts, double shift, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * (i + shift) / parts)
                .toArray();
    }
}
