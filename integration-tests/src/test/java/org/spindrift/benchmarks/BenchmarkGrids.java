package org.spindrift.benchmarks;

import java.util.stream.IntStream;
import org.spindrift.ocean.mesh.Geometry;
import org.spindrift.ocean.mesh.Mesh;
import org.spindrift.ocean.meshing.Meshes;
import org.spindrift.regrid.Connectivity;
import org.spindrift.regrid.Grid;
import org.spindrift.regrid.Surface;

/** The global grids that the regridding benchmarks map between. */
final class BenchmarkGrids {
    private BenchmarkGrids() {}

    /** The icosahedron with 20 n^2 triangles, turned east by some degrees. */
    static Grid triangles(int subdivisions, double turn) {
        Mesh mesh = Meshes.sphere(Geometry.EARTH, subdivisions, 1);
        return Grid.unstructured(
                Surface.SPHERE,
                IntStream.range(0, mesh.nodeCount())
                        .mapToDouble(node -> mesh.x(node) + turn)
                        .toArray(),
                IntStream.range(0, mesh.nodeCount()).mapToDouble(mesh::y).toArray(),
                Connectivity.table(
                        IntStream.range(0, mesh.cornerCount())
                                .map(k -> mesh.node(k / 3, k % 3))
                                .toArray(),
                        3));
    }

    /** Twice as many columns as rows. */
    static Grid lonLat(int rows) {
        return Grid.rectilinear(
                Surface.SPHERE,
                IntStream.range(0, 2 * rows).mapToDouble(i -> 180.0 * i / rows).toArray(),
                IntStream.range(0, rows)
                        .mapToDouble(j -> 180 * (j + 0.5) / rows - 90)
                        .toArray());
    }
}
