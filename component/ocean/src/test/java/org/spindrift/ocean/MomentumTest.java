package org.spindrift.ocean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spindrift.ocean.setup.InitialState.Field.constant;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Mesh;
import org.spindrift.ocean.meshing.Meshes;
import org.spindrift.ocean.meshing.Meshes.Periodic;
import org.spindrift.ocean.setup.BottomDrag;
import org.spindrift.ocean.setup.InitialState;
import org.spindrift.ocean.setup.OceanSettings;
import org.spindrift.ocean.setup.Rotation;
import org.spindrift.ocean.setup.SurfaceForcing;
import org.spindrift.ocean.setup.VerticalMixing;

/** Each force alone, against its analytic solution. */
class MomentumTest {
    @Test
    void aCurrentTurnsToTheRightInTheNorth() {
        double coriolis = 1e-4;
        OceanSettings settings = Cases.plain(2)
                .rotation(new Rotation.BetaPlane(coriolis, 0, 0))
                .timeStep(600)
                .build();
        InitialState start = Cases.STILL.withVelocity((x, y, z) -> z > -50 ? 0.3 : 0.1, constant(0));
        try (Ocean ocean = Ocean.create(Cases.column(100), settings, start, 1)) {
            ocean.advance(Math.PI / 2 / coriolis);
            assertThat(Cases.profile(ocean, LayerField.NORTHWARD_VELOCITY))
                    .containsExactly(new double[] {-0.3, -0.1}, within(1e-4));
            assertThat(Cases.profile(ocean, LayerField.EASTWARD_VELOCITY)).containsExactly(new double[2], within(1e-3));
        }
    }

    @Test
    void windOverALinearBedGivesACouetteProfile() {
        double stress = 0.1 / Cases.DENSITY;
        OceanSettings settings = Cases.plain(10)
                .verticalMixing(new VerticalMixing.Constant(0.01, 0, 0))
                .bottomDrag(new BottomDrag(1e-3, 0))
                .timeStep(1800)
                .build();
        try (Ocean ocean = Ocean.create(Cases.column(10), settings, Cases.STILL, 1)) {
            ocean.force(eastwardWind(ocean.mesh(), 0.1));
            ocean.advance(5 * Cases.DAY);
            double[] expected = new double[10];
            Arrays.setAll(expected, layer -> stress / 1e-3 + stress / 0.01 * (9 - layer));
            assertThat(Cases.profile(ocean, LayerField.EASTWARD_VELOCITY)).containsExactly(expected, within(1e-8));
        }
    }

    @Test
    void windPilesWaterAgainstTheDownwindShore() {
        Mesh mesh = Cases.irregular(1e4, 2e3, 10, 2, 10);
        OceanSettings settings =
                Cases.plain(1).bottomDrag(new BottomDrag(5e-3, 0)).build();
        try (Ocean ocean = Ocean.create(mesh, settings, Cases.STILL, 1)) {
            ocean.force(eastwardWind(mesh, 0.1));
            ocean.advance(Cases.DAY);
            double slope = 0.1 / (Cases.DENSITY * Cases.GRAVITY * 10);
            assertThat(Cases.error(ocean, SurfaceField.SEA_LEVEL, (x, y) -> slope * (x - 5e3)))
                    .isLessThan(1e-3 * slope * 5e3);
            assertThat(Cases.error(ocean, SurfaceField.EASTWARD_SLOPE, (x, y) -> slope))
                    .isLessThan(1e-3 * slope);
        }
    }

    @Test
    void windAcrossThePoleAcceleratesTheWaterAlongIt() {
        Mesh mesh = Meshes.sphere(Geometry.EARTH, 10, 100);
        DoubleBinaryOperator eastward = (x, y) -> Cases.cos(x) * Cases.cos(y - 90);
        DoubleBinaryOperator northward = (x, y) -> -Cases.cos(x - 90);
        SurfaceForcing forcing = SurfaceForcing.calm(mesh);
        System.arraycopy(Cases.atCorners(mesh, eastward), 0, forcing.eastwardStress(), 0, mesh.cornerCount());
        System.arraycopy(Cases.atCorners(mesh, northward), 0, forcing.northwardStress(), 0, mesh.cornerCount());
        try (Ocean ocean = Ocean.create(mesh, Cases.plain(1).build(), Cases.STILL, 1)) {
            ocean.force(forcing);
            ocean.advance(3600);
            double speed = 3600 / (Cases.DENSITY * 100);
            assertThat(Cases.error(
                            ocean, SurfaceField.EASTWARD_MEAN_VELOCITY, (x, y) -> speed * eastward.applyAsDouble(x, y)))
                    .isLessThan(0.01 * speed);
            assertThat(Cases.error(
                            ocean,
                            SurfaceField.NORTHWARD_MEAN_VELOCITY,
                            (x, y) -> speed * northward.applyAsDouble(x, y)))
                    .isLessThan(0.01 * speed);
        }
    }

    @Test
    void quadraticDragSlowsACurrentAsOneOverTime() {
        OceanSettings settings = Cases.plain(1)
                .bottomDrag(new BottomDrag(0, 2.5e-3))
                .timeStep(30)
                .build();
        InitialState start = Cases.STILL.withVelocity(constant(0.6), constant(0.8));
        try (Ocean ocean = Ocean.create(Cases.column(10), settings, start, 1)) {
            ocean.advance(4000);
            assertThat(Cases.profile(ocean, LayerField.NORTHWARD_VELOCITY)[0])
                    .isCloseTo(0.8 / 2, withinPercentage(0.5));
        }
    }

    @Test
    void viscosityDampsAShearBetweenFreeSlipWallsAtOrderTwo() {
        assertThat(Cases.order(shearError(8), shearError(16))).isGreaterThan(1.9);
    }

    private static double shearError(int cells) {
        double wavenumber = Math.PI / 1e4;
        Mesh mesh = Meshes.rectangle(2e4 / cells, 1e4, 2, cells, Periodic.X, 10);
        InitialState start = Cases.STILL.withVelocity((x, y, z) -> 0.01 * Math.cos(wavenumber * y), constant(0));
        try (Ocean ocean =
                Ocean.create(mesh, Cases.plain(2).horizontalViscosity(500).build(), start, 1)) {
            ocean.advance(1 / (500 * wavenumber * wavenumber));
            return Cases.l2Error(
                    ocean, SurfaceField.EASTWARD_VELOCITY, (x, y) -> 0.01 / Math.E * Math.cos(wavenumber * y));
        }
    }

    private static SurfaceForcing eastwardWind(Mesh mesh, double stress) {
        SurfaceForcing forcing = SurfaceForcing.calm(mesh);
        Arrays.fill(forcing.eastwardStress(), stress);
        return forcing;
    }
}
