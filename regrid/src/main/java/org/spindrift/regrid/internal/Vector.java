package org.spindrift.regrid.internal;

/** A point or a direction in space. The unit sphere is centred on the origin; the plane is z = 0. */
public record Vector(double x, double y, double z) {
    public static final Vector ZERO = new Vector(0, 0, 0);
    static final Vector UP = new Vector(0, 0, 1);

    /** The point with the given longitude and latitude in degrees, or plane coordinates. */
    public static Vector at(boolean sphere, double x, double y) {
        double[] triple = new double[3];
        place(sphere, x, y, triple, 0);
        return of(triple, 0);
    }

    /** Stores the point that {@link #at} gives. */
    static void place(boolean sphere, double x, double y, double[] triples, int index) {
        double latitude = Degrees.latitude(y);
        double radius = sphere ? Degrees.cos(latitude) : 0;
        triples[3 * index] = sphere ? radius * Degrees.cos(x) : x;
        triples[3 * index + 1] = sphere ? radius * Degrees.sin(x) : y;
        triples[3 * index + 2] = sphere ? Degrees.sin(latitude) : 0;
    }

    public static Vector east(boolean sphere, double x) {
        return sphere ? new Vector(-Degrees.sin(x), Degrees.cos(x), 0) : new Vector(1, 0, 0);
    }

    public static Vector north(boolean sphere, double x, double y) {
        if (!sphere) {
            return new Vector(0, 1, 0);
        }
        double sine = Degrees.sin(y);
        return new Vector(-sine * Degrees.cos(x), -sine * Degrees.sin(x), Degrees.cos(y));
    }

    /** Entry {@code index} of an array of triples. */
    public static Vector of(double[] triples, int index) {
        return new Vector(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
    }

    public void store(double[] triples, int index) {
        triples[3 * index] = x;
        triples[3 * index + 1] = y;
        triples[3 * index + 2] = z;
    }

    /** Stores the coordinates of the point, which on the sphere need not have unit length. */
    public void store(boolean sphere, double[] xs, double[] ys, int index) {
        xs[index] = sphere ? Math.toDegrees(Angles.atan2(y, x)) : x;
        ys[index] = sphere ? Math.toDegrees(Angles.atan2(z, Math.sqrt(x * x + y * y))) : y;
    }

    public Vector plus(Vector other) {
        return new Vector(x + other.x, y + other.y, z + other.z);
    }

    public Vector minus(Vector other) {
        return new Vector(x - other.x, y - other.y, z - other.z);
    }

    public Vector times(double factor) {
        return new Vector(factor * x, factor * y, factor * z);
    }

    public double dot(Vector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector cross(Vector other) {
        return new Vector(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vector unit() {
        return times(1 / length());
    }

    /** The nearest point of the surface. */
    public Vector onto(boolean sphere) {
        return sphere ? unit() : this;
    }
}
