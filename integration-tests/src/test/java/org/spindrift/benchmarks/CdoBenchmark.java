package org.spindrift.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.spindrift.formats.grid.CellTable;
import org.spindrift.formats.grid.GridFiles;
import org.spindrift.formats.mesh.UgridWriter;
import org.spindrift.formats.netcdf.DataType;
import org.spindrift.formats.netcdf.Dimension;
import org.spindrift.formats.netcdf.NetcdfLayout;
import org.spindrift.formats.netcdf.NetcdfWriter;
import org.spindrift.formats.weights.WeightFile;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.meshing.Meshes;
import org.spindrift.testing.Prerequisites;

/**
 * Times {@code spindrift regrid weights} beside {@code cdo gencon}, as whole processes with two threads each, from the
 * same file of 512,000 spherical triangles to r1440x720. CDO is taken from {@code $CDO} or the PATH.
 */
public final class CdoBenchmark {
    private static final int SUBDIVISIONS = 160;
    private static final String DESTINATION = "r1440x720";
    private static final int ROUNDS = 3;
    private static final double TARGET_RATIO = 3;
    private static final double GOAL_RATIO = 10;
    private static final double TARGET_MEGABYTES = 1000;

    private CdoBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("spindrift-benchmark");
        try {
            compare(folder);
        } finally {
            Timed.delete(folder);
        }
    }

    private static void compare(Path folder) throws IOException, InterruptedException {
        writeTriangles(folder);
        String launcher = Prerequisites.projectRoot().resolve("spindrift").toString();
        String cdo = System.getenv().getOrDefault("CDO", "cdo");
        Timed.run(folder, launcher, "--version"); // Builds, if it has to.
        boolean hasCdo = starts(folder, cdo);
        List<Timed> ours = new ArrayList<>();
        List<Timed> theirs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            Files.deleteIfExists(folder.resolve("ours.nc"));
            Files.deleteIfExists(folder.resolve("cdo.nc"));
            ours.add(Timed.run(
                    folder,
                    launcher,
                    "regrid",
                    "weights",
                    "triangles.nc",
                    DESTINATION,
                    "-o",
                    "ours.nc",
                    "--threads",
                    "2"));
            if (hasCdo) {
                theirs.add(Timed.run(folder, cdo, "-s", "-P", "2", "gencon," + DESTINATION, "triangles.nc", "cdo.nc"));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%d triangles to %s, 2 threads, median of %d%n",
                20 * SUBDIVISIONS * SUBDIVISIONS,
                DESTINATION,
                ROUNDS);
        Timed spindrift = report("Spindrift", ours, folder.resolve("ours.nc"));
        System.out.printf(
                Locale.ROOT,
                "memory: target at most %.0f MB: %s%n",
                TARGET_MEGABYTES,
                spindrift.megabytes() == 0
                        ? "not measured without /proc"
                        : Timed.verdict(spindrift.megabytes() <= TARGET_MEGABYTES));
        if (!hasCdo) {
            System.out.println("CDO is absent: put it on the PATH, or name it in the variable CDO.");
            return;
        }
        double ratio = report("CDO", theirs, folder.resolve("cdo.nc")).seconds() / spindrift.seconds();
        System.out.printf(
                Locale.ROOT,
                "speed: %.1f times CDO's; target %.0f: %s; goal %.0f: %s%n",
                ratio,
                TARGET_RATIO,
                Timed.verdict(ratio >= TARGET_RATIO),
                GOAL_RATIO,
                Timed.verdict(ratio >= GOAL_RATIO));
        System.out.printf(
                Locale.ROOT, "the two maps of a random field in [0, 1] differ by at most %.1e%n", difference(folder));
    }

    /** Writes a CF file with a field on the triangles, which both programs take as a grid. */
    private static void writeTriangles(Path folder) {
        Path mesh = folder.resolve("mesh.nc");
        UgridWriter.write(mesh, Meshes.sphere(Geometry.EARTH, SUBDIVISIONS, 1), Map.of());
        CellTable cells = CellTable.of(GridFiles.read(mesh.toString()).grid());
        NetcdfLayout layout = new NetcdfLayout();
        Dimension cell = layout.dimension("cell", cells.size());
        Dimension corner = layout.dimension("corner", 3);
        layout.variable("lon", DataType.DOUBLE, cell)
                .text("units", "degrees_east")
                .text("bounds", "lon_bnds");
        layout.variable("lat", DataType.DOUBLE, cell)
                .text("units", "degrees_north")
                .text("bounds", "lat_bnds");
        layout.variable("lon_bnds", DataType.DOUBLE, cell, corner);
        layout.variable("lat_bnds", DataType.DOUBLE, cell, corner);
        layout.variable("field", DataType.FLOAT, cell).text("coordinates", "lon lat");
        try (NetcdfWriter writer = NetcdfWriter.create(folder.resolve("triangles.nc"), layout)) {
            writer.write("lon", cells.centres().x());
            writer.write("lat", cells.centres().y());
            writer.write("lon_bnds", cells.corners().x());
            writer.write("lat_bnds", cells.corners().y());
        }
    }

    private static boolean starts(Path folder, String program) throws InterruptedException {
        try {
            Timed.run(folder, program, "--version");
            return true;
        } catch (IOException absent) {
            return false;
        }
    }

    private static Timed report(String name, List<Timed> costs, Path output) throws IOException {
        costs.sort(Comparator.comparingDouble(Timed::seconds));
        Timed cost = new Timed(
                costs.get(costs.size() / 2).seconds(),
                costs.stream().mapToDouble(Timed::megabytes).max().orElseThrow());
        System.out.printf(
                Locale.ROOT,
                "%-10s %6.2f s, %4.0f MB resident, %3.0f MB written%n",
                name,
                cost.seconds(),
                cost.megabytes(),
                Files.size(output) / 1e6);
        return cost;
    }

    private static double difference(Path folder) {
        double[] field = new Random(1).doubles(20 * SUBDIVISIONS * SUBDIVISIONS).toArray();
        double[] ours = WeightFile.read(folder.resolve("ours.nc")).weights().apply(field);
        double[] theirs = WeightFile.read(folder.resolve("cdo.nc")).weights().apply(field);
        Arrays.setAll(ours, cell -> Math.abs(ours[cell] - theirs[cell]));
        return Arrays.stream(ours).max().orElseThrow();
    }
}
