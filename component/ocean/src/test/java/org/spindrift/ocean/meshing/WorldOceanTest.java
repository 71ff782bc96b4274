package org.spindrift.ocean.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Mesh;
import org.spindrift.ocean.meshing.Topology.Side;

class WorldOceanTest {
    private static final double LAND = 500;
    private static final double SEA = -4000;

    private static Topology cut(Relief relief, double slopeNumber, Strait... straits) {
        return new Topology(new WorldOcean(new Geometry.Sphere(1), 16, 50, slopeNumber, List.of(straits)).mesh(relief));
    }

    private static double continentWithALake(double longitude, double latitude) {
        return latitude < 30 || latitude > 60 ? SEA : LAND;
    }

    @Test
    void aLakeBecomesLand() {
        Topology ocean = cut(WorldOceanTest::continentWithALake, 1);

        assertThat(ocean.covers(0, 80)).isFalse();
        assertThat(ocean.landMasses()).isEqualTo(1);
        double coastLatitude = Math.toDegrees(Math.asin(ocean.area() / (2 * Math.PI) - 1));
        double halfATriangle = 2;
        assertThat(coastLatitude).isCloseTo(30, within(halfATriangle));
    }

    @Test
    void aStraitJoinsALakeToTheOceanAcrossTheDateline() {
        Topology ocean = cut(WorldOceanTest::continentWithALake, 1, Strait.through(170, 20, -170, 70));

        assertThat(ocean.covers(0, 80)).isTrue();
        assertThat(ocean.covers(90, 45)).isFalse();
    }

    @Test
    void aStraitAlongTheEdgesOfTrianglesIsOpenedToo() {
        assertThat(cut(WorldOceanTest::continentWithALake, 1, Strait.through(0, 20, 0, 90))
                        .covers(100, 80))
                .isTrue();
    }

    @Test
    void anIsthmusATenthOfATriangleWideStaysClosed() {
        Relief twoContinentsAndABridge = (longitude, latitude) ->
                Math.abs(latitude) > 40 || Math.abs(longitude - 0.3 * latitude - 11) < 0.25 ? LAND : SEA;

        assertThat(cut(twoContinentsAndABridge, 1).landMasses()).isEqualTo(1);
    }

    @Test
    void aRaggedCoastNeverTouchesItselfAndDepthsKeepTheirBounds() {
        Relief archipelago = (longitude, latitude) ->
                4000 * Math.sin(0.41 * longitude) * Math.sin(0.37 * latitude + 0.05 * longitude) - 1300;

        Topology ocean = cut(archipelago, 0.1);

        assertThat(ocean.landMasses()).isGreaterThan(50);
        assertThat(ocean.coast().stream().map(Side::from)).doesNotHaveDuplicates();
        assertThat(cut(archipelago, 1).slopeNumber()).isGreaterThan(0.3);
        assertThat(ocean.slopeNumber()).isBetween(0.099, 0.1);
    }

    @Test
    void gentleReliefIsKeptAndShallowsTakeTheMinimumDepth() {
        Mesh gentle = cut((longitude, latitude) -> -3000 - 1000 * Math.sin(Math.toRadians(latitude)), 0.2)
                .mesh();
        Mesh shallow = cut((longitude, latitude) -> -5, 0.2).mesh();

        for (int node = 0; node < gentle.nodeCount(); node++) {
            assertThat(gentle.depth(node))
                    .isCloseTo(3000 + 1000 * Math.sin(Math.toRadians(gentle.y(node))), within(5.0));
        }
        assertThat(IntStream.range(0, shallow.nodeCount()).mapToDouble(shallow::depth))
                .containsOnly(50.0);
    }

    @Test
    void aReliefWithoutSeaIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> cut((longitude, latitude) -> LAND, 1, Strait.through(0, 0, 20, 0)))
                .withMessageContaining("negative at sea");
    }
}
