package org.spindrift.ocean.mesh;

/** The surface that a mesh lies on. It decides what the coordinates x and y mean. */
public sealed interface Geometry {
    /** The plane without periodic edges. */
    Plane PLANE = new Plane(0, 0);

    /** The Earth, as a sphere of its mean radius. */
    Sphere EARTH = new Sphere(6_371_000);

    /**
     * A plane; x and y are in metres. Where a period is not 0, two boundary edges that lie one period apart are the
     * same edge. The nodes on the two sides of such a seam stay distinct, so every face is an ordinary polygon.
     */
    record Plane(double periodX, double periodY) implements Geometry {
        public Plane {
            if (!(periodX >= 0 && periodY >= 0 && Double.isFinite(periodX + periodY))) {
                throw new IllegalArgumentException(
                        "the periods are " + periodX + " and " + periodY + " m; give a length, or 0 for none.");
            }
        }
    }

    /** A sphere of this radius in metres; x is longitude and y latitude, in degrees. Edges are great circles. */
    record Sphere(double radius) implements Geometry {
        public Sphere {
            if (!(radius > 0 && Double.isFinite(radius))) {
                throw new IllegalArgumentException("the radius is " + radius + " m; give a positive length.");
            }
        }
    }
}
