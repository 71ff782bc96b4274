package org.spindrift.formats.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.spindrift.testing.Prerequisites.sharedData;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spindrift.formats.netcdf.NetcdfFile;
import org.spindrift.formats.netcdf.Variable;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Surface;

/** Files as their makers wrote them. */
class RealFilesTest {
    private static Grid grid(String name) {
        return GridFiles.read(sharedData(name).toString()).grid();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            grids/T42_grid.nc,                 SCRIP,          SPHERE,  8192, true
            grids/ll2.5deg_grid.nc,            SCRIP,          SPHERE, 10368, true
            grids/outCSne8.nc,                 SCRIP,          SPHERE,   384, true
            grids/ref_scrip_mpas_cell.nc,      SCRIP,          SPHERE,  7153, false
            grids/ne30pg3.grid.nc,             ESMF mesh,      SPHERE, 48600, true
            grids/ne4np4-esmf.nc,              ESMF mesh,      SPHERE,   936, true
            grids/outCSne30.ug,                UGRID,          SPHERE,  5400, true
            grids/geo_em_d01_polarstereo.nc,   WRF,            SPHERE, 39601, false
            meshes/fesom.mesh.diag.nc,         UGRID,          SPHERE,  5839, false
            meshes/pi-grid,                    FESOM,          SPHERE,  5839, false
            meshes/mpasMesh.nc,                MPAS,           SPHERE,  7153, false
            meshes/simplebox_hex7_map.nc,      UGRID,          PLANE,    810, false
            meshes/meander.msh,                Gmsh 4.1,       PLANE,   4354, false
            meshes/north_sea.msh,              Gmsh 2.2,       PLANE,  10920, false
            meshes/testmesh.gr3,               fort.14,        PLANE,    135, false
            adcirc/quarterannular/fort.14,     fort.14,        PLANE,     96, false
            adcirc/internal-overflow/fort.14,  fort.14,        PLANE,   4978, false
            adcirc/shinnecock/fort.14,         fort.14,        SPHERE,  5780, false
            adcirc/global-tide/fort.14,        fort.14,        SPHERE, 50859, false
            utbest/bahamas.14,                 fort.14,        PLANE,   1696, false
            forcing/era5_1995-07-14T12.nc,     CF rectilinear, SPHERE, 24885, false
            forcing/core2/t_10.1948.nc,        Gaussian,       SPHERE, 18048, true
            forcing/core2/ncar_rad.1948.nc,    Gaussian,       SPHERE, 18048, true
            """)
    void theFormatIsFoundFromTheContent(String name, String format, Surface surface, int cells, boolean global) {
        GridFile file = GridFiles.read(sharedData(name).toString());
        assertThat(file.format()).isEqualTo(format);
        assertThat(file.grid().surface()).isEqualTo(surface);
        assertThat(file.grid().size()).isEqualTo(cells);
        assertThat(Math.abs(Arrays.stream(file.grid().areas()).sum() - 4 * Math.PI) < 1e-11)
                .isEqualTo(global);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grids", "meshes", "weights", "forcing"})
    void everyVariableOfEveryNetcdfFileCanBeRead(String folder) throws IOException {
        List<Path> paths;
        try (Stream<Path> all = Files.walk(sharedData(folder))) {
            paths = all.filter(path -> path.toString().matches(".*\\.(nc|ug)")).toList();
        }
        assertThat(paths).isNotEmpty();
        for (Path path : paths) {
            try (NetcdfFile file = NetcdfFile.open(path)) {
                assertThat(file.unreadable()).isEmpty();
                for (Variable variable : file.variables()) {
                    assertThat(variable.read().length).isEqualTo(variable.size());
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "grids/test_sph_3x3_scrip.nc, grids/test_sph_3x3_esmf.nc",
        "grids/test_sph_3x3_scrip.nc, grids/test_sph_3x3_ugrid.nc",
        "meshes/mpasMesh.nc, grids/ref_scrip_mpas_cell.nc",
        "meshes/pi-grid, meshes/fesom.mesh.diag.nc"
    })
    void oneMeshInTwoFormatsHasTheSameCells(String first, String second) {
        assertArrayEquals(grid(first).areas(), grid(second).areas(), 1e-14);
    }

    @ParameterizedTest
    @CsvSource({"grids/ne30pg3.grid.nc, elementArea", "grids/outCSne8.nc, grid_area"})
    void areasAreThoseThatTheMakerStored(String name, String variable) {
        try (NetcdfFile file = NetcdfFile.open(sharedData(name))) {
            assertArrayEquals(file.variable(variable).read(), grid(name).areas(), 1e-12);
        }
    }

    @Test
    void masksAreRead() {
        assertThat(grid("grids/test_sph_3x3_scrip.nc").mask())
                .containsExactly(true, false, true, true, true, true, false, true, false, true);
    }

    /** A polar stereographic cell of side 30 km, true at 76N, has the side 30 km (1 + sin lat) / (1 + sin 76). */
    @Test
    void inferredWrfCellsHaveTheAreasOfTheirProjection() {
        Grid grid = grid("grids/geo_em_d01_polarstereo.nc");
        double[] latitudes = grid.centres().y();
        for (int cell = 0; cell < grid.size(); cell += 7) {
            double side =
                    30.0 / 6370 * (1 + Math.sin(Math.toRadians(latitudes[cell]))) / (1 + Math.sin(Math.toRadians(76)));
            assertThat(grid.area(cell)).isCloseTo(side * side, withinPercentage(0.5));
        }
    }

    @Test
    void theGaussianShorthandHasTheLatitudesOfT42() {
        double[] stored = grid("grids/T42_grid.nc").centres().y();
        double[] computed = GridFiles.read("F32").grid().centres().y();
        for (int cell = 0; cell < stored.length; cell += 128) {
            assertThat(computed[cell]).isCloseTo(-stored[cell], within(1e-5));
        }
    }
}
