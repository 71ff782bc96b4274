package org.spindrift.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.spindrift.coupling.Refusal;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.GridDefinition.Polygons;

/**
 * A mesh in the terms of the Basic Model Interface, counted from 0. Edge k of a face runs from its node k to the next.
 *
 * @param edgeNodes two for each edge
 */
record BmiMesh(double[] x, double[] y, int[] nodesPerFace, int[] faceNodes, int[] faceEdges, int[] edgeNodes) {
    static BmiMesh of(Grid grid) {
        if (!(grid.definition().cells() instanceof Polygons mesh)) {
            throw Refusal.of(Refusal.Kind.UNSUPPORTED, "BMI serves a case's ocean, and this case has none.");
        }
        int[] start = mesh.cellStart();
        int[] nodes = mesh.cellNodes();
        int[] nodesPerFace = new int[grid.size()];
        Arrays.setAll(nodesPerFace, face -> start[face + 1] - start[face]);
        int[] faceEdges = new int[nodes.length];
        List<Integer> edgeNodes = new ArrayList<>();
        Map<Long, Integer> edges = new HashMap<>();
        for (int face = 0; face < nodesPerFace.length; face++) {
            for (int k = start[face]; k < start[face + 1]; k++) {
                int from = nodes[k];
                int to = nodes[k + 1 < start[face + 1] ? k + 1 : start[face]];
                long key = (long) Math.min(from, to) * mesh.nodeX().length + Math.max(from, to);
                faceEdges[k] = edges.computeIfAbsent(key, unused -> {
                    edgeNodes.add(from);
                    edgeNodes.add(to);
                    return edgeNodes.size() / 2 - 1;
                });
            }
        }
        int[] ends = edgeNodes.stream().mapToInt(Integer::intValue).toArray();
        return new BmiMesh(mesh.nodeX(), mesh.nodeY(), nodesPerFace, nodes, faceEdges, ends);
    }

    int faces() {
        return nodesPerFace.length;
    }
}
