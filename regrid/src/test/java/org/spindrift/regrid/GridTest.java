package org.spindrift.regrid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.spindrift.regrid.Surface.PLANE;
import static org.spindrift.regrid.Surface.SPHERE;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.spindrift.regrid.GridDefinition.Polygons;

class GridTest {
    private static final double[] SQUARE_X = {0, 1, 1, 0, 2};
    private static final double[] SQUARE_Y = {0, 0, 1, 1, 0.5};

    @Test
    void globalGridsHaveTheAreaOfTheSphere() {
        for (Grid grid : List.of(
                Grids.lonLat(7, 5),
                Grids.cubedSphere(1).grid(),
                Grids.cubedSphere(17).triangles().grid())) {
            assertThat(Grids.integral(grid.areas())).isCloseTo(4 * Math.PI, within(1e-14));
        }
    }

    @Test
    void anOctantHasAnEighthOfTheSphere() {
        assertThat(Grids.polygon(SPHERE, 0, 0, 90, 0, 33, 90).area(0)).isCloseTo(Math.PI / 2, within(1e-15));
    }

    @Test
    void aTenMetreTriangleHasTheAreaThatItsLegsGive() {
        double leg = Math.toRadians(9e-5);
        double exact = 2 * Math.atan(Math.tan(leg / 2) * Math.tan(leg / 2));
        assertThat(Grids.polygon(SPHERE, 0, 0, 9e-5, 0, 0, 9e-5).area(0)).isCloseTo(exact, withinPercentage(1e-13));
    }

    @Test
    void aTenMetreTriangleAnywhereIsAsAccurateAsItsCoordinates() {
        double leg = Math.toRadians(9e-5);
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            var mesh = new Grids.Mesh(
                    SPHERE, new double[] {0, 9e-5, 0}, new double[] {0, 0, 9e-5}, new int[] {0, 1, 2}, 3);
            // Coordinates in degrees place a corner to about 1e-15 radians.
            assertThat(mesh.rotated(random).grid().area(0)).isCloseTo(leg * leg / 2, within(2e-15 * leg));
        }
    }

    @Test
    void aBoxAtThePoleKeepsEveryDigitOfItsArea() {
        double south = 89.9999;
        double colatitude = Math.toRadians(
                new BigDecimal(90).subtract(new BigDecimal(south)).doubleValue());
        double exact = Math.toRadians(1) * 2 * Math.pow(Math.sin(colatitude / 2), 2);
        assertThat(Grids.boxes(SPHERE, 0, 1, 1, south, 90, 1).area(0)).isCloseTo(exact, withinPercentage(1e-13));
    }

    @Test
    void boundsInferredFromGaussianLatitudesReachThePoles() {
        double[] latitudes = {-59.444408, -19.875719, 19.875719, 59.444408};
        double[] fine = Grids.steps(-87.8638, 87.8638, 63);
        for (double[] y : List.of(latitudes, fine)) {
            Grid grid = Grid.rectilinear(SPHERE, Grids.steps(0, 315, 7), y);
            assertThat(Grids.integral(grid.areas())).isCloseTo(4 * Math.PI, within(1e-14));
        }
    }

    @Test
    void aRegionalGridIsNotStretchedToThePoles() {
        Grid grid = Grid.rectilinear(SPHERE, Grids.steps(1, 359, 179), Grids.steps(-87, 87, 87));
        assertThat(Grids.integral(grid.areas())).isCloseTo(4 * Math.PI * Math.sin(Math.toRadians(88)), within(1e-13));
    }

    @Test
    void aGridIsRebuiltBitForBitFromItsDefinition() {
        Grid mesh = Grids.cubedSphere(3).rotated(new Random(2)).grid();
        boolean[] mask = mesh.mask();
        mask[5] = false;
        for (Grid grid : List.of(mesh.withMask(mask), Grids.lonLat(9, 4).withNorthAngle(Grids.constant(36, 0.3)))) {
            Grid rebuilt = Grid.of(grid.definition());
            assertThat(rebuilt).isEqualTo(grid);
            assertThat(rebuilt.areas()).containsExactly(grid.areas());
            assertThat(rebuilt.mask()).containsExactly(grid.mask());
            assertThat(rebuilt.northAngle()).containsExactly(grid.northAngle());
        }
    }

    @Test
    void theHashSeesEveryPartOfTheDefinition() {
        Grid grid = Grids.polygon(PLANE, 0, 0, 1, 0, 0, 1);
        assertThat(List.of(
                        grid.hash(),
                        Grids.polygon(SPHERE, 0, 0, 1, 0, 0, 1).hash(),
                        Grids.polygon(PLANE, 0, 0, 1, 0, 0, Math.nextUp(1.0)).hash(),
                        grid.withMask(new boolean[1]).hash(),
                        grid.withNorthAngle(new double[] {1}).hash(),
                        grid.withCentres(new double[] {0.2}, new double[] {0.2}).hash()))
                .doesNotHaveDuplicates();
        assertThat(grid.withMask(new boolean[] {true}).hash()).isEqualTo(grid.hash());
    }

    @Test
    void changingTheCallersArraysLeavesTheGridAlone() {
        double[] x = SQUARE_X.clone();
        Grid grid = Grid.unstructured(PLANE, x, SQUARE_Y, Connectivity.table(new int[] {0, 1, 2, 3}, 4));
        x[1] = 7;
        ((Polygons) grid.definition().cells()).nodeX()[2] = 7;
        assertThat(((Polygons) grid.definition().cells()).nodeX()).containsExactly(SQUARE_X);
    }

    @Test
    void everySpellingOfAConnectivityGivesTheSameGrid() {
        Grid clean = mesh(Connectivity.ragged(new int[] {0, 1, 2, 3, 1, 4, 2}, new int[] {4, 3}));
        assertThat(clean.areas()).containsExactly(1, 0.5);
        for (Connectivity spelling : List.of(
                Connectivity.table(new int[] {0, 1, 2, 3, 1, 4, 2, -1}, 4),
                Connectivity.table(new int[] {1, 2, 3, 4, 2, 5, 3, 0}, 4),
                Connectivity.table(new int[] {1, 2, 3, 4, 2, 5, 3, Integer.MIN_VALUE}, 4),
                Connectivity.table(new int[] {0, 1, 2, 3, 1, 4, 2, 999999}, 4).fill(999999),
                Connectivity.table(new int[] {1, 2, 3, 4, 2, 5, 3, 77}, 4).counts(new int[] {4, 3}),
                Connectivity.transposedTable(new int[] {1, 2, 2, 5, 3, 3, 4, -9}, 4)
                        .startIndex(1))) {
            assertThat(mesh(spelling)).isEqualTo(clean);
        }
    }

    @Test
    void anAmbiguousStartIndexIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> mesh(Connectivity.table(new int[] {1, 2, 3}, 3)))
                .withMessageContaining("state the start index");
    }

    @Test
    void aNodeThatDoesNotExistIsNamedWithItsCell() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> mesh(Connectivity.table(new int[] {0, 1, 2, 1, 9, 2}, 3)))
                .withMessageContainingAll("cell 1", "node 9", "0 to 4");
    }

    @Test
    void cellsThatCannotBePutRightAreNamedWithTheCause() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grids.polygon(PLANE, 0, 0, 1, 1, 1, 0, 0, 1))
                .withMessageContainingAll("cell 0", "edges that cross");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grids.polygon(SPHERE, 0, 0, 120, 0, 240, 0))
                .withMessageContainingAll("cell 0", "hemisphere");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grids.polygon(SPHERE, 0, 100, 1, 100, 0, 101))
                .withMessageContainingAll("cell 0", "longitude first");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grids.polygon(PLANE, 0, 0, Double.NaN, 0, 0, 1))
                .withMessageContainingAll("cell 0", "finite");
    }

    @Test
    void axesThatCannotBePutRightAreNamedWithTheCause() {
        double[] y = {0, 1};
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grid.rectilinear(SPHERE, new double[] {0, 2, 1, 3}, y))
                .withMessageContainingAll("longitude 2", "rise or fall");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grid.rectilinear(SPHERE, y, y, null, new double[] {-0.5, 0.7, 0.5, 1.5}))
                .withMessageContainingAll("latitude 0", "overlaps");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grid.rectilinear(SPHERE, y, new double[] {100, 110}))
                .withMessageContainingAll("latitude 0", "-90 to 90");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Grid.rectilinear(SPHERE, Grids.steps(0, 364, 52), y))
                .withMessageContaining("overlaps");
    }

    @Test
    void aMaskedCellMayHaveAnyCornersUntilItIsUnmasked() {
        double[] x = {0, 1, 0, 9e36, 9e36, 9e36};
        double[] y = {0, 0, 1, 9e36, 9e36, 9e36};
        Grid grid = Grid.fromCorners(SPHERE, new int[] {2}, x, y, null, null, new boolean[] {true, false});
        assertThat(grid.area(1)).isZero();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> grid.withMask(new boolean[] {true, true}))
                .withMessageContaining("cell 1");
    }

    @Test
    void cornersComeBackAnticlockwiseAndTheNotesSayWhatWasOdd() {
        Grid grid = Grids.polygon(PLANE, 0, 0, 0, 2, 0, 2, 0.5, 0.5, 2, 0);
        double[] x = new double[grid.maxCorners()];
        double[] y = new double[grid.maxCorners()];
        assertThat(grid.corners(0, x, y)).isEqualTo(4);
        assertThat(x).containsExactly(0, 2, 0.5, 0);
        assertThat(grid.area(0)).isEqualTo(1);
        assertThat(String.join(" ", grid.notes())).contains("clockwise", "repeat a corner", "concave");
    }

    @Test
    void cornersInferredFromAffineCentresAreExact() {
        Points index = Grids.boxes(PLANE, 0, 4, 4, 0, 3, 3).centres();
        Grid grid = Grid.curvilinear(
                PLANE, 4, 3, Grids.sample(index, (i, j) -> 2 * i - j), Grids.sample(index, (i, j) -> i + 2 * j));
        assertThat(Grids.largestDifference(grid.areas(), 5)).isLessThan(1e-14);
        assertThat(Grids.largestDifference(grid.withNorthAngleFromRows().northAngle(), Math.atan(0.5)))
                .isLessThan(1e-15);
    }

    @Test
    void cornersInferredForATurnedGlobalGridCloseAtItsPoles() {
        for (double outermost : new double[] {90, 88, 85, 83}) {
            double[] latitudes = Grids.steps(-outermost, outermost, 17);
            for (boolean transposed : new boolean[] {false, true}) {
                double[] x = new double[36 * 18];
                double[] y = new double[36 * 18];
                Arrays.setAll(x, cell -> 10 * (transposed ? cell / 18 : cell % 36));
                Arrays.setAll(y, cell -> latitudes[transposed ? cell % 18 : cell / 36]);
                Grids.Mesh turned = new Grids.Mesh(SPHERE, x, y, new int[0], 4).rotated(new Random(3));
                Grid grid =
                        Grid.curvilinear(SPHERE, transposed ? 18 : 36, transposed ? 36 : 18, turned.x(), turned.y());
                assertThat(Grids.integral(grid.areas())).isCloseTo(4 * Math.PI, within(1e-13));
            }
        }
    }

    private static Grid mesh(Connectivity connectivity) {
        return Grid.unstructured(PLANE, SQUARE_X, SQUARE_Y, connectivity);
    }
}
