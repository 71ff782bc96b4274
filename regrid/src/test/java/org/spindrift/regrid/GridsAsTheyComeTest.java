package org.spindrift.regrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spindrift.regrid.Grids.largestDifference;
import static org.spindrift.regrid.Grids.steps;
import static org.spindrift.regrid.Normalization.DESTAREA;
import static org.spindrift.regrid.Surface.SPHERE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** An odd grid must give what the clean one gives: as source and as destination, by every method. */
class GridsAsTheyComeTest {
    private static final int NX = 25;
    private static final int NY = 14;
    private static final double[] X = steps(0, 360 - 360.0 / NX, NX - 1);
    private static final double[] Y = steps(-90, 90, NY - 1);
    private static final Grid LON_LAT = Grid.rectilinear(SPHERE, X, Y);
    private static final Grids.Mesh CUBE = Grids.cubedSphere(4);
    private static final List<Grid> PARTNERS = List.of(
            Grids.cubedSphere(5).rotated(new Random(1)).grid(), Grids.boxes(SPHERE, 3.1, 363.1, 17, -89, 88, 11));

    @Test
    void latitudesMayDescend() {
        Grid odd = Grid.rectilinear(SPHERE, X, map(Y, y -> -y));
        givesTheSame(odd, LON_LAT, cell -> (NY - 1 - cell / NX) * NX + cell % NX, 1e-12);
    }

    @Test
    void longitudesMayDescend() {
        givesTheSame(Grid.rectilinear(SPHERE, map(X, x -> -x), Y), LON_LAT, columns(NX, i -> NX - i), 1e-12);
    }

    @Test
    void boundsMayDescendOrWrapOrPassThePole() {
        double[] xBounds = new double[2 * NX];
        double[] yBounds = new double[2 * NY];
        Arrays.setAll(xBounds, k -> (X[k / 2] + (0.5 - k % 2) * X[1] + 360) % 360);
        Arrays.setAll(yBounds, k -> Y[k / 2] + (0.5 - k % 2) * (Y[1] - Y[0]));
        givesTheSame(Grid.rectilinear(SPHERE, X, Y, xBounds, yBounds), LON_LAT, cell -> cell, 1e-12);
    }

    @Test
    void longitudesMayRunFromMinus180OrJumpAtTheDateline() {
        givesTheSame(
                Grid.rectilinear(SPHERE, map(X, x -> x - X[12]), Y), LON_LAT, columns(NX, i -> i + NX - 12), 1e-12);
        givesTheSame(Grid.rectilinear(SPHERE, map(X, x -> x > 180 ? x - 360 : x), Y), LON_LAT, cell -> cell, 1e-12);
    }

    @Test
    void theSeamColumnMayRepeatOnceOrTwice() {
        for (int extra = 1; extra <= 2; extra++) {
            Grid odd = Grid.rectilinear(SPHERE, steps(0, 360 + (extra - 1) * X[1], NX - 1 + extra), Y);
            givesTheSame(odd, LON_LAT, columns(NX + extra, i -> i), 1e-12);
            assertThat(odd.notes().get(0)).contains("repeats cell 0");
        }
    }

    @Test
    void aCurvilinearGridMayHaveHaloColumns() {
        givesTheSame(wavy(NX + 2), wavy(NX), columns(NX + 2, i -> i), 1e-12);
        givesTheSame(wavy(NX + 1), wavy(NX), columns(NX + 1, i -> i), 1e-12);
    }

    @Test
    void cornersThatFormColumnsAndRowsAreARectilinearGrid() {
        Points corners = corners(LON_LAT, 4, (cell, k) -> k);
        Points centres = LON_LAT.centres();
        double[] x = map(corners.x(), value -> value > 180 ? value - 360 : value);
        Grid odd = Grid.fromCorners(SPHERE, LON_LAT.shape(), x, corners.y(), centres.x(), centres.y(), null);
        assertThat(odd.isRectilinear()).isTrue();
        givesTheSame(odd, LON_LAT, cell -> cell, 1e-12);
    }

    @Test
    void rowsStayCirclesOfLatitudeWhenCellsRepeatACornerOrArePadded() {
        Points corners = corners(LON_LAT, 6, (cell, k) -> k % 4);
        for (int k = 5; k < corners.size(); k += 6) {
            corners.x()[k] = Double.NaN;
            corners.y()[k] = Double.NaN;
        }
        Points centres = LON_LAT.centres();
        Grid odd = Grid.fromCorners(SPHERE, LON_LAT.shape(), corners.x(), corners.y(), centres.x(), centres.y(), null);
        givesTheSame(odd, LON_LAT, cell -> cell, 1e-12);
    }

    @Test
    void theNearestOfFourEquallyNearCellsDoesNotDependOnTheirOrder() {
        Points between = corners(LON_LAT, 1, (cell, k) -> 0);
        Grid odd = Grid.rectilinear(SPHERE, map(X, x -> -x), map(Y, y -> -y));
        assertThat(largestDifference(nearest(odd, between), nearest(LON_LAT, between)))
                .isLessThan(1e-12);
    }

    private static double[] nearest(Grid grid, Points points) {
        double[] field = Grids.sample(grid.centres(), (x, y) -> y + (90 - Math.abs(y)) * Math.sin(Math.toRadians(x)));
        return Interpolation.nearest(grid, points, 1).apply(field);
    }

    @Test
    void cellsMayRunClockwiseOrMixedAndRepeatCorners() {
        Grid clean = CUBE.grid();
        for (CornerOrder order : List.<CornerOrder>of(
                (cell, k) -> Math.max(3 - k, 0),
                (cell, k) -> (cell % 2 == 0 ? k : 8 - k) * 2 / 3 % 4,
                (cell, k) -> k < 5 ? k % 4 : 0)) {
            Points corners = corners(clean, 6, order);
            Grid odd = Grid.fromCorners(SPHERE, clean.shape(), corners.x(), corners.y());
            givesTheSame(odd.withCentres(clean.centres().x(), clean.centres().y()), clean, cell -> cell, 1e-12);
        }
    }

    @Test
    void eachCornerMayLieInAnotherTurnAndAPoleAtAnyLongitude() {
        Grid clean = CUBE.grid();
        Points corners = corners(clean, 4, (cell, k) -> k);
        Random random = new Random(2);
        double[] x = corners.x();
        Arrays.setAll(
                x,
                k -> Math.abs(corners.y()[k]) == 90 ? 360 * random.nextDouble() : x[k] + 360 * (random.nextInt(3) - 1));
        givesTheSame(Grid.fromCorners(SPHERE, clean.shape(), x, corners.y()), clean, cell -> cell, 1e-12);
    }

    @Test
    void aPoleMayLieInsideACellOrOnAnEdge() {
        for (Grid grid : List.of(
                Grids.cubedSphere(3).grid(), Grids.cubedSphere(3).triangles().grid())) {
            Overlaps overlaps = Overlaps.of(grid, LON_LAT, 1);
            assertThat(largestDifference(overlaps.sourceFractions(), 1)).isLessThan(1e-13);
            assertThat(largestDifference(overlaps.destinationFractions(), 1)).isLessThan(1e-13);
        }
    }

    @Test
    void collapsedCellsTakeNoPart() {
        int[] cells = Arrays.copyOf(CUBE.cells(), CUBE.cells().length + 12);
        System.arraycopy(new int[] {3, 3, 3, 3, 0, 1, 1, 0, 0, 1, 2, 1}, 0, cells, CUBE.cells().length, 12);
        Grid odd = new Grids.Mesh(SPHERE, CUBE.x(), CUBE.y(), cells, 4).grid();
        assertThat(odd.notes()).containsExactly("3 of 99 cells have no area and take no part; the first is cell 96.");
        double[] field = new Random(3).doubles(99).toArray();
        for (Method method : Method.values()) {
            double[] expected =
                    method.weights(CUBE.grid(), LON_LAT, DESTAREA, 1).apply(Arrays.copyOf(field, 96));
            assertThat(method.weights(odd, LON_LAT, DESTAREA, 1).apply(field)).containsExactly(expected);
        }
    }

    @Test
    void coordinatesMayBeRadians() {
        DoubleUnaryOperator radians = Math::toRadians;
        Grid odd = Grid.rectilinear(SPHERE, Grid.degrees(map(X, radians)), Grid.degrees(map(Y, radians)));
        givesTheSame(odd, LON_LAT, cell -> cell, 1e-12);
    }

    @Test
    void singlePrecisionMovesTheResultByItsOwnErrorAndLeavesNoGap() {
        DoubleUnaryOperator single = degrees -> Math.toDegrees((float) Math.toRadians(degrees));
        Points corners = corners(LON_LAT, 4, (cell, k) -> k);
        Points centres = LON_LAT.centres();
        Grid boxes = Grid.fromCorners(SPHERE, LON_LAT.shape(), map(corners.x(), single), map(corners.y(), single))
                .withCentres(centres.x(), centres.y());
        Grid seam = Grid.rectilinear(SPHERE, map(steps(0, 360, NX), single), map(Y, single));
        Grid mesh = new Grids.Mesh(SPHERE, map(CUBE.x(), single), map(CUBE.y(), single), CUBE.cells(), 4).grid();
        givesTheSame(boxes, LON_LAT, cell -> cell, 1e-5);
        givesTheSame(seam, LON_LAT, columns(NX + 1, i -> i), 1e-5);
        givesTheSame(mesh, CUBE.grid(), cell -> cell, 1e-5);
        for (Grid odd : List.of(boxes, seam, mesh)) {
            assertThat(largestDifference(Overlaps.of(odd, PARTNERS.get(0), 1).destinationFractions(), 1))
                    .isLessThan(1e-13);
        }
    }

    /** The field is smooth, so that cells at one place, like those at a pole, hold one value. */
    private static void givesTheSame(Grid odd, Grid clean, IntUnaryOperator cleanCell, double tolerance) {
        double[] field = Grids.sample(clean.centres(), GridsAsTheyComeTest::wave);
        for (Grid partner : PARTNERS) {
            double[] incoming = Grids.sample(partner.centres(), GridsAsTheyComeTest::wave);
            for (Method method : Method.values()) {
                double[] out = method.weights(odd, partner, DESTAREA, 1).apply(pick(field, odd, cleanCell));
                assertThat(largestDifference(
                                out, method.weights(clean, partner, DESTAREA, 1).apply(field)))
                        .as("%s from the odd grid", method)
                        .isLessThan(tolerance);
                double[] expected = method.weights(partner, clean, DESTAREA, 1).apply(incoming);
                double[] in = method.weights(partner, odd, DESTAREA, 1).apply(incoming);
                assertThat(largestDifference(in, pick(expected, odd, cleanCell)))
                        .as("%s to the odd grid", method)
                        .isLessThan(tolerance);
            }
        }
    }

    private static double wave(double longitude, double latitude) {
        double[] p = Grids.unit(longitude, latitude);
        return Math.sin(p[0] + 2 * p[1]) + p[2];
    }

    private static double[] pick(double[] values, Grid odd, IntUnaryOperator cleanCell) {
        return IntStream.range(0, odd.size())
                .mapToDouble(cell -> values[cleanCell.applyAsInt(cell)])
                .toArray();
    }

    private static IntUnaryOperator columns(int oddCount, IntUnaryOperator cleanColumn) {
        return cell -> cell / oddCount * NX + cleanColumn.applyAsInt(cell % oddCount) % NX;
    }

    private static Grid wavy(int nx) {
        double[] x = new double[nx * 8];
        double[] y = new double[nx * 8];
        Arrays.setAll(x, cell -> X[1] * (cell % nx));
        Arrays.setAll(y, cell -> 15 * Math.floorDiv(cell, nx) - 50 + 5 * Math.sin(Math.toRadians(x[cell])));
        return Grid.curvilinear(SPHERE, nx, 8, x, y);
    }

    private interface CornerOrder {
        int corner(int cell, int place);
    }

    private static Points corners(Grid grid, int width, CornerOrder order) {
        Points all = new Points(SPHERE, new double[width * grid.size()], new double[width * grid.size()]);
        double[] x = new double[4];
        double[] y = new double[4];
        for (int k = 0; k < all.size(); k++) {
            grid.corners(k / width, x, y);
            all.x()[k] = x[order.corner(k / width, k % width)];
            all.y()[k] = y[order.corner(k / width, k % width)];
        }
        return all;
    }

    private static double[] map(double[] values, DoubleUnaryOperator change) {
        return Arrays.stream(values).map(change).toArray();
    }
}
