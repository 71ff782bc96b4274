package org.spindrift.regrid.internal;

/** A point of the surface with two perpendicular unit tangents, anticlockwise from above. It has no pole problem. */
public record Frame(boolean sphere, Vector origin, Vector first, Vector second) {
    public static Frame at(boolean sphere, Vector origin) {
        Vector up = sphere ? origin : Vector.UP;
        Vector helping = Math.abs(up.z()) < 0.7 ? Vector.UP : new Vector(0, 1, 0);
        Vector first = helping.cross(up).unit();
        return new Frame(sphere, origin, first, up.cross(first));
    }

    /** The first coordinate of the point that lies straight below or above a point in the tangent plane. */
    public double x(Vector point) {
        return point.minus(origin).dot(first);
    }

    public double y(Vector point) {
        return point.minus(origin).dot(second);
    }

    /** The factor from those coordinates to gnomonic ones, in which great circles are straight. */
    double gnomonic(Vector point) {
        return sphere ? 1 / point.dot(origin) : 1;
    }
}
