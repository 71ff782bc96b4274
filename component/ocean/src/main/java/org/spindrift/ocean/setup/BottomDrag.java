package org.spindrift.ocean.setup;

/**
 * The stress on the bed over density: (linear + quadratic |u|) u, with u the velocity of the lowest layer.
 *
 * @param linear in m/s
 * @param quadratic without unit; about 2.5e-3
 */
public record BottomDrag(double linear, double quadratic) {
    public static final BottomDrag NONE = new BottomDrag(0, 0);

    public BottomDrag {
        Range.notNegative("the linear drag", linear);
        Range.notNegative("the quadratic drag", quadratic);
    }

    /** Returns the stress over density and velocity, in m/s. */
    public double rate(double u, double v) {
        return linear + quadratic * Math.sqrt(u * u + v * v);
    }
}
