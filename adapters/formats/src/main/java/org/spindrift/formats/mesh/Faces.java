package org.spindrift.formats.mesh;

import java.util.Arrays;

/**
 * The nodes of each face, counted from 0, in the order and orientation of the file.
 *
 * @param start where each face begins in {@code nodes}, and after the last, where they end
 */
public record Faces(int[] start, int[] nodes) {
    public int count() {
        return start.length - 1;
    }

    public int cornerCount(int face) {
        return start[face + 1] - start[face];
    }

    public int node(int face, int corner) {
        return nodes[start[face] + corner];
    }

    /** Returns the nodes of a face without those that only repeat the one before. */
    public int[] distinctCorners(int face) {
        int count = cornerCount(face);
        int[] corners = new int[count];
        int kept = 0;
        for (int corner = 0; corner < count; corner++) {
            int node = node(face, corner);
            if (kept == 0 || node != corners[kept - 1]) {
                corners[kept++] = node;
            }
        }
        return Arrays.copyOf(corners, kept > 1 && corners[kept - 1] == corners[0] ? kept - 1 : kept);
    }

    /** Collects faces one node at a time. */
    static final class Builder {
        private int[] start;
        private int[] nodes;
        private int faceCount;
        private int nodeCount;

        Builder(int expectedFaces) {
            start = new int[expectedFaces + 1];
            nodes = new int[3 * expectedFaces + 1];
        }

        void add(int node) {
            if (nodeCount == nodes.length) {
                nodes = Arrays.copyOf(nodes, 2 * nodes.length);
            }
            nodes[nodeCount++] = node;
        }

        void endFace() {
            if (faceCount + 1 == start.length) {
                start = Arrays.copyOf(start, 2 * start.length);
            }
            start[++faceCount] = nodeCount;
        }

        Faces build() {
            return new Faces(Arrays.copyOf(start, faceCount + 1), Arrays.copyOf(nodes, nodeCount));
        }
    }
}
