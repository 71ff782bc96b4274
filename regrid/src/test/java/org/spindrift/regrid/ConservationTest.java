package org.spindrift.regrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spindrift.regrid.Grids.integral;
import static org.spindrift.regrid.Grids.largestDifference;
import static org.spindrift.regrid.Normalization.DESTAREA;
import static org.spindrift.regrid.Normalization.FRACAREA;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** What holds for any two grids, on grids that a seed turns, shakes and masks. */
class ConservationTest {
    private static final double TOLERANCE = 1e-13;

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void globalGridsKeepAreasIntegralsAndConstants(@ForAll long seed) {
        Random random = new Random(seed);
        keepsEverything(global(random), global(random), random);
    }

    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void planeGridsKeepAreasIntegralsAndConstantsFarFromTheOrigin(@ForAll long seed) {
        Random random = new Random(seed);
        keepsEverything(plane(random), plane(random), random);
    }

    @Property(tries = 100, seed = "3", shrinking = ShrinkingMode.OFF)
    void aPatchOfAnySizeAnywhereIsCoveredExactly(@ForAll long seed) {
        Random random = new Random(seed);
        double side = 40 * Math.pow(10, -5 * random.nextDouble());
        Grid patch = Grids.patch(Surface.SPHERE, 0, 0, side, 6, 0.45, random)
                .rotated(random)
                .grid();
        assertThat(largestDifference(Overlaps.of(patch, global(random), 1).sourceFractions(), 1))
                .isLessThan(TOLERANCE);
    }

    @Property(tries = 40, seed = "4", shrinking = ShrinkingMode.OFF)
    void underMasksValueTimesCoveredAreaArrives(@ForAll long seed) {
        Random random = new Random(seed);
        Grid source = masked(global(random), random);
        Grid destination = masked(global(random), random);
        Overlaps overlaps = Overlaps.of(source, destination, 1);
        double[] covered = overlaps.sourceFractions();
        double[] field = random.doubles(source.size()).toArray();
        double sent = integral(field, source.areas(), covered);
        Arrays.setAll(field, cell -> covered[cell] > 0 ? field[cell] : Double.NaN);
        SecondOrder second = SecondOrder.of(overlaps);
        for (Remap remap : List.of(overlaps.weights(DESTAREA), second.weights(DESTAREA), second.bounded(DESTAREA))) {
            assertThat(integral(remap.apply(field), destination.areas())).isCloseTo(sent, within(TOLERANCE * sent));
        }
        double[] ones = second.weights(FRACAREA).apply(Grids.constant(source.size(), 1));
        assertThat(largestDifference(
                        ones,
                        Arrays.stream(overlaps.destinationFractions())
                                .map(Math::signum)
                                .toArray()))
                .isLessThan(TOLERANCE);
    }

    @Property(tries = 30, seed = "5", shrinking = ShrinkingMode.OFF)
    void elementsKeepTheirOwnIntegralAndConstantsBothWays(@ForAll long seed) {
        Random random = new Random(seed);
        Grids.Mesh mesh = Grids.cubedSphere(2 + random.nextInt(6)).rotated(random);
        int degree = 1 + random.nextInt(3);
        Elements elements = random.nextBoolean()
                ? Elements.of(mesh.triangles().grid(), ElementBasis.triangle(degree))
                : Elements.of(mesh.grid(), ElementBasis.quadrilateral(degree));
        Grid cells = global(random);
        ElementOverlaps maps = ElementOverlaps.of(Overlaps.of(cells, elements.grid(), 1), elements);

        double[] nodal = random.doubles(elements.size()).toArray();
        Weights out = maps.toCells(DESTAREA);
        assertThat(integral(out.apply(nodal), cells.areas()) / elements.integral(nodal))
                .isCloseTo(1, within(TOLERANCE));
        assertThat(largestDifference(out.apply(Grids.constant(nodal.length, 1)), 1))
                .isLessThan(TOLERANCE);

        double[] field = random.doubles(cells.size()).toArray();
        for (Remap in : List.of(maps.fromCells(), maps.smoothFromCells(), maps.boundedFromCells())) {
            assertThat(elements.integral(in.apply(field)) / integral(field, cells.areas()))
                    .isCloseTo(1, within(TOLERANCE));
            assertThat(largestDifference(in.apply(Grids.constant(field.length, 1)), 1))
                    .isLessThan(TOLERANCE);
        }
    }

    /** Small cells on fine columns are measured along their edges; one wide column more, and they are clipped. */
    @Property(tries = 150, seed = "6", shrinking = ShrinkingMode.OFF)
    void walkingTheEdgesAndClippingGiveTheSameOverlaps(@ForAll long seed) {
        Random random = new Random(seed);
        double side = 20 * Math.pow(10, -4 * random.nextDouble());
        double west = random.nextInt(720) - 360;
        double south = (89 - side) * Math.sin(Math.PI * (random.nextDouble() - 0.5)) - side / 2;
        Grid mesh = Grids.patch(Surface.SPHERE, west, south, side, 8, random.nextBoolean() ? 0.45 : 0, random)
                .grid();
        int nx = 8 * (2 + random.nextInt(6));
        int ny = 8 * (2 + random.nextInt(6));
        double[] x = Grids.steps(west - side / 2, west + 1.5 * side, nx);
        double[] y = Grids.steps(Math.max(south - side / 2, -90), Math.min(south + 1.5 * side, 90), ny);
        double[] wider = Arrays.copyOf(x, nx + 2);
        wider[nx + 1] = x[nx] + 20;
        Grid fine = Grid.rectilinear(Surface.SPHERE, Grids.middles(x), Grids.middles(y), x, y);
        Grid wide = Grid.rectilinear(Surface.SPHERE, Grids.middles(wider), Grids.middles(y), wider, y);
        double[] field = random.doubles(mesh.size()).toArray();
        Overlaps walked = Overlaps.of(mesh, fine, 1);
        double[] clipped = Overlaps.of(mesh, wide, 1).weights(DESTAREA).apply(field);
        double[] expected = new double[fine.size()];
        Arrays.setAll(expected, cell -> clipped[cell + cell / nx]);
        assertThat(largestDifference(walked.weights(DESTAREA).apply(field), expected))
                .isLessThan(TOLERANCE);
        assertThat(largestDifference(walked.sourceFractions(), 1)).isLessThan(TOLERANCE);
    }

    @Property(tries = 6, seed = "7", shrinking = ShrinkingMode.OFF)
    void fineGlobalGridsKeepTheirAreas(@ForAll long seed) {
        Random random = new Random(seed);
        Grids.Mesh mesh = Grids.cubedSphere(40).triangles();
        Grid boxes = Grids.lonLat(120 + random.nextInt(100), 60 + random.nextInt(50));
        Overlaps overlaps = Overlaps.of((random.nextInt(3) == 0 ? mesh : mesh.rotated(random)).grid(), boxes, 2);
        assertThat(largestDifference(overlaps.sourceFractions(), 1)).isLessThan(TOLERANCE);
        assertThat(largestDifference(overlaps.destinationFractions(), 1)).isLessThan(TOLERANCE);
    }

    private static void keepsEverything(Grid source, Grid destination, Random random) {
        Overlaps overlaps = Overlaps.of(source, destination, 1);
        assertThat(largestDifference(overlaps.sourceFractions(), 1)).isLessThan(TOLERANCE);
        assertThat(largestDifference(overlaps.destinationFractions(), 1)).isLessThan(TOLERANCE);
        Weights first = overlaps.weights(DESTAREA);
        assertThat(WeightsReport.of(first, source, destination).smallestWeight())
                .isPositive();

        double[] rain = random.doubles(source.size())
                .map(value -> Math.max(0, value - 0.4))
                .toArray();
        rain[0] = 0.6;
        SecondOrder second = SecondOrder.of(overlaps);
        Remap bounded = second.bounded(DESTAREA);
        for (Remap remap : List.of(first, second.weights(DESTAREA), bounded)) {
            assertThat(integral(remap.apply(rain), destination.areas()) / integral(rain, source.areas()))
                    .isCloseTo(1, within(TOLERANCE));
            assertThat(largestDifference(remap.apply(Grids.constant(rain.length, 1)), 1))
                    .isLessThan(TOLERANCE);
        }
        assertThat(Arrays.stream(bounded.apply(rain)).min().orElseThrow()).isNotNegative();
        assertThat(Arrays.stream(bounded.apply(rain)).max().orElseThrow()).isLessThan(0.6 + TOLERANCE);
    }

    private static Grid global(Random random) {
        int n = 1 + random.nextInt(9);
        double west = 720 * random.nextDouble() - 360;
        return switch (random.nextInt(5)) {
            case 0 ->
                Grids.boxes(Surface.SPHERE, west, west + 360, 1 + random.nextInt(50), -90, 90, 1 + random.nextInt(30));
            case 1 -> Grids.cubedSphere(n).rotated(random).grid();
            case 2 -> Grids.cubedSphere(n).triangles().rotated(random).grid();
            case 3 -> Grids.cubedSphere(n).triangles().grid();
            default -> withConcaveCells(n + 1, random);
        };
    }

    /** Moving every fourth node most of the way across one of its cells makes that cell a dart. */
    private static Grid withConcaveCells(int n, Random random) {
        Grids.Mesh mesh = Grids.cubedSphere(2 * n).rotated(random);
        for (int cell = 0; cell < 24 * n * n; cell++) {
            int i = cell % (2 * n);
            int j = cell / (2 * n) % (2 * n);
            if (i % 2 == 1 && j % 2 == 1) {
                int moved = mesh.cells()[4 * cell];
                int opposite = mesh.cells()[4 * cell + 2];
                double[] p = Grids.unit(mesh.x()[moved], mesh.y()[moved]);
                double[] q = Grids.unit(mesh.x()[opposite], mesh.y()[opposite]);
                Arrays.setAll(p, axis -> 0.3 * p[axis] + 0.7 * q[axis]);
                mesh.x()[moved] = Math.toDegrees(Math.atan2(p[1], p[0]));
                mesh.y()[moved] = Math.toDegrees(Math.atan2(p[2], Math.hypot(p[0], p[1])));
            }
        }
        Grid grid = mesh.grid();
        assertThat(grid.notes().toString()).contains("concave");
        return grid;
    }

    private static Grid plane(Random random) {
        int n = 1 + random.nextInt(15);
        return switch (random.nextInt(3)) {
            case 0 -> Grids.boxes(Surface.PLANE, 5e5, 5e5 + 200, n, 4e6, 4e6 + 200, 1 + random.nextInt(15));
            case 1 -> Grids.patch(Surface.PLANE, 5e5, 4e6, 200, n, 0.45, random).grid();
            default ->
                Grids.patch(Surface.PLANE, 5e5, 4e6, 200, n, 0.2, random)
                        .triangles()
                        .grid();
        };
    }

    private static Grid masked(Grid grid, Random random) {
        boolean[] mask = new boolean[grid.size()];
        for (int cell = 0; cell < mask.length; cell++) {
            mask[cell] = random.nextInt(3) > 0;
        }
        return grid.withMask(mask);
    }
}
