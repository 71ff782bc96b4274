package org.spindrift.ocean.setup;

/**
 * How sunlight fades with depth d: red exp(-d / redDepth) + (1 - red) exp(-d / blueDepth), after Paulson and Simpson
 * (1977). What reaches the bed warms the lowest layer. Depths are in metres.
 */
public record Sunlight(double red, double redDepth, double blueDepth) {
    /** Clear ocean water, Jerlov's type I. */
    public static final Sunlight CLEAR = new Sunlight(0.58, 0.35, 23);

    public Sunlight {
        Range.between("the red share of sunlight", red, 0, 1);
        Range.positive("the depth of red light", redDepth);
        Range.positive("the depth of blue light", blueDepth);
    }

    /** Returns the share of the surface's sunlight that reaches this depth. */
    public double reaching(double depth) {
        return red * StrictMath.exp(-depth / redDepth) + (1 - red) * StrictMath.exp(-depth / blueDepth);
    }
}
