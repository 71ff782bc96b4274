package org.spindrift.ocean.meshing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.spindrift.ocean.mesh.Mesh;
import org.spindrift.ocean.mesh.Vector3;

/** Measures a mesh from its faces alone, without the generators' own tables. */
record Topology(Mesh mesh) {
    record Side(int from, int to) {}

    List<Side> sides() {
        List<Side> sides = new ArrayList<>();
        for (int face = 0; face < mesh.faceCount(); face++) {
            for (int corner = 0; corner < 3; corner++) {
                sides.add(new Side(mesh.node(face, corner), mesh.node(face, (corner + 1) % 3)));
            }
        }
        return sides;
    }

    List<Side> coast() {
        Set<Side> all = new HashSet<>(sides());
        return all.stream()
                .filter(side -> !all.contains(new Side(side.to(), side.from())))
                .toList();
    }

    /** By Euler's formula, one ocean on a sphere has 2 - (nodes - edges + faces) bodies of land. */
    int landMasses() {
        int edges = (3 * mesh.faceCount() + coast().size()) / 2;
        return 2 - (mesh.nodeCount() - edges + mesh.faceCount());
    }

    double area() {
        return IntStream.range(0, mesh.faceCount())
                .mapToDouble(mesh::signedArea)
                .sum();
    }

    double slopeNumber() {
        return sides().stream()
                .mapToDouble(side -> Math.abs(mesh.depth(side.from()) - mesh.depth(side.to()))
                        / (mesh.depth(side.from()) + mesh.depth(side.to())))
                .max()
                .orElseThrow();
    }

    boolean covers(double longitude, double latitude) {
        Vector3 place = Vector3.ofDegrees(longitude, latitude);
        return IntStream.range(0, mesh.faceCount())
                .anyMatch(face -> IntStream.range(0, 3)
                        .allMatch(corner -> mesh.position(mesh.node(face, corner))
                                        .cross(mesh.position(mesh.node(face, (corner + 1) % 3)))
                                        .dot(place)
                                >= 0));
    }
}
