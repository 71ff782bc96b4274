package org.spindrift.ocean.internal.element;

/** A 2 x 2 matrix that takes a vector's components from one frame to another. */
public record Turn(double xx, double xy, double yx, double yy) {
    public double x(double u, double v) {
        return xx * u + xy * v;
    }

    public double y(double u, double v) {
        return yx * u + yy * v;
    }

    /** Returns the map in the other direction. */
    public Turn back() {
        return new Turn(xx, yx, xy, yy);
    }
}
