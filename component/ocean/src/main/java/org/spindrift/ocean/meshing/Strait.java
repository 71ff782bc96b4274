package org.spindrift.ocean.meshing;

import java.util.ArrayList;
import java.util.List;
import org.spindrift.ocean.mesh.Vector3;

/** A passage that stays open however narrow it is: a line from open water to open water. */
public final class Strait {
    /** Degrees by which places move, because round numbers often lie exactly on a node or an edge. */
    private static final double NUDGE = 1e-6;

    private final List<Vector3> waypoints;

    private Strait(List<Vector3> waypoints) {
        this.waypoints = waypoints;
    }

    /** Returns the strait along great circles through two or more places, given as longitude, latitude in degrees. */
    public static Strait through(double... coordinates) {
        if (coordinates.length < 4 || coordinates.length % 2 != 0) {
            throw new IllegalArgumentException("a strait has " + coordinates.length
                    + " numbers; give the longitude and latitude of two or more places.");
        }
        List<Vector3> waypoints = new ArrayList<>();
        for (int i = 0; i < coordinates.length; i += 2) {
            if (!Double.isFinite(coordinates[i]) || !(Math.abs(coordinates[i + 1]) <= 90)) {
                throw new IllegalArgumentException("a strait passes through " + coordinates[i] + ", "
                        + coordinates[i + 1] + "; give longitude first, then a latitude from -90 to 90.");
            }
            waypoints.add(Vector3.ofDegrees(coordinates[i] + NUDGE, coordinates[i + 1] - NUDGE / Math.E));
        }
        return new Strait(List.copyOf(waypoints));
    }

    /** Returns the narrow passages that shape today's circulation. */
    public static List<Strait> ofEarth() {
        Strait gibraltar = through(-10, 35.5, -5.6, 35.95, -1, 36.5, 5, 38.5);
        Strait sicily = through(5, 38.5, 10.5, 38.2, 13, 36, 18, 35);
        Strait bering = through(-174, 60, -169, 65.8, -170, 71);
        Strait florida = through(-80, 18, -85.8, 21.6, -84.5, 24, -80.3, 24.2, -79.5, 27.5, -76, 30);
        Strait makassarAndLombok = through(130, 5, 122, 3, 119, 0.5, 117.5, -5, 115.8, -8.6, 115, -12);
        return List.of(gibraltar, sicily, bering, florida, makassarAndLombok);
    }

    List<Integer> triangles(GeodesicGrid grid) {
        List<Integer> triangles = new ArrayList<>();
        for (int leg = 1; leg < waypoints.size(); leg++) {
            triangles.addAll(grid.trianglesAlong(waypoints.get(leg - 1), waypoints.get(leg)));
        }
        return triangles;
    }
}
