package org.spindrift.ocean.meshing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Mesh;
import org.spindrift.ocean.meshing.Meshes.Periodic;

class MeshesTest {
    @Test
    void aRectangleIsTiledByAnticlockwiseTriangles() {
        Mesh mesh = Meshes.rectangle(700, 300, 7, 2, Periodic.NONE, 20);

        assertThat(mesh.faceCount()).isEqualTo(28);
        assertThat(new Topology(mesh).area()).isEqualTo(700 * 300);
        assertThat(new Topology(mesh).coast()).hasSize(2 * (7 + 2));
    }

    @Test
    void aPeriodicRectangleHasItsSidesAsPeriods() {
        assertThat(Meshes.rectangle(700, 300, 7, 2, Periodic.Y, 20).geometry()).isEqualTo(new Geometry.Plane(0, 300));
        assertThat(Meshes.rectangle(700, 300, 7, 2, Periodic.BOTH, 20).geometry())
                .isEqualTo(new Geometry.Plane(700, 300));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 31})
    void aSphereOfAnySubdivisionIsClosedAndEven(int n) {
        Mesh mesh = Meshes.sphere(new Geometry.Sphere(2), n, 1);
        Topology topology = new Topology(mesh);
        DoubleSummaryStatistics lengths = topology.sides().stream()
                .mapToDouble(side -> mesh.position(side.from())
                        .minus(mesh.position(side.to()))
                        .length())
                .summaryStatistics();

        assertThat(mesh.faceCount()).isEqualTo(20 * n * n);
        assertThat(mesh.nodeCount()).isEqualTo(10 * n * n + 2);
        assertThat(topology.coast()).isEmpty();
        assertThat(topology.area()).isCloseTo(16 * Math.PI, withinPercentage(1e-11));
        assertThat(lengths.getMax() / lengths.getMin()).isLessThan(1.2);
    }

    @Test
    void impossibleSizesAreRefusedBeforeAnythingIsAllocated() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Meshes.sphere(Geometry.EARTH, 100_000, 1))
                .withMessageContaining("subdivisions is 100000");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Meshes.rectangle(1, 1, 100_000, 100_000, Periodic.NONE, 1))
                .withMessageContaining("100000 by 100000");
    }
}
