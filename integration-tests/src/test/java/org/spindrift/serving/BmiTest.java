package org.spindrift.serving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.grpc.Grpc;
import io.grpc.InsecureChannelCredentials;
import io.grpc.ManagedChannel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.spindrift.proto.bmi.BmiServiceGrpc;
import org.spindrift.proto.bmi.DoubleArrayMessage;
import org.spindrift.proto.bmi.Empty;
import org.spindrift.proto.bmi.FloatArrayMessage;
import org.spindrift.proto.bmi.GetTimeResponse;
import org.spindrift.proto.bmi.GetValueAtIndicesRequest;
import org.spindrift.proto.bmi.GetVarLocationResponse;
import org.spindrift.proto.bmi.GetVarRequest;
import org.spindrift.proto.bmi.GridRequest;
import org.spindrift.proto.bmi.InitializeRequest;
import org.spindrift.proto.bmi.SetValueAtIndicesRequest;
import org.spindrift.proto.bmi.SetValueRequest;
import org.spindrift.runs.Child;
import org.spindrift.testing.Prerequisites;

/** All forty calls, against a server process. The basin is 4 by 2 squares, each of two triangles. */
@Timeout(300)
@SuppressWarnings("CheckReturnValue") // Commands answer with an empty message.
class BmiTest {
    private static final Empty NONE = Empty.getDefaultInstance();
    private static final GridRequest GRID = GridRequest.getDefaultInstance();
    private static final String SST = "sea_surface_temperature";
    private static final String SEA_LEVEL = "sea_surface_height_above_geoid";
    private static final String WATER = "water_flux_into_sea_water";
    private static final String SUNLIGHT = "surface_net_downward_shortwave_flux";
    private static final int FACES = 16;

    @TempDir
    static Path root;

    private static Child server;
    private static ManagedChannel channel;
    private static BmiServiceGrpc.BmiServiceBlockingStub bmi;

    @BeforeAll
    static void start() throws IOException {
        Basin.writeCase(root);
        for (String file : List.of("climate-mesh.nc", "atmosphere.nc")) {
            Files.copy(Prerequisites.projectRoot().resolve("examples/data").resolve(file), root.resolve(file));
        }
        Files.writeString(root.resolve("world.yaml"), """
                duration: 1d
                ocean: {mesh: climate-mesh.nc, layers: 2, viscosity: 3e5}
                atmosphere: {kind: data, files: atmosphere.nc}
                """);
        server = Child.start(root, "serve", "--port=0", "--threads=1");
        channel = Grpc.newChannelBuilder("127.0.0.1:" + server.port(), InsecureChannelCredentials.create())
                .build();
        bmi = BmiServiceGrpc.newBlockingStub(channel);
    }

    @AfterAll
    static void stop() {
        channel.shutdownNow();
        server.close();
    }

    @Test
    void theMessagesHaveTheFieldNumbersOfGrpc4bmi() throws IOException {
        // name (1) = "a"; indices (2) = [7]; values_double (5) = {values (1) = [1.0]}
        var request =
                SetValueAtIndicesRequest.parseFrom(HexFormat.of().parseHex("0a01611201072a0a0a08000000000000f03f"));

        assertThat(request.getName()).isEqualTo("a");
        assertThat(request.getIndicesList()).containsExactly(7L);
        assertThat(request.getValuesDouble().getValuesList()).containsExactly(1.0);
        assertThat(BmiServiceGrpc.getServiceDescriptor().getMethods()).hasSize(40);
        assertThat(BmiServiceGrpc.getGetValueMethod().getFullMethodName()).isEqualTo("bmi.BmiService/getValue");
    }

    @Test
    void variablesHaveCfNamesAndLieOnTheFaces() {
        initialize(Basin.CASE);
        GetVarRequest sst = variable(SST);

        assertThat(bmi.getComponentName(NONE).getName()).isEqualTo("Spindrift ocean");
        assertThat(bmi.getInputVarNames(NONE).getNamesList())
                .contains(WATER, "eastward_wind")
                .hasSize((int) bmi.getInputItemCount(NONE).getCount());
        assertThat(bmi.getOutputVarNames(NONE).getNamesList())
                .contains(SST)
                .hasSize((int) bmi.getOutputItemCount(NONE).getCount())
                .allSatisfy(name -> assertThat(get(name)).hasSize(FACES));
        assertThat(bmi.getVarGrid(sst).getGridId()).isZero();
        assertThat(bmi.getVarType(sst).getType()).isEqualTo("float64");
        assertThat(bmi.getVarItemSize(sst).getSize()).isEqualTo(8);
        assertThat(bmi.getVarNBytes(sst).getNbytes()).isEqualTo(8 * FACES);
        assertThat(bmi.getVarUnits(sst).getUnits()).isEqualTo("K");
        assertThat(bmi.getVarLocation(sst).getLocation()).isEqualTo(GetVarLocationResponse.Location.FACE);
        var some = GetValueAtIndicesRequest.newBuilder()
                .setName(SST)
                .addIndices(15)
                .addIndices(0)
                .build();
        assertThat(bmi.getValueAtIndices(some).getValuesDouble().getValuesList())
                .containsExactly(get(SST).get(15), get(SST).get(0));
    }

    @Test
    void theGridIsAMeshWhoseFacesEdgesAndValuesFitTogether() {
        initialize(Basin.CASE);
        List<Double> x = bmi.getGridX(GRID).getCoordinatesList();
        List<Long> nodes = bmi.getGridFaceNodes(GRID).getFaceNodesList();
        List<Long> edges = bmi.getGridFaceEdges(GRID).getFaceEdgesList();
        List<Long> ends = bmi.getGridEdgeNodes(GRID).getEdgeNodesList();

        assertThat(bmi.getGridType(GRID).getType()).isEqualTo("unstructured");
        assertThat(bmi.getGridRank(GRID).getRank()).isEqualTo(2);
        assertThat(bmi.getGridSize(GRID).getSize()).isEqualTo(15);
        assertThat(bmi.getGridNodeCount(GRID).getCount()).isEqualTo(15);
        assertThat(bmi.getGridFaceCount(GRID).getCount()).isEqualTo(FACES);
        assertThat(bmi.getGridEdgeCount(GRID).getCount())
                .as("by Euler's formula")
                .isEqualTo(15 + FACES - 1);
        assertThat(bmi.getGridNodesPerFace(GRID).getNodesPerFaceList())
                .hasSize(FACES)
                .containsOnly(3L);
        assertThat(bmi.getGridY(GRID).getCoordinatesList()).hasSize(15).containsOnly(0.0, 4000.0, 8000.0);
        assertThat(bmi.getGridZ(GRID).getCoordinatesList()).hasSize(15).containsOnly(0.0);
        for (int face = 0; face < FACES; face++) {
            double centre = 0;
            for (int k = 0; k < 3; k++) {
                int edge = edges.get(3 * face + k).intValue();
                assertThat(ends.subList(2 * edge, 2 * edge + 2))
                        .containsExactlyInAnyOrder(nodes.get(3 * face + k), nodes.get(3 * face + (k + 1) % 3));
                centre += x.get(nodes.get(3 * face + k).intValue()) / 3;
            }
            assertThat(get(SST).get(face)).isCloseTo(283.15 + centre / 16_000, within(1e-9));
        }
        assertThatThrownBy(() -> bmi.getGridShape(GRID)).hasMessageContaining("unstructured");
        assertThatThrownBy(() -> bmi.getGridSpacing(GRID)).hasMessageContaining("unstructured");
        assertThatThrownBy(() -> bmi.getGridOrigin(GRID)).hasMessageContaining("unstructured");
    }

    @Test
    void updatesFollowThePeriodAndLandOnTheEnd() {
        initialize(Basin.CASE);
        assertThat(bmi.getTimeUnits(NONE).getUnits()).isEqualTo("seconds since 2000-01-01 00:00:00");
        assertThat(bmi.getStartTime(NONE).getTime()).isZero();
        assertThat(bmi.getEndTime(NONE).getTime()).isEqualTo(3600);
        assertThat(bmi.getTimeStep(NONE).getInterval()).isEqualTo(1500);

        updateUntil(100.1);
        assertThat(now()).isEqualTo(100.1);
        for (double expected : new double[] {1500, 3000, 3600}) {
            bmi.update(NONE);
            assertThat(now()).isEqualTo(expected);
        }
    }

    @Test
    void waterThatIsSetOnceKeepsRaisingTheSea() {
        initialize(Basin.CASE);
        setFaces(0, 5);
        assertThatThrownBy(() -> bmi.update(NONE)).hasMessageContaining("not set on 11 of the 16");
        setFaces(5, FACES);
        bmi.update(NONE);
        updateUntil(7200);
        updateUntil(7200);

        double mean = get(SEA_LEVEL).stream()
                .mapToDouble(Double::doubleValue)
                .average()
                .orElseThrow();
        assertThat(get(WATER)).containsOnly(0.0625);
        assertThat(mean).isCloseTo(0.0625 * 7200 / 1026, within(1e-12));
    }

    @Test
    void theCaseSuppliesItsAtmosphereUntilAnInputIsSet() {
        initialize("world.yaml");
        bmi.update(NONE);
        List<Double> sunlit = get(SST);
        assertThat(get(SUNLIGHT)).allMatch(value -> value.isNaN());

        initialize("world.yaml");
        set(SUNLIGHT, Collections.nCopies(sunlit.size(), 0.0));
        bmi.update(NONE);
        List<Double> dark = get(SST);

        double cooler = 0;
        for (int face = 0; face < dark.size(); face++) {
            cooler += (sunlit.get(face) - dark.get(face)) / dark.size();
        }
        // About 170 W/m2 for an hour, into a top layer of about 1.5 km, and more where the sea is shallow.
        assertThat(cooler).isBetween(0.5e-4, 1e-3);
    }

    @Test
    void mistakesAreRefusedByNameAndChangeNothing() {
        initialize(Basin.CASE);
        updateUntil(60);

        assertThatThrownBy(() -> get("sea_surface_temperatur")).hasMessageContaining("did you mean " + SST);
        assertThatThrownBy(() -> set(SST, Collections.nCopies(FACES, 280.0))).hasMessageContaining("is an output");
        assertThatThrownBy(() -> set(WATER, List.of(0.0))).hasMessageContaining("INVALID_ARGUMENT");
        assertThatThrownBy(() -> set(WATER, Collections.nCopies(FACES, 1e9))).hasMessageContaining(WATER);
        assertThatThrownBy(() -> setFaces(FACES, FACES + 1)).hasMessageContaining("no face 16");
        assertThatThrownBy(() -> updateUntil(Double.NaN)).hasMessageContaining("NaN");
        assertThatThrownBy(() -> updateUntil(30)).hasMessageContaining("FAILED_PRECONDITION");
        assertThatThrownBy(() -> bmi.getGridSize(GRID.toBuilder().setGridId(1).build()))
                .hasMessageContaining("no grid 1");
        assertThatThrownBy(() -> initialize("../" + Basin.CASE)).hasMessageContaining("PERMISSION_DENIED");
        assertThatThrownBy(() -> initialize("")).hasMessageContaining("needs a case");
        assertThat(now()).isEqualTo(60);

        bmi.finalize(NONE);
        assertThatThrownBy(BmiTest::now).hasMessageContaining("call initialize");
    }

    private static void initialize(String caseFile) {
        bmi.initialize(InitializeRequest.newBuilder().setConfigFile(caseFile).build());
    }

    private static double now() {
        return bmi.getCurrentTime(NONE).getTime();
    }

    private static void updateUntil(double seconds) {
        bmi.updateUntil(GetTimeResponse.newBuilder().setTime(seconds).build());
    }

    private static GetVarRequest variable(String name) {
        return GetVarRequest.newBuilder().setName(name).build();
    }

    private static List<Double> get(String name) {
        return bmi.getValue(variable(name)).getValuesDouble().getValuesList();
    }

    private static void set(String name, List<Double> values) {
        bmi.setValue(SetValueRequest.newBuilder()
                .setName(name)
                .setValuesDouble(DoubleArrayMessage.newBuilder().addAllValues(values))
                .build());
    }

    /** Sets the water flux on a range of faces, in single precision. */
    private static void setFaces(int from, int to) {
        bmi.setValueAtIndices(SetValueAtIndicesRequest.newBuilder()
                .setName(WATER)
                .addAllIndices(LongStream.range(from, to).boxed().toList())
                .setValuesFloat(FloatArrayMessage.newBuilder().addAllValues(Collections.nCopies(to - from, 0.0625f)))
                .build());
    }
}
