package org.spindrift.ocean.meshing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Mesh;
import org.spindrift.ocean.mesh.Vector3;

/**
 * An icosahedron with a vertex at each pole, whose edges are cut into n equal arcs: 20 n² triangles on 10 n² + 2 nodes.
 *
 * <p>The node with barycentric weights w in a face with vertices v lies along Σ sin(w θ) v, θ being the arc of an edge.
 * This is spherical interpolation on the edges, and gives more even triangles than projecting a flat lattice.
 *
 * <p>Corners run anticlockwise, and side s of a triangle joins its corners s and s + 1.
 */
final class GeodesicGrid {
    private static final int MOST_SUBDIVISIONS = 1000;
    private static final double EDGE_ARC = StrictMath.atan(2);

    private final int subdivisions;
    private final List<Vector3> nodes = new ArrayList<>();
    private final int[] corners;
    private final int[] neighbours;

    GeodesicGrid(int subdivisions) {
        if (subdivisions < 1 || subdivisions > MOST_SUBDIVISIONS) {
            throw new IllegalArgumentException(
                    "the number of subdivisions is " + subdivisions + "; give 1 to " + MOST_SUBDIVISIONS + ".");
        }
        this.subdivisions = subdivisions;
        corners = subdivide();
        neighbours = findNeighbours();
    }

    int subdivisions() {
        return subdivisions;
    }

    int nodeCount() {
        return nodes.size();
    }

    int triangleCount() {
        return corners.length / 3;
    }

    Vector3 node(int node) {
        return nodes.get(node);
    }

    /** Returns the node at a corner, counted round the triangle without end. */
    int corner(int triangle, int corner) {
        return corners[3 * triangle + corner % 3];
    }

    int neighbour(int triangle, int side) {
        return neighbours[3 * triangle + side % 3];
    }

    /** Returns which corner of the triangle the node is. */
    int cornerAt(int triangle, int node) {
        return corner(triangle, 0) == node ? 0 : corner(triangle, 1) == node ? 1 : 2;
    }

    /** Returns the mesh of some of the triangles, with the nodes that they use, all at one depth. */
    Mesh mesh(Geometry.Sphere sphere, int[] triangles, double depth) {
        int[] meshNode = new int[nodeCount()];
        Arrays.fill(meshNode, -1);
        List<Vector3> used = new ArrayList<>();
        int[] cornerNodes = new int[3 * triangles.length];
        for (int i = 0; i < cornerNodes.length; i++) {
            int node = corner(triangles[i / 3], i % 3);
            if (meshNode[node] < 0) {
                meshNode[node] = used.size();
                used.add(node(node));
            }
            cornerNodes[i] = meshNode[node];
        }
        return Mesh.ofTriangles(
                sphere,
                used.stream().mapToDouble(Vector3::longitude).toArray(),
                used.stream().mapToDouble(Vector3::latitude).toArray(),
                used.stream().mapToDouble(node -> depth).toArray(),
                cornerNodes);
    }

    /** Returns the triangles that the shorter great-circle arc between two places crosses, each beside the last. */
    List<Integer> trianglesAlong(Vector3 start, Vector3 end) {
        Vector3 left = start.cross(end);
        List<Integer> crossed = new ArrayList<>();
        int triangle = triangleAt(start);
        while (triangle >= 0 && !crossed.contains(triangle)) {
            crossed.add(triangle);
            triangle = nextTowards(triangle, end, left);
        }
        return crossed;
    }

    private int nextTowards(int triangle, Vector3 end, Vector3 left) {
        for (int side = 0; side < 3; side++) {
            boolean isExit = node(corner(triangle, side)).dot(left) <= 0
                    && node(corner(triangle, side + 1)).dot(left) > 0;
            if (isExit && inwardDistance(triangle, side, end) < 0) {
                return neighbour(triangle, side);
            }
        }
        return -1;
    }

    private int triangleAt(Vector3 place) {
        int best = 0;
        double bestMargin = Double.NEGATIVE_INFINITY;
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            double margin = Double.POSITIVE_INFINITY;
            for (int side = 0; side < 3; side++) {
                margin = Math.min(margin, inwardDistance(triangle, side, place));
            }
            if (margin > bestMargin) {
                best = triangle;
                bestMargin = margin;
            }
        }
        return best;
    }

    private double inwardDistance(int triangle, int side, Vector3 place) {
        return node(corner(triangle, side))
                .cross(node(corner(triangle, side + 1)))
                .dot(place);
    }

    private int[] subdivide() {
        int n = subdivisions;
        int[] triangles = new int[60 * n * n];
        int filled = 0;
        Map<Map<Integer, Integer>, Integer> sharedNodes = new HashMap<>();
        for (int[] face : icosahedronFaces()) {
            int[][] lattice = lattice(face, sharedNodes);
            for (int i = 0; i < n; i++) {
                for (int j = 0; i + j < n; j++) {
                    triangles[filled++] = lattice[i][j];
                    triangles[filled++] = lattice[i + 1][j];
                    triangles[filled++] = lattice[i][j + 1];
                    if (i + j < n - 1) {
                        triangles[filled++] = lattice[i + 1][j];
                        triangles[filled++] = lattice[i + 1][j + 1];
                        triangles[filled++] = lattice[i][j + 1];
                    }
                }
            }
        }
        return triangles;
    }

    /** Makes the nodes of one face. Those on its rim are known to the next face by their weights on the vertices. */
    private int[][] lattice(int[] face, Map<Map<Integer, Integer>, Integer> sharedNodes) {
        int n = subdivisions;
        int[][] lattice = new int[n + 1][n + 1];
        for (int i = 0; i <= n; i++) {
            for (int j = 0; i + j <= n; j++) {
                int[] weights = {n - i - j, i, j};
                Map<Integer, Integer> key = new TreeMap<>();
                for (int corner = 0; corner < 3; corner++) {
                    if (weights[corner] > 0) {
                        key.put(face[corner], weights[corner]);
                    }
                }
                lattice[i][j] = key.size() == 3
                        ? addNode(face, weights)
                        : sharedNodes.computeIfAbsent(key, unused -> addNode(face, weights));
            }
        }
        return lattice;
    }

    private int addNode(int[] face, int[] weights) {
        double arc = EDGE_ARC / subdivisions;
        Vector3 sum = new Vector3(0, 0, 0);
        for (int corner = 0; corner < 3; corner++) {
            sum = sum.plus(vertex(face[corner]).times(StrictMath.sin(weights[corner] * arc)));
        }
        nodes.add(sum.unit());
        return nodes.size() - 1;
    }

    /** Vertices 0 to 9 zigzag eastward round the equator, the even ones to its north; 10 and 11 are the poles. */
    private static Vector3 vertex(int vertex) {
        if (vertex >= 10) {
            return new Vector3(0, 0, vertex == 10 ? 1 : -1);
        }
        double latitude = 90 - Math.toDegrees(EDGE_ARC);
        return Vector3.ofDegrees(36 * vertex, vertex % 2 == 0 ? latitude : -latitude);
    }

    private static List<int[]> icosahedronFaces() {
        List<int[]> faces = new ArrayList<>();
        for (int north = 0; north < 10; north += 2) {
            int south = north + 1;
            int nextNorth = (north + 2) % 10;
            int nextSouth = (north + 3) % 10;
            faces.add(new int[] {10, north, nextNorth});
            faces.add(new int[] {north, south, nextNorth});
            faces.add(new int[] {nextNorth, south, nextSouth});
            faces.add(new int[] {south, 11, nextSouth});
        }
        return faces;
    }

    private int[] findNeighbours() {
        int[] found = new int[corners.length];
        Map<Long, Integer> unmatchedSides = new HashMap<>();
        for (int side = 0; side < corners.length; side++) {
            long from = corner(side / 3, side % 3);
            long to = corner(side / 3, side % 3 + 1);
            Integer twin = unmatchedSides.remove(to * nodeCount() + from);
            if (twin == null) {
                unmatchedSides.put(from * nodeCount() + to, side);
            } else {
                found[side] = twin / 3;
                found[twin] = side / 3;
            }
        }
        return found;
    }
}
