package org.spindrift.formats.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindrift.config.InputException;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Mesh;
import org.spindrift.testing.NetcdfTools;

class NetcdfMeshesTest {
    @TempDir
    Path folder;

    private MeshFile read(String cdl) {
        return MeshFiles.read(new NetcdfTools(folder).generate("mesh.nc", "cdf5", cdl));
    }

    private MeshFile ugrid(String declaration, String table) {
        return read("""
                dimensions: n = 5; f = 2; c = 4;
                variables:
                  int m; m:cf_role = "mesh_topology"; m:node_coordinates = "b a"; m:face_node_connectivity = "t";
                  double a(n); a:units = "degrees_east"; double b(n); b:units = "degrees_north";
                  float z(n); z:standard_name = "altitude"; z:units = "km";
                """ + declaration + "; data: a = 0, 1, 1, 0, 2; b = 0, 0, 1, 1, 0.5; z = -1, -2, -3, -4, -5; t = "
                + table + ";");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int t(f, c); t:_FillValue = -1                          | 0, 1, 2, 3, 1, 4, 2, _
            int t(f, c)                                             | 0, 1, 2, 3, 1, 4, 2, -999
            int t(f, c)                                             | 0, 1, 2, 3, 1, 4, 2, _
            int t(f, c)                                             | 0, 1, 2, 3, 1, 4, 2, 2
            int t(f, c)                                             | 1, 2, 3, 4, 2, 5, 3, 0
            int t(f, c); t:start_index = 1; t:_FillValue = 999999   | 1, 2, 3, 4, 2, 5, 3, _
            int t(f, c); t:start_index = "1"; t:_FillValue = 0      | 1, 2, 3, 4, 2, 5, 3, _
            uint64 t(f, c)                                          | 0, 1, 2, 3, 1, 4, 2, _
            double t(f, c); t:_FillValue = NaN                      | 0, 1, 2, 3, 1, 4, 2, _
            short t(c, f); m:face_dimension = "f"                   | 0, 1, 1, 4, 2, 2, 3, -1
            """)
    void ugridConnectivityMayComeInAnyForm(String declaration, String table) {
        MeshFile mesh = ugrid(declaration, table);
        assertThat(mesh.faces().distinctCorners(0)).containsExactly(0, 1, 2, 3);
        assertThat(mesh.faces().distinctCorners(1)).containsExactly(1, 4, 2);
        assertThat(mesh.nodes().x()).containsExactly(0, 1, 1, 0, 2);
        assertThat(mesh.toMesh().depth(1)).isEqualTo(2000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int t(f, c); t:start_index = 1 | 0, 1, 2, 3, 1, 4, 2, _ | face 0 (counting from 0) the node 0
            int t(f, c); t:start_index = 0 | 1, 2, 3, 4, 2, 5, 3, _ | face 1 (counting from 0) the node 5
            int t(f, c)                    | 0, 1, 2, 3, 1, 4, _, _ | face 1 (counting from 0) 2 nodes
            """)
    void connectivityThatContradictsItselfNamesTheFace(String declaration, String table, String message) {
        assertThatThrownBy(() -> ugrid(declaration, table))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void anEsmfMeshMayListItsCornersFlatAndInKilometres() {
        MeshFile mesh = read("""
                dimensions: nodeCount = 5; elementCount = 2; connectionCount = 7; coordDim = 2;
                variables: double nodeCoords(nodeCount, coordDim); nodeCoords:units = "km";
                  int elementConn(connectionCount); byte numElementConn(elementCount); int elementMask(elementCount);
                data: nodeCoords = 0, 0, 1, 0, 1, 1, 0, 1, 2, 0.5; elementConn = 1, 2, 3, 4, 2, 5, 3;
                  numElementConn = 4, 3; elementMask = 1, 0;
                """);
        assertThat(mesh.toMesh(Geometry.PLANE, new double[5]).area(1)).isEqualTo(0.5e6);
        assertThat(mesh.mask().orElseThrow()).containsExactly(true, false);
    }

    @Test
    void theCellsOfAPeriodicMpasMeshAreUnwrapped() {
        MeshFile mesh = read("""
                dimensions: nCells = 3; nVertices = 6; maxEdges = 4;
                variables: double xVertex(nVertices), yVertex(nVertices), xCell(nCells), yCell(nCells);
                  int verticesOnCell(nCells, maxEdges);
                  :on_a_sphere = "NO  "; :is_periodic = "YES"; :x_period = 30.; :y_period = 0.;
                data: xVertex = 0, 10, 20, 0, 10, 20; yVertex = 0, 0, 0, 5, 5, 5; xCell = 5, 15, 25; yCell = 2.5, 2.5, 2.5;
                  verticesOnCell = 1, 2, 5, 4, 2, 3, 6, 5, 3, 1, 4, 6;
                """);
        assertThat(mesh.toMesh(mesh.geometry(), new double[mesh.nodes().count()])
                        .signedArea(2))
                .isEqualTo(50);
    }

    @Test
    void aWrittenMeshComesBackAnticlockwiseWithItsDepthsSurfaceAndCredit() {
        for (Geometry geometry : new Geometry[] {new Geometry.Plane(2, 0), new Geometry.Sphere(1000)}) {
            double[] x = {0, 1, 1, 0, 2};
            double[] y = {0, 0, 1, 1, 0.5};
            Mesh mesh = Mesh.of(geometry, x, y, new double[] {1, 2, 3, 4, 5}, new int[][] {{0, 1, 2, 3}, {1, 2, 4}});
            Path path = folder.resolve("out.nc");
            UgridWriter.write(path, mesh, Map.of("source", "NOAA ETOPO"));
            Mesh back = MeshFiles.read(path).toMesh();
            assertThat(back.geometry()).isEqualTo(geometry);
            assertThat(back.depth(4)).isEqualTo(5);
            assertThat(back.signedArea(1)).isCloseTo(mesh.area(1), within(1e-12));
            assertThat(new NetcdfTools(folder).run("ncdump", path)).contains("NOAA ETOPO", "1, 4, 2, _", "UGRID-1.0");
        }
    }
}
