package org.spindrift.server.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.spindrift.coupling.FieldValues;
import org.spindrift.regrid.Connectivity;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Surface;

class GridMessageTest {
    private static final FieldValues NODE_X = array("node_x", 0, 2, 2, 0, 5);
    private static final FieldValues NODE_Y = array("node_y", 0, 0, 1, 1, 0);
    private static final FieldValues CELL_START = array("cell_start", 0, 4, 7);

    @Test
    void everyKindOfGridComesBackBitForBit() {
        Grid axes = Grid.rectilinear(Surface.SPHERE, new double[] {0, 120, 240}, new double[] {30, -30});
        Grid curved = Grid.curvilinear(Surface.SPHERE, 2, 2, new double[] {0, 10, 1, 11}, new double[] {0, 1, 10, 11});
        Grid mesh = Grid.unstructured(
                Surface.PLANE,
                NODE_X.values(),
                NODE_Y.values(),
                Connectivity.ragged(new int[] {0, 1, 2, 3, 1, 4, 2}, new int[] {4, 3}));
        for (Grid grid : List.of(
                axes,
                axes.withMask(new boolean[] {true, false, true, true, true, false})
                        .withNorthAngle(new double[6]),
                axes.withCentres(axes.centres().x(), axes.centres().y()),
                curved.withNorthAngleFromRows(),
                mesh.withMask(new boolean[] {false, true}))) {
            GridMessage sent = GridMessage.of(grid);
            ArrayAssembly received = new ArrayAssembly(sent.header().getArraysList());
            Chunks.ofArrays(sent.arrays()).forEachRemaining(received::add);

            assertThat(GridMessage.cells(sent.header())).isEqualTo(grid.size());
            assertThat(new GridMessage(sent.header(), received.whole()).toGrid())
                    .isEqualTo(grid);
        }
    }

    @Test
    void aMeshCountedFromOneHasItsAreas() {
        Grid grid = plane(List.of(), 1, NODE_X, NODE_Y, CELL_START, array("cell_nodes", 1, 2, 3, 4, 2, 5, 3));

        assertThat(grid.areas()).containsExactly(2, 1.5);
    }

    @Test
    void cornersAndCentresAloneGiveTheirAreas() {
        assertThat(plane(List.of(1L), 0, array("corner_x", 0, 4, 0), array("corner_y", 0, 0, 3))
                        .areas())
                .containsExactly(6);
        assertThat(plane(List.of(2L, 2L), 0, array("centre_x", 0, 2, 0, 2), array("centre_y", 0, 0, 3, 3))
                        .areas())
                .containsExactly(6, 6, 6, 6);
    }

    @Test
    void aGridThatIsNotWholeIsRefusedByWhatItLacks() {
        FieldValues x = array("x", 0, 1, 2);
        FieldValues y = array("y", 0, 1);
        assertThatThrownBy(() -> plane(List.of(), 0, array("lon", 0))).hasMessageContaining("give x and y");
        assertThatThrownBy(() -> plane(List.of(), 0, x)).hasMessageContaining("no y");
        assertThatThrownBy(() -> plane(List.of(), 0, x, y, x)).hasMessageContaining("x twice");
        assertThatThrownBy(() -> plane(List.of(), 0, x, y, array("masks", 0))).hasMessageContaining("\"masks\"");
        assertThatThrownBy(() -> plane(List.of(2L, 3L), 0, x, y)).hasMessageContaining("[nx, ny]");
        assertThatThrownBy(() -> plane(List.of(), 0, array("corner_x", 0), array("corner_y", 0)))
                .hasMessageContaining("shape");
        assertThatThrownBy(
                        () -> plane(List.of(), 0, NODE_X, NODE_Y, CELL_START, array("cell_nodes", 1, 2, 3, 4, 2, 5, 3)))
                .hasMessageContaining("5.0 at place 5");
    }

    private static Grid plane(List<Long> shape, int startIndex, FieldValues... arrays) {
        var header = org.spindrift.proto.v1.Grid.newBuilder()
                .setSurface(org.spindrift.proto.v1.Grid.Surface.PLANE)
                .addAllShape(shape)
                .setStartIndex(startIndex)
                .addAllArrays(ArrayAssembly.announce(List.of(arrays)));
        return new GridMessage(header.build(), List.of(arrays)).toGrid();
    }

    private static FieldValues array(String name, double... values) {
        return FieldValues.of(name, values);
    }
}
