package org.spindrift.regrid;

/**
 * The areas of the cells on both sides of a map, and the fraction of each that takes part: the {@code area_a}, {@code
 * frac_a}, {@code area_b} and {@code frac_b} of a weight file. The arrays are held, not copied.
 */
public record Coverage(
        double[] sourceAreas, double[] sourceFractions, double[] destinationAreas, double[] destinationFractions) {
    /** Checks that there is one fraction for each area. */
    public Coverage {
        Require.length("sourceFractions", sourceFractions.length, sourceAreas.length);
        Require.length("destinationFractions", destinationFractions.length, destinationAreas.length);
    }

    /** What the integral over a destination cell is divided by. */
    double divisor(Normalization normalization, int cell) {
        return switch (normalization) {
            case DESTAREA -> destinationAreas[cell];
            case FRACAREA -> destinationAreas[cell] * destinationFractions[cell];
            case NONE -> 1;
        };
    }

    Coverage reversed() {
        return new Coverage(destinationAreas, destinationFractions, sourceAreas, sourceFractions);
    }

    Coverage copy() {
        return new Coverage(
                sourceAreas.clone(), sourceFractions.clone(), destinationAreas.clone(), destinationFractions.clone());
    }
}
