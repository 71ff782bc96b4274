package org.spindrift.ocean.internal.element;

import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Vector3;

/** Two perpendicular unit vectors along the sea surface; the second is to the left of the first, seen from above. */
public record Frame(Vector3 first, Vector3 second) {
    private static final Frame AXES = new Frame(new Vector3(1, 0, 0), new Vector3(0, 1, 0));

    /** Returns the frame in the plane of an anticlockwise triangle. On a plane every element has the same. */
    static Frame ofTriangle(Geometry geometry, Vector3 a, Vector3 b, Vector3 c) {
        if (geometry instanceof Geometry.Plane) {
            return AXES;
        }
        Vector3 first = b.minus(a).unit();
        Vector3 up = first.cross(c.minus(a)).unit();
        return new Frame(first, up.cross(first));
    }

    /** Returns east and north at a place in the mesh's coordinates. */
    public static Frame compass(Geometry geometry, double x, double y) {
        if (geometry instanceof Geometry.Plane) {
            return AXES;
        }
        return new Frame(Vector3.ofDegrees(x + 90, 0), Vector3.ofDegrees(x, y + 90));
    }

    /** Returns the map from components in this frame to components in another. */
    public Turn to(Frame other) {
        return new Turn(
                other.first.dot(first), other.first.dot(second), other.second.dot(first), other.second.dot(second));
    }
}
