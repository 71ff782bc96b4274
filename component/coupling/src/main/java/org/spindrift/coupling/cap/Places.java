package org.spindrift.coupling.cap;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.spindrift.coupling.Mapping;
import org.spindrift.regrid.Directions;
import org.spindrift.regrid.ElementOverlaps;
import org.spindrift.regrid.Normalization;
import org.spindrift.regrid.Overlaps;
import org.spindrift.regrid.Points;
import org.spindrift.regrid.Remap;
import org.spindrift.regrid.Weights;

/**
 * Pieces of the sea surface on which a partner's air meets the ocean: the overlaps of the two grids, or the gaps, which
 * are the parts of faces that the partner leaves uncovered.
 *
 * @param faces the face in which each lies
 * @param areas in m2
 * @param fromCells the maps that bring the partner's values there
 * @param fromCorners the map that brings the ocean's values there
 * @param toCorners the map that gives a flux there to the ocean, with no new extremes
 * @param toCornersUnbounded the same without bounds, which cost time and would flatten a curl
 */
record Places(
        int[] faces,
        double[] areas,
        Directions directions,
        Function<Mapping, Remap> fromCells,
        Remap fromCorners,
        Remap toCorners,
        Remap toCornersUnbounded) {

    static Places onOverlaps(ElementOverlaps maps, OceanGrid ocean, Function<Mapping, Remap> fromCells) {
        Overlaps overlaps = maps.overlaps();
        return new Places(
                IntStream.range(0, overlaps.size())
                        .map(overlaps::destinationCell)
                        .toArray(),
                IntStream.range(0, overlaps.size())
                        .mapToDouble(overlap -> overlaps.area(overlap) * ocean.squareMetres())
                        .toArray(),
                Directions.of(overlaps.centroids()),
                fromCells,
                maps.toOverlaps(),
                maps.boundedFromOverlaps(),
                maps.fromOverlaps());
    }

    /** Each gap takes the air of the nearest cell that has an overlap, and the mean of its own face's sea. */
    static Places inGaps(Overlaps overlaps, OceanGrid ocean) {
        Weights fill = overlaps.gaps();
        IntBuffer starts = fill.rowStarts();
        IntBuffer nearest = fill.columns();
        DoubleBuffer uncovered = fill.values();
        int[] faces = IntStream.range(0, ocean.faces()).filter(fill::isMapped).toArray();
        int[] donors =
                IntStream.of(faces).map(face -> nearest.get(starts.get(face))).toArray();
        int[] gaps = new int[OceanGrid.CORNERS * faces.length];
        int[] corners = new int[gaps.length];
        double[] shares = new double[gaps.length];
        double[] areas = new double[faces.length];
        for (int link = 0; link < gaps.length; link++) {
            int gap = link / OceanGrid.CORNERS;
            gaps[link] = gap;
            corners[link] = OceanGrid.CORNERS * faces[gap] + link % OceanGrid.CORNERS;
            shares[link] = uncovered.get(starts.get(faces[gap]));
            areas[gap] += shares[link] * ocean.cornerAreas()[corners[link]];
        }
        Points centres = ocean.grid().centres();
        Points points = new Points(centres.surface(), pick(centres.x(), faces), pick(centres.y(), faces));
        int[] each = IntStream.range(0, faces.length).toArray();
        Weights fromCells = links(fill.sourceSize(), faces.length, each, donors, constant(faces.length, 1));
        Weights toCorners = links(faces.length, ocean.size(), corners, gaps, shares);
        return new Places(
                faces,
                areas,
                Directions.of(points),
                mapping -> fromCells,
                links(ocean.size(), faces.length, gaps, corners, constant(gaps.length, 1.0 / OceanGrid.CORNERS)),
                toCorners,
                toCorners);
    }

    int size() {
        return faces.length;
    }

    /** Returns for each place the value of its face. */
    double[] fromFaces(double[] byFace) {
        return pick(byFace, faces);
    }

    static Weights links(int sourceSize, int destinationSize, int[] rows, int[] columns, double[] weights) {
        return Weights.fromTriplets(sourceSize, destinationSize, rows, columns, weights, Normalization.NONE);
    }

    static double[] constant(int size, double value) {
        double[] values = new double[size];
        Arrays.fill(values, value);
        return values;
    }

    private static double[] pick(double[] values, int[] indices) {
        double[] picked = new double[indices.length];
        Arrays.setAll(picked, i -> values[indices[i]]);
        return picked;
    }
}
