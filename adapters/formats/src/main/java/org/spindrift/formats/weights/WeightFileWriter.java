package org.spindrift.formats.weights;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.spindrift.formats.grid.CellNames;
import org.spindrift.formats.netcdf.DataType;
import org.spindrift.formats.netcdf.Dimension;
import org.spindrift.formats.netcdf.NetcdfLayout;
import org.spindrift.formats.netcdf.NetcdfWriter;
import org.spindrift.regrid.Coverage;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Method;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.Surface;
import org.spindrift.regrid.Weights;

/** Writes weights with both of their grids, so that CDO, NCO and ESMF can use them. */
public final class WeightFileWriter {
    static final String VERSION_ATTRIBUTE = "spindrift_weights_version";
    static final int VERSION = 1;

    private static final int BLOCK = 1 << 15;

    private final WeightFormat format;
    private final Method method;
    private final Side source;
    private final Side destination;

    /** A grid, and the name that the user knows it by. */
    public record Side(String name, Grid grid) {}

    public WeightFileWriter(WeightFormat format, Method method, Side source, Side destination) {
        this.format = format;
        this.method = method;
        this.source = source;
        this.destination = destination;
    }

    /**
     * Writes the file.
     *
     * @param weights with at least one link, and with their coverage
     * @param threads more than 1 writes the grids beside the links
     */
    public void write(Path path, Weights weights, int threads) {
        Coverage coverage = weights.coverage().orElseThrow();
        NetcdfLayout layout = new NetcdfLayout();
        describe(layout.global(), weights);
        declareGrid(layout, format.source(), source.grid());
        declareGrid(layout, format.destination(), destination.grid());
        declareLinks(layout, weights.size());
        try (NetcdfWriter writer = NetcdfWriter.create(path, layout)) {
            Runnable larger = () -> writeGrid(writer, format.destination(), destination.grid());
            CompletableFuture<Void> beside = threads > 1
                    ? CompletableFuture.runAsync(larger)
                    : CompletableFuture.runAsync(larger, Runnable::run);
            writeGrid(writer, format.source(), source.grid());
            writeLinks(writer, weights);
            writer.write(format.source().area(), coverage.sourceAreas());
            writer.write(format.source().fraction(), coverage.sourceFractions());
            writer.write(format.destination().area(), coverage.destinationAreas());
            writer.write(format.destination().fraction(), coverage.destinationFractions());
            beside.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }

    private void describe(NetcdfLayout.AttributeList global, Weights weights) {
        global.text("title", "Spindrift regridding weights")
                .text("normalization", weights.normalization().name().toLowerCase(Locale.ROOT))
                .text("map_method", mapMethod())
                .text("conventions", format.conventions);
        if (format == WeightFormat.SCRIP) {
            global.text("source_grid", source.name()).text("dest_grid", destination.name());
        } else {
            global.text("domain_a", source.name())
                    .text("domain_b", destination.name())
                    .text("grid_file_src", source.name())
                    .text("grid_file_dst", destination.name())
                    .text("ESMF_regrid_method", esmfMethod());
        }
        global.text("spindrift_method", method.name().toLowerCase(Locale.ROOT)).integer(VERSION_ATTRIBUTE, VERSION);
    }

    /** Other tools know a method by these words; ESMF calls every interpolation bilinear. */
    private String mapMethod() {
        return switch (method) {
            case CONSERVATIVE, CONSERVATIVE2 -> "Conservative remapping";
            case NEAREST -> format == WeightFormat.SCRIP ? "Nearest neighbor" : "Bilinear remapping";
            default -> "Bilinear remapping";
        };
    }

    private String esmfMethod() {
        return switch (method) {
            case CONSERVATIVE -> "First-order Conservative";
            case CONSERVATIVE2 -> "Second-order Conservative";
            case NEAREST -> "Nearest source to destination";
            default -> "Bilinear";
        };
    }

    private static void declareGrid(NetcdfLayout layout, CellNames names, Grid grid) {
        boolean sphere = grid.surface() == Surface.SPHERE;
        String units = sphere ? "degrees" : "m";
        Dimension cells = layout.dimension(names.cells(), grid.size());
        Dimension corners = layout.dimension(names.corners(), grid.maxCorners());
        layout.variable(names.shape(), DataType.INT, layout.dimension(names.rank(), grid.shape().length));
        layout.variable(names.centreY(), DataType.DOUBLE, cells).text("units", units);
        layout.variable(names.centreX(), DataType.DOUBLE, cells).text("units", units);
        layout.variable(names.cornerY(), DataType.DOUBLE, cells, corners).text("units", units);
        layout.variable(names.cornerX(), DataType.DOUBLE, cells, corners).text("units", units);
        layout.variable(names.mask(), DataType.INT, cells).text("units", "unitless");
        layout.variable(names.area(), DataType.DOUBLE, cells).text("units", sphere ? "square radians" : "m2");
        layout.variable(names.fraction(), DataType.DOUBLE, cells).text("units", "unitless");
    }

    private void declareLinks(NetcdfLayout layout, int count) {
        Dimension links = layout.dimension(format.links, count);
        Dimension one = layout.dimension("num_wgts", 1);
        layout.variable(format.columns, DataType.INT, links);
        layout.variable(format.rows, DataType.INT, links);
        if (format == WeightFormat.SCRIP) {
            layout.variable(format.values, DataType.DOUBLE, links, one);
        } else {
            layout.variable(format.values, DataType.DOUBLE, links);
        }
    }

    private static void writeGrid(NetcdfWriter writer, CellNames names, Grid grid) {
        Points centres = grid.centres();
        writer.write(names.shape(), grid.shape());
        writer.write(names.centreX(), centres.x());
        writer.write(names.centreY(), centres.y());
        CellBlock block = new CellBlock(grid);
        for (int first = 0; first < grid.size(); first += block.mask.length) {
            int count = Math.min(block.mask.length, grid.size() - first);
            for (int i = 0; i < count; i++) {
                block.put(i, first + i);
            }
            writer.write(names.cornerX(), (long) first * block.width, block.x, count * block.width);
            writer.write(names.cornerY(), (long) first * block.width, block.y, count * block.width);
            writer.write(names.mask(), first, block.mask, count);
        }
    }

    /** Files count cells from 1. */
    private void writeLinks(NetcdfWriter writer, Weights weights) {
        IntBuffer starts = weights.rowStarts();
        IntBuffer columns = weights.columns();
        DoubleBuffer values = weights.values();
        int[] cells = new int[BLOCK];
        double[] factors = new double[BLOCK];
        int row = 0;
        for (int first = 0; first < weights.size(); first += BLOCK) {
            int count = Math.min(BLOCK, weights.size() - first);
            values.get(first, factors, 0, count);
            writer.write(format.values, first, factors, count);
            columns.get(first, cells, 0, count);
            countFromOne(cells);
            writer.write(format.columns, first, cells, count);
            row = rowsOf(starts, row, first, cells, count);
            writer.write(format.rows, first, cells, count);
        }
    }

    private static void countFromOne(int[] cells) {
        for (int i = 0; i < cells.length; i++) {
            cells[i]++;
        }
    }

    /** Fills in the row, from 1, of each of these links, searching from a known row; returns the last, from 0. */
    private static int rowsOf(IntBuffer starts, int known, int firstLink, int[] into, int count) {
        int row = known;
        for (int i = 0; i < count; i++) {
            while (starts.get(row + 1) <= firstLink + i) {
                row++;
            }
            into[i] = row + 1;
        }
        return row;
    }

    /** The corners and the mask of a run of cells, so that those of a whole grid need never be in memory. */
    private static final class CellBlock {
        private final Grid grid;
        private final int width;
        private final int[] mask;
        private final double[] x;
        private final double[] y;
        private final double[] cellX;
        private final double[] cellY;

        CellBlock(Grid grid) {
            this.grid = grid;
            width = grid.maxCorners();
            mask = new int[Math.max(1, BLOCK / width)];
            x = new double[mask.length * width];
            y = new double[x.length];
            cellX = new double[width];
            cellY = new double[width];
        }

        void put(int place, int cell) {
            grid.corners(cell, cellX, cellY);
            for (int corner = 0; corner < width; corner++) {
                x[place * width + corner] = cellX[corner];
                y[place * width + corner] = cellY[corner];
            }
            mask[place] = grid.isActive(cell) ? 1 : 0;
        }
    }
}
