package org.spindrift.ocean.mesh;

/** A point or direction in space. On a sphere, z points to the North Pole and x to longitude 0 on the equator. */
public record Vector3(double x, double y, double z) {
    /** Returns the unit vector at this longitude and latitude, in degrees. */
    public static Vector3 ofDegrees(double longitude, double latitude) {
        double lambda = Math.toRadians(longitude);
        double phi = Math.toRadians(latitude);
        double cosPhi = StrictMath.cos(phi);
        return new Vector3(cosPhi * StrictMath.cos(lambda), cosPhi * StrictMath.sin(lambda), StrictMath.sin(phi));
    }

    /** Returns the longitude in degrees, from -180 to 180. */
    public double longitude() {
        return Math.toDegrees(StrictMath.atan2(y, x));
    }

    /** Returns the latitude in degrees. */
    public double latitude() {
        return Math.toDegrees(StrictMath.atan2(z, Math.sqrt(x * x + y * y)));
    }

    public Vector3 plus(Vector3 other) {
        return new Vector3(x + other.x, y + other.y, z + other.z);
    }

    public Vector3 minus(Vector3 other) {
        return new Vector3(x - other.x, y - other.y, z - other.z);
    }

    public Vector3 times(double factor) {
        return new Vector3(x * factor, y * factor, z * factor);
    }

    public double dot(Vector3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public Vector3 cross(Vector3 other) {
        return new Vector3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public Vector3 unit() {
        return times(1 / length());
    }
}
