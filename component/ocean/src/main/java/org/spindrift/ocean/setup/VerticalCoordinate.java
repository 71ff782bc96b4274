package org.spindrift.ocean.setup;

/** Where the layers lie in a resting ocean. They stretch in proportion as the surface moves. */
public sealed interface VerticalCoordinate {
    /** Layers of equal thickness. */
    VerticalCoordinate SIGMA = new Stretched(0, 0, 0);

    /** Returns the height in metres of the level s, from 0 at the surface to -1 at the bed, where it is this deep. */
    double height(double s, double depth);

    /**
     * The s-coordinate of Song and Haidvogel (1994, equation 2.16): z = hc s + (h - hc) C(s). Where the depth h is less
     * than hc, the layers are of equal thickness.
     *
     * @param theta draws the layers towards the surface; 0 to 20
     * @param bottom draws them towards the bed as well; 0 to 1
     * @param criticalDepth hc, in metres
     */
    record Stretched(double theta, double bottom, double criticalDepth) implements VerticalCoordinate {
        public Stretched {
            Range.between("theta", theta, 0, 20);
            Range.between("the bottom stretching", bottom, 0, 1);
            Range.notNegative("the critical depth", criticalDepth);
        }

        @Override
        public double height(double s, double depth) {
            double even = Math.min(criticalDepth, depth);
            return even * s + (depth - even) * stretching(s);
        }

        private double stretching(double s) {
            if (theta == 0) {
                return s;
            }
            double half = StrictMath.tanh(theta / 2);
            double towardsSurface = StrictMath.sinh(theta * s) / StrictMath.sinh(theta);
            double towardsBoth = (StrictMath.tanh(theta * (s + 0.5)) - half) / (2 * half);
            return (1 - bottom) * towardsSurface + bottom * towardsBoth;
        }
    }
}
