package org.spindrift.formats.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindrift.config.InputException;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Mesh;

/** Each format spells the same mesh: a square of 1000 m with a triangle on its right. */
class TextMeshesTest {
    private static final double[] X = {0, 1000, 1000, 0, 2000};
    private static final double[] Y = {0, 0, 1000, 1000, 500};
    private static final String FORT14 = """
            Bay 2024 12
            2 5 ! NE, NP
            10 0 0 5
            20 1000 0 6
            30 1000 1000 7
            40 0 1000 8
            15 2000 500 -1
            1 4 10 20 30 40
            2 3 20 15 30
            1 = open boundaries
            2 = their nodes
            2
            10
            40
            """;
    private static final String GMSH2 = """
            $MeshFormat
            2.2 0 8
            $EndMeshFormat
            $Nodes
            5
            1 0 0 0
            2 1000 0 0
            3 1000 1000 0
            4 0 1000 0
            5 2000 500 0
            $EndNodes
            $Elements
            4
            1 1 2 9 1 1 2
            2 3 2 7 1 1 2 3 4
            3 3 2 8 1 1 2 3 4
            4 2 0 2 5 3
            $EndElements
            """;

    @TempDir
    Path folder;

    private MeshFile read(String text) throws IOException {
        return MeshFiles.read(Files.writeString(folder.resolve("mesh.txt"), text));
    }

    private static void assertIsTheMesh(MeshFile mesh) {
        assertThat(mesh.nodes().x()).containsExactly(X);
        assertThat(mesh.nodes().y()).containsExactly(Y);
        assertThat(mesh.faces().distinctCorners(0)).containsExactly(0, 1, 2, 3);
        assertThat(mesh.faces().distinctCorners(1)).containsExactly(1, 4, 2);
        assertThat(mesh.faces().count()).isEqualTo(2);
        assertThat(mesh.geometry()).isEqualTo(Geometry.PLANE);
    }

    @Test
    void fort14GivesDepthsAndOpenBoundariesWhateverItsNodeNumbers() throws IOException {
        MeshFile file = read(FORT14);
        assertIsTheMesh(file);
        assertThat(file.openBoundaries()).containsExactly(new int[] {0, 3});
        Mesh mesh = file.toMesh();
        assertThat(mesh.depth(4)).isEqualTo(-1);
        assertThat(mesh.area(0) + mesh.area(1)).isEqualTo(1.5e6);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"''", "1 2", "1 2 3 4", "2024", "! comment"})
    void theTitleOfFort14MayBeAnything(String title) throws IOException {
        assertIsTheMesh(read(FORT14.replace("Bay 2024 12", title)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            20 15 30    | 20 16 30      | :9: a node of the element is 16
            30 1000 1000| 20 1000 1000  | :5: node 20 appears twice
            40 0 1000 8 | 40 0 1000     | :6: the line ends before the node's depth
            1000 0 6    | 1000 O 6      | :4: the node's y is "O"
            2 5 !       | 2 999999999 ! | :2: the number of nodes is 999999999
            2 5 !       | 1 5 !         | :9: there are more elements
            2 5 !       | 3 5 !         | :10: the element's number of corners is
            """)
    void aFaultInFort14IsNamedWithItsLine(String right, String wrong, String message) {
        assertThatThrownBy(() -> read(FORT14.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("mesh.txt" + message);
    }

    @Test
    void smallCoordinatesAreDegreesUnlessTheCallerSaysOtherwise() throws IOException {
        MeshFile file = read(FORT14.replace("000", "").replace("500", "0.5"));
        assertThat(file.isGeometryAmbiguous()).isTrue();
        assertThat(file.geometry()).isEqualTo(Geometry.EARTH);
        assertThat(file.toMesh(Geometry.PLANE).area(0)).isEqualTo(1);
    }

    @Test
    void gmsh2SkipsLinesAndElementsRepeatedForPhysicalGroups() throws IOException {
        assertIsTheMesh(read(GMSH2));
    }

    @Test
    void gmsh4ReadsBlocksWithParameters() throws IOException {
        assertIsTheMesh(read("""
                $MeshFormat
                4.1 0 8
                $EndMeshFormat
                $Entities
                0 0 0 0
                $EndEntities
                $Nodes
                2 5 1 9
                1 1 1 2
                1
                2
                0 0 0 0.0
                1000 0 0 1.0
                2 1 0 3
                3
                4
                9
                1000 1000 0
                0 1000 0
                2000 500 0
                $EndNodes
                $Elements
                2 2 1 2
                2 1 3 1
                1 1 2 3 4
                2 1 2 1
                2 2 9 3
                $EndElements
                """));
    }

    @ParameterizedTest
    @CsvSource({"2.2,true", "2.2,false", "4.1,true"})
    void binaryGmshIsReadInEitherByteOrder(String version, boolean little) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(1000).order(little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        put(bytes, "$MeshFormat\n" + version + " 1 8\n", 1, "\n$EndMeshFormat\n$Nodes\n");
        boolean legacy = version.equals("2.2");
        put(bytes, legacy ? new Object[] {"5\n"} : new Object[] {1L, 5L, 1L, 5L, 2, 1, 0, 5L, 1L, 2L, 3L, 4L, 5L});
        for (int node = 0; node < X.length; node++) {
            put(bytes, legacy ? (Object) (node + 1) : "", X[node], Y[node], 0.0);
        }
        put(bytes, "\n$EndNodes\n$Elements\n");
        if (legacy) {
            put(bytes, "2\n", 3, 1, 1, 1, 7, 1, 2, 3, 4, 2, 1, 0, 2, 2, 5, 3);
        } else {
            put(bytes, 2L, 2L, 1L, 2L, 2, 1, 3, 1L, 1L, 1L, 2L, 3L, 4L, 2, 1, 2, 1L, 2L, 2L, 5L, 3L);
        }
        put(bytes, "\n$EndElements\n");
        assertIsTheMesh(
                MeshFiles.read(Files.write(folder.resolve("mesh"), Arrays.copyOf(bytes.array(), bytes.position()))));
    }

    private static void put(ByteBuffer bytes, Object... values) {
        for (Object value : values) {
            if (value instanceof Integer number) {
                bytes.putInt(number);
            } else if (value instanceof Long number) {
                bytes.putLong(number);
            } else if (value instanceof Double number) {
                bytes.putDouble(number);
            } else {
                bytes.put(value.toString().getBytes(StandardCharsets.US_ASCII));
            }
        }
    }

    @Test
    void aGmshMeshOfASphereBecomesLongitudesAndLatitudes() throws IOException {
        MeshFile octant = read("""
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $Nodes
                3
                1 7 0 0
                2 0 7 0
                3 0 0 7
                $EndNodes
                $Elements
                1
                1 2 0 1 2 3
                $EndElements
                """);
        assertThat(octant.geometry()).isEqualTo(Geometry.EARTH);
        assertThat(octant.nodes().y()).containsExactly(0, 0, 90);
    }

    @Test
    void gmshVolumesAndOtherVersionsAreRefusedWithTheMend() {
        assertThatThrownBy(() -> read(GMSH2.replace("2 3 2 7", "2 4 2 7"))).hasMessageContainingAll(":15:", "gmsh -2");
        assertThatThrownBy(() -> read(GMSH2.replace("2.2 0", "4 0"))).hasMessageContaining("msh41");
    }

    @Test
    void aFesomMeshIsFoundFromItsFolderOrAnyOfItsFiles() throws IOException {
        Files.writeString(
                folder.resolve("nod2d.out"), "5\n1 0 0 1\n2 1000 0 1\n3 1000 1000 1\n4 0 1000 1\n5 2000 500 1\n");
        Files.writeString(folder.resolve("elem2d.out"), "2\n1 2 3 4\n2 5 3 2\n");
        Files.writeString(folder.resolve("aux3d.out"), "2\n0\n-10\n-5\n-6\n-7\n-8\n-9\n");
        for (String name : new String[] {".", "nod2d.out", "elem2d.out"}) {
            MeshFile mesh = MeshFiles.read(folder.resolve(name));
            assertIsTheMesh(mesh);
            assertThat(mesh.nodes().depth()).containsExactly(5, 6, 7, 8, 9);
        }
    }

    @Test
    void anEmptyOrUnknownFileIsToldWhatIsRead() {
        assertThatThrownBy(() -> read("")).hasMessageContaining("is empty");
        assertThatThrownBy(() -> read("lon,lat\n1,2\n")).hasMessageContainingAll("no format", "Gmsh");
    }

    @Test
    void foldedFacesAndStrayNodesAreFound() throws IOException {
        assertThat(MeshDefects.find(read(FORT14), false)).isEmpty();
        assertThat(MeshDefects.find(read(FORT14.replace("15 2000", "15 500")), false))
                .singleElement()
                .asString()
                .contains("overlap", "node 1 ");
        assertThat(MeshDefects.find(read(FORT14.replace("4 10 20 30 40", "3 10 20 40")), false))
                .singleElement()
                .asString()
                .contains("touches itself", "1000.000, 0.000000");
        assertThat(MeshDefects.find(read(FORT14.replace("4 10 20 30 40", "3 10 20 30")), false))
                .singleElement()
                .asString()
                .contains("no face uses: 1", "node 3 ");
    }
}
