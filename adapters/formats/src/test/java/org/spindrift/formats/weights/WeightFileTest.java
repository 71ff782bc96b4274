package org.spindrift.formats.weights;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.spindrift.testing.Prerequisites.sharedData;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.spindrift.config.InputException;
import org.spindrift.formats.grid.GridFiles;
import org.spindrift.formats.weights.WeightFileWriter.Side;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Method;
import org.spindrift.regrid.Normalization;
import org.spindrift.regrid.Weights;
import org.spindrift.testing.NetcdfTools;

class WeightFileTest {
    private final Grid source = GridFiles.read("r12x6").grid();
    private final Grid destination = GridFiles.read("r5x4").grid();
    private final Weights weights = Method.CONSERVATIVE.weights(source, destination, Normalization.FRACAREA, 1);

    @TempDir
    Path folder;

    private Path write(WeightFormat format) {
        Path path = folder.resolve("map.nc");
        new WeightFileWriter(format, Method.CONSERVATIVE, new Side("a", source), new Side("b", destination))
                .write(path, weights, 2);
        return path;
    }

    @ParameterizedTest
    @EnumSource
    void bothLayoutsKeepEveryBit(WeightFormat format) {
        WeightFile file = WeightFile.read(write(format), source, destination);
        Weights back = file.weights();
        assertThat(file.format()).isEqualTo(format);
        assertThat(back.normalization()).isEqualTo(Normalization.FRACAREA);
        assertThat(back.values()).isEqualTo(weights.values());
        assertThat(back.columns()).isEqualTo(weights.columns());
        assertThat(back.rowStarts()).isEqualTo(weights.rowStarts());
        assertThat(back.coverage().orElseThrow().sourceAreas()).containsExactly(source.areas());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            r5x4      | r12x6 | another source grid: it has 12 x 6 cells, not 5 x 4
            r6x12     | r5x4  | another source grid: it has 12 x 6 cells, not 6 x 12
            global_30 | r5x4  | another source grid: its cell 0 (counted from 0) is at (0.0000, -75.0000), not (-165.0000, -75.0000)
            r12x6     | r5x5  | another destination grid
            """)
    void weightsForOtherGridsAreRefused(String from, String to, String message) {
        Path path = write(WeightFormat.ESMF);
        assertThatThrownBy(() -> WeightFile.read(
                        path, GridFiles.read(from).grid(), GridFiles.read(to).grid()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("map.nc", message);
    }

    @Test
    void weightsThatReadAMaskedCellAreRefused() {
        boolean[] mask = source.mask();
        mask[17] = false;
        assertThatThrownBy(() -> WeightFile.read(write(WeightFormat.SCRIP), source.withMask(mask), destination))
                .hasMessageContainingAll("source cell 17", "masked");
    }

    @Test
    void aCoupledRunTakesConservativeWeightsOnly() {
        WeightsCache store = new WeightsCache(folder, 0);
        Path path = write(WeightFormat.ESMF);
        assertThat(store.read(path.toString(), source, destination).values()).isEqualTo(weights.values());
        new WeightFileWriter(WeightFormat.ESMF, Method.BILINEAR, new Side("a", source), new Side("b", destination))
                .write(path, Method.BILINEAR.weights(source, destination, Normalization.FRACAREA, 1), 1);
        assertThatThrownBy(() -> store.read(path.toString(), source, destination))
                .hasMessageContaining("interpolate");
    }

    @Test
    void bareWeightsNeedTheirGridsAndMustFitThem() {
        String bare =
                "dimensions: n_s = 2; variables: double S(n_s); int row(n_s), col(n_s); data: S = 0.25, 0.75; row = 1, 1; col = ";
        Path path = new NetcdfTools(folder).generate("bare.nc", bare + "1, 72;");
        double[] values = new double[72];
        Arrays.setAll(values, cell -> cell);
        assertThat(WeightFile.read(path, source, destination).weights().apply(values)[0])
                .isEqualTo(0.75 * 71);
        assertThatThrownBy(() -> WeightFile.read(path)).hasMessageContaining("--grids");
        Path beyond = new NetcdfTools(folder).generate("beyond.nc", bare + "1, 73;");
        assertThatThrownBy(() -> WeightFile.read(beyond, source, destination))
                .hasMessageContaining("col is 73 for link 1");
    }

    @ParameterizedTest
    @CsvSource({"gencon, CONSERVATIVE", "genbil, BILINEAR"})
    void weightsFromCdoPassTheCheckAndAgreeWithOurs(String operator, Method method) {
        new NetcdfTools(folder).run("cdo", "-s", operator + ",r5x4", "-const,1,r12x6", "cdo.nc");
        double[] values = source.centres().y();
        assertArrayEquals(
                method.weights(source, destination, Normalization.FRACAREA, 1).apply(values),
                WeightFile.read(folder.resolve("cdo.nc"), source, destination)
                        .forValues(true)
                        .apply(values),
                1e-10);
    }

    @Test
    void aHighOrderMapFromTempestRemapKeepsConstants() {
        Weights high = WeightFile.read(sharedData("weights/outCS5ICOD5_map.nc")).weights();
        double[] ones = new double[150];
        Arrays.fill(ones, 1);
        assertThat(Arrays.stream(high.apply(ones))).hasSize(252).allMatch(value -> Math.abs(value - 1) < 1e-12);
    }
}
