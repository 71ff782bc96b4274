package org.spindrift.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.spindrift.cli.Invocation.done;
import static org.spindrift.testing.Prerequisites.sharedData;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.testing.NetcdfTools;

/** The regrid commands against MOAB's weights, and against the real CDO and NCO. */
class RegridPeersTest {
    @TempDir
    Path folder;

    private static Object grid(String name) {
        return name.contains("/") ? sharedData(name) : name;
    }

    /** Returns the largest difference between two files' weights; a link that one lacks counts as zero there. */
    private static double largestDifference(Path first, Path second, String values, String rows, String columns) {
        Map<Long, Double> differences = new HashMap<>();
        for (Path path : new Path[] {first, second}) {
            try (NetcdfFile file = NetcdfFile.open(path)) {
                double[] weights = file.variable(values).read();
                int[] to = file.variable(rows).readInts(0);
                int[] from = file.variable(columns).readInts(0);
                assertThat(weights.length).isGreaterThan(1000);
                for (int link = 0; link < weights.length; link++) {
                    differences.merge(
                            to[link] * 1_000_003L + from[link],
                            path.equals(first) ? weights[link] : -weights[link],
                            Double::sum);
                }
            }
        }
        return differences.values().stream().mapToDouble(Math::abs).max().orElseThrow();
    }

    private double[] read(String name, String variable) {
        try (NetcdfFile file = NetcdfFile.open(folder.resolve(name))) {
            return file.variable(variable).read();
        }
    }

    @Test
    void weightsEqualThoseOfMoab() {
        Path theirs = sharedData("weights/mapNE20_FV15.nc");
        Path ours = folder.resolve("map.nc");
        done("regrid", "weights", theirs + ":src", theirs + ":dst", "-o", ours);
        assertThat(largestDifference(theirs, ours, "S", "row", "col")).isLessThan(1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "grids/T42_grid.nc, grids/ll2.5deg_grid.nc",
        "grids/T42_grid.nc, grids/outCSne8.nc",
        "grids/outCSne8.nc, grids/ref_scrip_mpas_cell.nc",
        "grids/ref_scrip_mpas_cell.nc, grids/ll2.5deg_grid.nc",
        "forcing/core2/t_10.1948.nc, grids/outCSne8.nc",
        "forcing/core2/t_10.1948.nc, forcing/era5_1995-07-14T12.nc",
        "forcing/era5_1995-07-14T12.nc, grids/ref_scrip_mpas_cell.nc",
        "grids/outCSne8.nc, r72x37"
    })
    void weightsAgreeWithCdoGencon(String source, String destination) {
        new NetcdfTools(folder).run("cdo", "-s", "gencon," + grid(destination), "-const,1," + grid(source), "cdo.nc");
        Path ours = folder.resolve("ours.nc");
        done(
                "regrid",
                "weights",
                grid(source),
                grid(destination),
                "-o",
                ours,
                "--format",
                "scrip",
                "--norm",
                "fracarea");
        assertThat(largestDifference(folder.resolve("cdo.nc"), ours, "remap_matrix", "dst_address", "src_address"))
                .isLessThan(1e-9);
    }

    /** CDO would compute weights of its own if it disliked ours, and the other methods would show that. */
    @ParameterizedTest
    @CsvSource({
        "conservative, r20x10", "conservative, grids/outCSne8.nc", "conservative2, r20x10",
        "bilinear, grids/outCSne8.nc", "smooth, r20x10", "nearest, r20x10"
    })
    void cdoAndNcoApplyOurWeightsAsWeDo(String method, String destination) {
        NetcdfTools tools = new NetcdfTools(folder);
        tools.run("cdo", "-s", "-f", "nc", "-b", "F64", "random,r24x12", "in.nc");
        Path input = folder.resolve("in.nc");
        for (String format : new String[] {"esmf", "scrip"}) {
            Path map = folder.resolve(format + ".nc");
            done("regrid", "weights", input, grid(destination), "-o", map, "--format", format, "--method", method);
            done("regrid", "apply", map, input, "-o", folder.resolve("ours.nc"));
            tools.run("ncks", "-O", "--map=" + map, "in.nc", "nco.nc");
            assertArrayEquals(read("nco.nc", "random"), read("ours.nc", "random"), 1e-14);
        }
        assertThat(tools.run("cdo", "remap," + grid(destination) + ",scrip.nc", "in.nc", "cdo.nc"))
                .doesNotContainIgnoringCase("not used");
        assertArrayEquals(read("cdo.nc", "random"), read("ours.nc", "random"), 1e-14);
    }

    @Test
    void missingValuesThatDifferByRecordAreTreatedAsCdoTreatsThem() {
        NetcdfTools tools = new NetcdfTools(folder);
        tools.run("cdo", "-s", "-b", "F64", "setrtomiss,270,285", sharedData("forcing/core2/t_10.1948.nc"), "in.nc");
        tools.run("cdo", "-s", "remapcon,r30x15", "in.nc", "cdo.nc");
        done("regrid", "weights", folder.resolve("in.nc"), "r30x15", "-o", folder.resolve("map.nc"));
        done("regrid", "apply", folder.resolve("map.nc"), folder.resolve("in.nc"), "-o", folder.resolve("ours.nc"));
        assertThat(read("ours.nc", "T_10_MOD")).contains(Double.NaN);
        assertArrayEquals(read("cdo.nc", "T_10_MOD"), read("ours.nc", "T_10_MOD"), 1e-9);
        assertThat(tools.run("cdo", "-s", "sinfo", "ours.nc")).contains("lonlat", "(30x15)", "5 steps");
    }

    @Test
    void packedValuesAreTreatedAsCdoTreatsThem() {
        Path era5 = sharedData("forcing/era5_1995-07-14T12.nc");
        new NetcdfTools(folder).run("cdo", "-s", "-b", "F64", "remapcon,r72x36", era5, "cdo.nc");
        done("regrid", "weights", era5, "r72x36", "--norm", "fracarea", "-o", folder.resolve("map.nc"));
        done("regrid", "apply", folder.resolve("map.nc"), era5, "-o", folder.resolve("ours.nc"));
        // Half a unit of single precision at 300 K.
        assertArrayEquals(read("cdo.nc", "t2m"), read("ours.nc", "t2m"), 1.6e-5);
    }

    @Test
    void aFileWithoutCoordinatesIsMatchedBySizeAsNcoDoes() {
        Path vortex = sharedData("grids/outCSne30_vortex.nc");
        done("regrid", "weights", sharedData("grids/outCSne30.ug"), "r36x18", "-o", folder.resolve("map.nc"));
        done("regrid", "apply", folder.resolve("map.nc"), vortex, "-o", folder.resolve("ours.nc"));
        new NetcdfTools(folder).run("ncks", "--map=map.nc", vortex, "nco.nc");
        assertArrayEquals(read("nco.nc", "psi"), read("ours.nc", "psi"), 1e-14);
    }
}
