package org.spindrift.formats.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindrift.config.InputException;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Method;
import org.spindrift.regrid.Normalization;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.Surface;
import org.spindrift.testing.NetcdfTools;

class GridsAsTheyComeTest {
    private static final String DEGREES = "lon:units = \"degrees_east\"; lat:units = \"degrees_north\";";

    @TempDir
    Path folder;

    private GridFile read(String cdl) {
        return GridFiles.read(new NetcdfTools(folder).generate("grid.nc", cdl).toString());
    }

    private static String list(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count)
                .mapToDouble(value)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(", "));
    }

    /** Regrids a field that has no symmetry, so that the result tells where every cell is. */
    private static double[] fingerprint(Grid grid) {
        Points centres = grid.centres();
        double[] field = new double[grid.size()];
        Arrays.setAll(field, cell -> Math.sin(Math.toRadians(centres.x()[cell] + 10)) + centres.y()[cell] / 50);
        return Method.CONSERVATIVE
                .weights(grid, GridFiles.read("r7x5").grid(), Normalization.DESTAREA, 1)
                .apply(field);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 | 0, 90, 180, 270       | 60, 0, -60 |                                |
            4 | -180, -90, 0, 90      | -60, 0, 60 |                                |
            4 | 180, -90, 0, 90       | -60, 0, 60 |                                |
            4 | 270, 180, 90, 0       | -60, 0, 60 |                                |
            5 | 0, 90, 180, 270, 360  | -60, 0, 60 |                                |
            4 | 0, 90, 180, 270       | 60, 0, -60 | double b(lat, two); lat:bounds = "b"; | b = 90, 30, 30, -30, -30, -90;
            4 | 0, 90, 180, 270       | 60, 0, -60 | double b(lat, two); lat:bounds = "b"; | b = 30, 90, -30, 30, -90, -30;
            4 | 0, 90, 180, 270       | -60, 0, 60 | double b(two, lat); lat:bounds = "b"; | b = -90, -30, 30, -30, 30, 90;
            4 | 0, 90, 180, 270       | -60, 0, 60 | double b(four); lat:edges = "b";      | b = -90, -30, 30, 90;
            4 | 0, 90, 180, 270       | -60, 0, 60 | double lon_bnds(lon, two);            | lon_bnds = 315, 45, 45, 135, 135, 225, 225, 315;
            4 | 0, 90, 180, 270       | -60, 0, 60 | lat:bounds = "absent";                |
            """)
    void anyOrderRangeOrBoundsOfTheAxesGivesTheCleanResult(
            int columns, String lon, String lat, String more, String data) {
        Grid clean = Grid.rectilinear(Surface.SPHERE, new double[] {0, 90, 180, 270}, new double[] {-60, 0, 60});
        GridFile file = read("dimensions: two = 2; four = 4; lat = 3; lon = " + columns
                + "; variables: double lon(lon), lat(lat);" + DEGREES + (more == null ? "" : more) + "data: lon = "
                + lon + "; lat = " + lat + ";" + (data == null ? "" : data));
        assertArrayEquals(fingerprint(clean), fingerprint(file.grid()), 1e-14);
    }

    @ParameterizedTest
    @CsvSource({"degrees, 10", "degrees, 12", "radians, 10"})
    void singlePrecisionAxesGiveTheCellsThatWereMeant(String units, int perDegree) {
        double unit = units.equals("radians") ? Math.PI / 180 : 1;
        IntToDoubleFunction lon = i -> 350 + (i + 0.5) / perDegree;
        IntToDoubleFunction lat = j -> 90 - (double) j / perDegree;
        Grid grid = read("dimensions: lon = 50; lat = 40; variables: float lon(lon), lat(lat); lon:units = \"" + units
                        + "\"; lat:units = \"" + units + "\"; data: lon = " + list(50, i -> unit * lon.applyAsDouble(i))
                        + "; lat = " + list(40, j -> unit * lat.applyAsDouble(j)) + ";")
                .grid();
        Grid clean = Grid.rectilinear(
                Surface.SPHERE,
                IntStream.range(0, 50).mapToDouble(lon).toArray(),
                IntStream.range(0, 40).mapToDouble(lat).toArray());
        for (int cell = 0; cell < clean.size(); cell++) {
            assertThat(grid.area(cell) / clean.area(cell)).isCloseTo(1, within(1e-11));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"r8x4", "r8x5", "r6x3", "global_45", "F4", "n4", "N4", "t21grid", "t62grid"})
    void shorthandsMeanWhatTheyMeanToCdo(String name) {
        new NetcdfTools(folder).run("cdo", "-s", "-f", "nc", "const,1," + name, "cdo.nc");
        Grid theirs = GridFiles.read(folder.resolve("cdo.nc").toString()).grid();
        Grid ours = GridFiles.read(name).grid();
        assertArrayEquals(theirs.centres().x(), ours.centres().x(), 1e-12);
        assertArrayEquals(theirs.centres().y(), ours.centres().y(), 1e-12);
        assertArrayEquals(theirs.areas(), ours.areas(), 1e-13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"r0x10", "r999999x999999", "r99999999999x1", "global_0", "global_50", "F0"})
    void anImpossibleShorthandIsRefused(String name) {
        assertThatThrownBy(() -> GridFiles.read(name))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(name + ": ");
    }

    @ParameterizedTest
    @CsvSource({"-162, 39.25", "10, -30", "180, 5"})
    void aRotatedPoleGridLiesWhereCdoPutsIt(double poleLongitude, double poleLatitude) throws Exception {
        Files.writeString(
                folder.resolve("rotated.txt"),
                """
                gridtype = projection
                xsize = 6
                ysize = 5
                xunits = "degrees"
                yunits = "degrees"
                xfirst = -10
                xinc = 4
                yfirst = -6
                yinc = 4
                grid_mapping_name = rotated_latitude_longitude
                """ + "grid_north_pole_longitude = " + poleLongitude + "\ngrid_north_pole_latitude = " + poleLatitude
                        + "\n");
        NetcdfTools tools = new NetcdfTools(folder);
        tools.run("cdo", "-s", "-f", "nc", "const,1,rotated.txt", "rotated.nc");
        tools.run("cdo", "-s", "setgridtype,curvilinear", "rotated.nc", "explicit.nc");
        GridFile rotated = GridFiles.read(folder.resolve("rotated.nc").toString());
        GridFile explicit = GridFiles.read(folder.resolve("explicit.nc").toString());
        assertThat(rotated.format()).isEqualTo("rotated pole");
        assertThat(explicit.format()).isEqualTo("CF curvilinear");
        // CDO stores the corners in single precision.
        assertArrayEquals(fingerprint(explicit.grid()), fingerprint(rotated.grid()), 1e-6);
    }

    @Test
    void anUnstructuredGridInRadiansTakesItsBounds() {
        GridFile icon = read("""
                dimensions: ncells = 2; nv = 3;
                variables: double clon(ncells), clat(ncells), clon_bnds(ncells, nv), clat_bnds(ncells, nv);
                  clon:standard_name = "longitude"; clon:units = "radian"; clon:bounds = "clon_bnds";
                  clat:standard_name = "latitude"; clat:units = "radian"; clat:bounds = "clat_bnds";
                data: clon = 0.8, 0.8; clat = 0.6, -0.6;
                  clon_bnds = 0, 1.5707963267948966, 0, 0, 1.5707963267948966, 3;
                  clat_bnds = 0, 0, 1.5707963267948966, 0, 0, -1.5707963267948966;
                """);
        assertThat(icon.format()).isEqualTo("CF unstructured");
        assertArrayEquals(new double[] {Math.PI / 2, Math.PI / 2}, icon.grid().areas(), 1e-14);
    }

    @Test
    void pointsAroundTheGlobeGetCellsThatTileIt() {
        Random random = new Random(3);
        Grid grid = read("dimensions: n = 500; variables: double lon(n), lat(n);" + DEGREES + "data: lon = "
                        + list(500, i -> 360 * random.nextDouble()) + "; lat = "
                        + list(500, i -> Math.toDegrees(Math.asin(2 * random.nextDouble() - 1))) + ";")
                .grid();
        double[] ones = new double[grid.size()];
        Arrays.fill(ones, 1);
        double[] cover = Method.CONSERVATIVE
                .weights(grid, GridFiles.read("r36x18").grid(), Normalization.DESTAREA, 1)
                .apply(ones);
        assertThat(Arrays.stream(cover)).allMatch(share -> Math.abs(share - 1) < 1e-12);
    }

    @Test
    void aRegionalLatticeOfPointsGetsWholeCellsAtItsRimToo() {
        Grid grid =
                read("dimensions: n = 600; variables: double x(n), y(n); x:units = \"km\"; y:units = \"km\"; data: x = "
                                + list(600, i -> 2.0 * (i % 30)) + "; y = " + list(600, i -> 3.0 * Math.floorDiv(i, 30))
                                + ";")
                        .grid();
        assertThat(Arrays.stream(grid.areas())).allMatch(area -> Math.abs(area - 6e6) < 1e-4);
    }

    @Test
    void aPointThatRoundingCarriedPastThePoleIsOnIt() {
        Grid grid = read("dimensions: n = 6; variables: double lon(n), lat(n);" + DEGREES
                        + "data: lon = 0, 90, 180, 270, 0, 0; lat = 0, 0, 0, 0, 90.00000000000006, -90;")
                .grid();
        assertThat(Arrays.stream(grid.areas())).allMatch(area -> Math.abs(area - 4 * Math.PI / 6) < 1e-12);
    }

    @Test
    void pointsThatOutlineNoCellsAreRefusedByName() {
        String points = "dimensions: n = 4; variables: double lon(n), lat(n);" + DEGREES + "data: ";
        assertThatThrownBy(() -> read(points + "lon = 0, 5, 360, 3; lat = 1, 2, 1, 9;"))
                .hasMessageContainingAll("point 0", "same place as point 2");
        assertThatThrownBy(() -> read(points + "lon = 0, 1, 2, 3; lat = 0, 0, 0, 0;"))
                .hasMessageContaining("along a line");
    }

    @Test
    void aStaggeredFileGivesItsMainGridAndAnyOtherByName() {
        GridFile main = read("""
                dimensions: j = 2; i = 3; iu = 2;
                variables: double lon_u(j, iu), lat_u(j, iu), lon_rho(j, i), lat_rho(j, i); float u(j, iu), h(j, i), zeta(j, i);
                  lon_u:units = "degree_east"; lat_u:units = "degree_north"; lon_rho:units = "degree_east"; lat_rho:units = "degree_north";
                data: lon_u = 0.5, 1.5, 0.6, 1.6; lat_u = 0, 0, 1, 1; lon_rho = 0, 1, 2, 0.1, 1.1, 2.1; lat_rho = 0, 0, 0, 1, 1, 1;
                  h = 1, 0, _, 1, 1, 1;
                """);
        assertThat(main.grid().shape()).containsExactly(3, 2);
        assertThat(main.notes()).anyMatch(note -> note.contains("2 grids"));
        Path path = folder.resolve("grid.nc");
        assertThat(GridFiles.read(path + ":u").grid().shape()).containsExactly(2, 2);
        assertThat(GridFiles.masked(main, new GridName(path, ""), "h").grid().mask())
                .containsExactly(true, false, false, true, true, true);
        try (NetcdfFile file = NetcdfFile.open(path)) {
            assertThat(GridFiles.gridOf(file, file.variable("zeta"))).isEqualTo(main.grid());
        }
    }

    @Test
    void anglesWithoutUnitsAreRefusedOnlyWhenTheyCouldBeRadians() {
        String scrip = """
                dimensions: grid_size = 1; grid_corners = 3;
                variables: double grid_corner_lon(grid_size, grid_corners), grid_corner_lat(grid_size, grid_corners);
                data: grid_corner_lon = 0, 90, 0; grid_corner_lat = 0, 0, 90;
                """;
        assertThat(read(scrip).grid().area(0)).isCloseTo(Math.PI / 2, within(1e-14));
        assertThatThrownBy(() -> read(scrip.replace("90", "1"))).hasMessageContaining("degrees or radians");
        assertThatThrownBy(
                        () -> read(
                                "dimensions: lon = 2; lat = 2; variables: double lon(lon), lat(lat); data: lon = 0, 3; lat = -1, 1;"))
                .hasMessageContaining("degrees or radians");
    }

    @Test
    void aFaultOfTheCellsNamesTheFileAndThePlace() {
        assertThatThrownBy(() -> read("dimensions: lon = 3; lat = 3; variables: double lon(lon), lat(lat);" + DEGREES
                        + "data: lon = 0, 1, 2; lat = 0, 2, 1;"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("grid.nc", "latitude 2");
    }
}
