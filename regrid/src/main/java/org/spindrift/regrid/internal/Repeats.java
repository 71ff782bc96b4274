package org.spindrift.regrid.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cells of a logically rectangular grid that repeat another: seam columns, halos, and a tripolar grid's fold. */
public final class Repeats {
    private static final int HALO = 2;

    private final int[] cells;
    private final int[] twins;
    private final BitSet repeated = new BitSet();

    private Repeats(SortedMap<Integer, Integer> twinOfCell) {
        cells = new int[twinOfCell.size()];
        twins = new int[cells.length];
        int k = 0;
        for (Map.Entry<Integer, Integer> entry : twinOfCell.entrySet()) {
            cells[k] = entry.getKey();
            twins[k++] = entry.getValue();
            repeated.set(entry.getKey());
        }
    }

    /** Of two equal cells, the later is the repeat, unless the mask hides the earlier. */
    public static Repeats find(Geometry geometry, int[] shape, boolean @Nullable [] mask) {
        TreeMap<Integer, Integer> twins = new TreeMap<>();
        if (geometry instanceof BoxCells boxes) {
            repeatedColumns(boxes, twins);
        } else if (shape.length == 2 && geometry.sphere()) {
            repeatedRim(geometry, shape[0], shape[1], mask, twins);
        }
        return new Repeats(twins);
    }

    private static void repeatedColumns(BoxCells boxes, Map<Integer, Integer> twins) {
        Axis columns = boxes.columns();
        for (int i = 0; i < columns.size(); i++) {
            for (int j = 0; columns.twin(i) >= 0 && j < boxes.rows().size(); j++) {
                twins.put(j * columns.size() + i, j * columns.size() + columns.twin(i));
            }
        }
    }

    private record Candidate(int cell, Vector centroid) {
        /** The position along a slanted line, on which no row or column lies at one point. */
        double key() {
            return 0.48 * centroid.x() + 0.6 * centroid.y() + 0.64 * centroid.z();
        }
    }

    private static void repeatedRim(
            Geometry geometry, int nx, int ny, boolean @Nullable [] mask, Map<Integer, Integer> twins) {
        Candidate[] rim = IntStream.range(0, nx * ny)
                .filter(cell -> cell % nx < HALO || cell % nx >= nx - HALO || cell / nx >= ny - 2 * HALO)
                .filter(cell -> geometry.area(cell) > 0 && (mask == null || mask[cell]))
                .mapToObj(cell -> new Candidate(cell, geometry.centroid(cell)))
                .sorted((a, b) -> Double.compare(a.key(), b.key()))
                .toArray(Candidate[]::new);
        for (int a = 0; a < rim.length; a++) {
            double area = geometry.area(rim[a].cell);
            double tolerance = 1e-3 * Math.sqrt(area);
            for (int b = a + 1; b < rim.length && rim[b].key() - rim[a].key() <= tolerance; b++) {
                boolean alike = Math.abs(geometry.area(rim[b].cell) - area) <= 1e-2 * area;
                if (alike && rim[a].centroid.minus(rim[b].centroid).length() <= tolerance) {
                    twins.merge(Math.max(rim[a].cell, rim[b].cell), Math.min(rim[a].cell, rim[b].cell), Math::min);
                }
            }
        }
    }

    public boolean isRepeat(int cell) {
        return repeated.get(cell);
    }

    /** The repeats, ascending. The array is not a copy. */
    public int[] cells() {
        return cells;
    }

    /** The cell that this one repeats, or itself. */
    public int original(int cell) {
        return isRepeat(cell) ? twins[Arrays.binarySearch(cells, cell)] : cell;
    }

    public List<String> notes() {
        return cells.length == 0
                ? List.of()
                : List.of(cells.length + " cells repeat others across a seam and count once; the first is cell "
                        + cells[0] + ", which repeats cell " + twins[0] + ".");
    }
}
