package org.spindrift.formats.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.spindrift.ocean.mesh.Vector3;

/** Finds what is wrong with the way that a mesh's faces join, which no single face shows. */
public final class MeshDefects {
    private static final int SHARP_DEGREES = 5;

    private final Nodes nodes;
    private final Faces faces;
    private final boolean sphere;
    private final Vector3[] points;
    private final List<String> found = new ArrayList<>();

    private MeshDefects(MeshFile mesh, boolean sphere) {
        this.nodes = mesh.nodes();
        this.faces = mesh.faces();
        this.sphere = sphere;
        this.points = new Vector3[nodes.count()];
        Arrays.setAll(
                points,
                node -> sphere
                        ? Vector3.ofDegrees(nodes.x()[node], nodes.y()[node])
                        : new Vector3(nodes.x()[node], nodes.y()[node], 0));
    }

    /** Returns one sentence for each kind of defect, with the count and the first place. */
    public static List<String> find(MeshFile mesh, boolean sphere) {
        MeshDefects defects = new MeshDefects(mesh, sphere);
        defects.checkNodes();
        defects.checkEdges();
        defects.checkAngles();
        defects.checkPieces();
        return List.copyOf(defects.found);
    }

    private void checkNodes() {
        boolean[] used = new boolean[nodes.count()];
        for (int node : faces.nodes()) {
            used[node] = true;
        }
        report("Nodes that no face uses", node -> !used[node]);
        Set<Vector3> places = new HashSet<>();
        report("Nodes at the same place as another", node -> used[node] && !places.add(points[node]));
        double[] depth = nodes.depth();
        if (depth != null) {
            report("Nodes without a depth", node -> used[node] && Double.isNaN(depth[node]));
        }
    }

    /** With every face anticlockwise, a sound edge is walked at most once in each direction. */
    private void checkEdges() {
        long[] walks = new long[faces.nodes().length];
        int count = 0;
        for (int face = 0; face < faces.count(); face++) {
            int[] corners = faces.distinctCorners(face);
            double turn = turn(corners);
            for (int corner = 0; turn != 0 && corner < corners.length; corner++) {
                int from = corners[corner];
                int to = corners[(corner + 1) % corners.length];
                walks[count++] = turn > 0 ? walk(from, to) : walk(to, from);
            }
        }
        Arrays.sort(walks, 0, count);
        boolean[] overlapping = new boolean[nodes.count()];
        int[] boundaryEdges = new int[nodes.count()];
        for (int i = 0; i < count; i++) {
            int from = (int) (walks[i] >>> Integer.SIZE);
            int to = (int) walks[i];
            if (i > 0 && walks[i] == walks[i - 1]) {
                overlapping[from] = true;
                overlapping[to] = true;
            }
            boundaryEdges[from] += Arrays.binarySearch(walks, 0, count, walk(to, from)) < 0 ? 1 : 0;
        }
        report("Nodes where faces overlap, being folded or listed twice", node -> overlapping[node]);
        report("Nodes where the boundary touches itself", node -> boundaryEdges[node] > 1 && !overlapping[node]);
    }

    private static long walk(int from, int to) {
        return (long) from << Integer.SIZE | to;
    }

    /** Returns a positive number for anticlockwise corners, and a negative one for clockwise. */
    private double turn(int[] corners) {
        Vector3 first = points[corners[0]];
        Vector3 up = sphere ? first : new Vector3(0, 0, 1);
        double turn = 0;
        for (int corner = 2; corner < corners.length; corner++) {
            turn += points[corners[corner - 1]]
                    .minus(first)
                    .cross(points[corners[corner]].minus(first))
                    .dot(up);
        }
        return turn;
    }

    private void checkAngles() {
        boolean[] sharp = new boolean[nodes.count()];
        double limit = Math.cos(Math.toRadians(SHARP_DEGREES));
        for (int face = 0; face < faces.count(); face++) {
            int[] corners = faces.distinctCorners(face);
            for (int corner = 0; corners.length > 2 && corner < corners.length; corner++) {
                Vector3 at = points[corners[corner]];
                Vector3 ahead = points[corners[(corner + 1) % corners.length]].minus(at);
                Vector3 behind = points[corners[(corner + corners.length - 1) % corners.length]].minus(at);
                sharp[corners[corner]] |= ahead.dot(behind) > limit * ahead.length() * behind.length();
            }
        }
        report("Nodes where a face has an angle under " + SHARP_DEGREES + " degrees", node -> sharp[node]);
    }

    private void checkPieces() {
        int[] parent = IntStream.range(0, nodes.count()).toArray();
        for (int face = 0; face < faces.count(); face++) {
            for (int corner = 1; corner < faces.cornerCount(face); corner++) {
                int a = root(parent, faces.node(face, 0));
                int b = root(parent, faces.node(face, corner));
                parent[Math.max(a, b)] = Math.min(a, b);
            }
        }
        int[] sizes = new int[nodes.count()];
        for (int face = 0; face < faces.count(); face++) {
            sizes[root(parent, faces.node(face, 0))]++;
        }
        int largest = IntStream.range(0, sizes.length)
                .reduce((a, b) -> sizes[b] > sizes[a] ? b : a)
                .orElseThrow();
        report("Pieces that do not touch the rest of the mesh", node -> sizes[node] > 0 && node != largest);
    }

    private static int root(int[] parent, int node) {
        int root = node;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    private void report(String what, IntPredicate isFaulty) {
        int[] faulty = IntStream.range(0, nodes.count()).filter(isFaulty).toArray();
        if (faulty.length > 0) {
            int first = faulty[0];
            found.add(String.format(
                    Locale.ROOT,
                    "%s: %d; the first is node %d (counted from 0), at %.7g, %.7g.",
                    what,
                    faulty.length,
                    first,
                    nodes.x()[first],
                    nodes.y()[first]));
        }
    }
}
