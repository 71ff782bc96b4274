package org.spindrift.formats.netcdf;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindrift.config.InputException;
import org.spindrift.testing.NetcdfTools;

class NetcdfFileTest {
    private static final String SAMPLE = """
            dimensions: time = UNLIMITED; x = 3; letters = 5;
            variables:
              short packed(time, x); packed:scale_factor = 0.5; packed:add_offset = 10.;
                packed:_FillValue = -32767s; packed:missing_value = 99s, 98s; packed:units = "°C";
              float plain(time, x); plain:missing_value = -1e34; plain:valid_max = 100.f;
              byte counts(x); counts:_Unsigned = "true";
              short ncep(x); ncep:scale_factor = 0.01f; ncep:add_offset = 500.f; ncep:valid_range = 150.f, 400.f;
              int scalar; char name(letters); :title = "sample";
            data:
              packed = 2, _, 4, 99, 98, -6; plain = 1.5, -1e34, _, 101, 5, 6; counts = -1, 1, -127;
              ncep = -20000, -30000, 0; scalar = 7; name = "sea";
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"classic", "nc6", "cdf5", "nc4", "nc7"})
    void everyKindOfFileGivesUnpackedValuesWithMissingOnesAsNan(String kind) {
        try (NetcdfFile file = NetcdfFile.open(new NetcdfTools(folder).generate("a.nc", kind, SAMPLE))) {
            assertArrayEquals(
                    new double[] {11, NaN, 12, NaN, NaN, 7},
                    file.variable("packed").read());
            assertArrayEquals(new double[] {NaN, 5, 6}, file.variable("plain").readRecord(1));
            assertArrayEquals(
                    new double[] {1.5, NaN, NaN}, file.variable("plain").readRecord(0));
            assertArrayEquals(
                    new double[] {255, 1, 129}, file.variable("counts").read());
            assertArrayEquals(
                    new double[] {300, 200, NaN}, file.variable("ncep").read(), 1e-4);
            assertThat(file.variable("scalar").readInts(0)).containsExactly(7);
            assertThat(file.variable("name").readText()).isEqualTo("sea");
            assertThat(file.variable("packed").text("units")).isEqualTo("°C");
            assertThat(file.attributes().text("title")).hasValue("sample");
            assertThat(file.dimensions()).contains(new Dimension("time", 2, true));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cdf5", "nc4"})
    void wideAndUnsignedIntegersKeepTheirValues(String kind) {
        Path path = new NetcdfTools(folder).generate("a.nc", kind, """
                dimensions: x = 2;
                variables: uint64 big(x); big:_FillValue = 7ULL; ushort small(x); small:_FillValue = 65000US;
                data: big = 5000000000, _; small = 60000, _;
                """);
        try (NetcdfFile file = NetcdfFile.open(path)) {
            assertArrayEquals(new double[] {5e9, NaN}, file.variable("big").read());
            assertArrayEquals(new double[] {60000, NaN}, file.variable("small").read());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "nc4"})
    void anyRunOfValuesCanBeRead(String kind) {
        double[] all = IntStream.range(0, 24).asDoubleStream().toArray();
        String values = Arrays.toString(all).replaceAll("[\\[\\]]|\\.0", "");
        String cdl = "dimensions: t = UNLIMITED; y = 3; x = 1; z = 2; variables: byte v(t, y, x, z); data: v = "
                + values + ";";
        try (NetcdfFile file = NetcdfFile.open(new NetcdfTools(folder).generate("a.nc", kind, cdl))) {
            for (int first = 0; first < all.length; first++) {
                for (int end = first; end <= all.length; end++) {
                    double[] run = new double[end - first];
                    file.variable("v").read(first, run);
                    assertArrayEquals(Arrays.copyOfRange(all, first, end), run);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "nc6", "cdf5", "nc4"})
    void aTruncatedFileIsRefusedOnOpening(String kind) throws IOException {
        byte[] whole = Files.readAllBytes(new NetcdfTools(folder).generate("a.nc", kind, SAMPLE));
        for (int length : new int[] {whole.length - 4, whole.length * 19 / 20}) {
            Path cut = Files.write(folder.resolve("cut.nc"), Arrays.copyOf(whole, length));
            assertThatThrownBy(() -> NetcdfFile.open(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("cut.nc", "cut short");
        }
    }

    @Test
    void aDamagedHeaderIsAnInputErrorAndNeverACrash() throws IOException {
        byte[] whole = Files.readAllBytes(new NetcdfTools(folder).generate("a.nc", "cdf5", SAMPLE));
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 500; trial++) {
            byte[] damaged = whole.clone();
            damaged[4 + random.nextInt(whole.length - 4)] = (byte) random.nextInt();
            try (NetcdfFile file = NetcdfFile.open(Files.write(folder.resolve("damaged.nc"), damaged))) {
                file.variables().forEach(Variable::read);
            } catch (InputException expected) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(100);
    }

    @Test
    void deflatedChunksAreReadAndSzipIsRefusedRatherThanSkipped() {
        NetcdfTools tools = new NetcdfTools(folder);
        tools.run("cdo", "-s", "-f", "nc4", "-z", "zip", "const,3,r64x32", "zip.nc");
        tools.generate(
                "szip.nc",
                "nc4",
                "dimensions: x = 64; variables: float v(x); v:_Filter = \"4,32,8\"; v:_ChunkSizes = 64;");
        try (NetcdfFile file = NetcdfFile.open(folder.resolve("zip.nc"))) {
            assertThat(file.variable("const").read()).hasSize(64 * 32).containsOnly(3);
        }
        assertThatThrownBy(() -> NetcdfFile.open(folder.resolve("szip.nc"))).hasMessageContainingAll("SZIP", "nccopy");
    }

    @Test
    void neitherNcmlNorAUrlIsFollowed() throws IOException {
        Path real = new NetcdfTools(folder).generate("a.nc", SAMPLE);
        Path ncml = Files.writeString(
                folder.resolve("b.ncml"),
                "<netcdf xmlns='http://www.unidata.ucar.edu/namespaces/netcdf/ncml-2.2' location='" + real + "'/>");
        assertThatThrownBy(() -> NetcdfFile.open(ncml)).hasMessageContaining("is not a NetCDF file");
        assertThatThrownBy(() -> NetcdfFile.open(Path.of("file://" + real))).hasMessageContaining("local files only");
        assertThatThrownBy(() -> NetcdfFile.open(folder)).hasMessageContaining("is a folder");
    }

    @Test
    void aMissingVariableIsNamedWithThoseThatExist() {
        try (NetcdfFile file = NetcdfFile.open(new NetcdfTools(folder).generate("a.nc", SAMPLE))) {
            assertThatThrownBy(() -> file.variable("sst")).hasMessageContainingAll("a.nc", "sst", "packed, plain");
        }
    }
}
