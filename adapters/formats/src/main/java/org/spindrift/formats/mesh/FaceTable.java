package org.spindrift.formats.mesh;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.spindrift.formats.netcdf.Variable;

/** The connectivity variable of a NetCDF mesh: padded or ragged, either way round, counted from 0 or 1. */
final class FaceTable {
    private static final int MISSING = Integer.MIN_VALUE;

    private final Variable variable;
    private final int[] values;
    private final int nodeCount;
    private final boolean transposed;
    private final int @Nullable [] counts;

    /** @param counts the number of corners of each face, if the file has them */
    FaceTable(Variable variable, boolean transposed, @Nullable Variable counts, int nodeCount) {
        this.variable = variable;
        this.transposed = transposed;
        this.nodeCount = nodeCount;
        this.counts = counts == null ? null : counts.readInts(0);
        if (variable.rank() != 2 && !(variable.rank() == 1 && counts != null)) {
            throw variable.error("has " + variable.rank() + " dimensions; give one for faces and one for corners.");
        }
        if (counts != null && counts.size() != faceCount()) {
            throw counts.error("has " + counts.size() + " values for " + faceCount() + " faces.");
        }
        this.values = variable.readInts(MISSING);
    }

    /**
     * Returns the faces.
     *
     * @param usualStart the number of the first node when the file does not state it
     * @param notes gets a sentence if the indices contradict that
     */
    Faces faces(int usualStart, List<String> notes) {
        int start = startIndex(usualStart, notes);
        // Zero pads a table that counts from 1, unless the last node is unused: then it may count from 0 after all.
        boolean zeroPads = start == 1 && holds(nodeCount);
        int faceCount = faceCount();
        Faces.Builder faces = new Faces.Builder(faceCount);
        int stride = transposed ? faceCount : 1;
        int next = 0;
        for (int face = 0; face < faceCount; face++) {
            int first = variable.rank() == 1 ? next : transposed ? face : face * variable.length(1);
            int width = width(face, next);
            int corners = 0;
            for (int corner = 0; corner < width; corner++) {
                int value = values[first + corner * stride];
                if (value >= start && value - start < nodeCount) {
                    faces.add(value - start);
                    corners++;
                } else if (value >= 0 && !(value == 0 && zeroPads && corners >= 3)) {
                    throw variable.error("gives face " + face + " (counting from 0) the node " + value
                            + ", but the nodes are " + start + " to " + (nodeCount - 1 + start)
                            + "; mend start_index or _FillValue.");
                }
            }
            if (corners < 3) {
                throw variable.error(
                        "gives face " + face + " (counting from 0) " + corners + " nodes; give 3 or more.");
            }
            faces.endFace();
            next += width;
        }
        return faces.build();
    }

    private int faceCount() {
        return variable.rank() == 1 && counts != null ? counts.length : variable.length(transposed ? 1 : 0);
    }

    private int width(int face, int used) {
        int room = variable.rank() == 1 ? values.length - used : variable.length(transposed ? 0 : 1);
        if (counts != null && counts[face] > room) {
            throw variable.error(
                    "has no room for the " + counts[face] + " corners of face " + face + " (counting from 0).");
        }
        return counts == null ? room : counts[face];
    }

    private int startIndex(int usual, List<String> notes) {
        OptionalDouble stated = variable.attributes().number("start_index");
        if (stated.isPresent()) {
            if (stated.getAsDouble() != 0 && stated.getAsDouble() != 1) {
                throw variable.error("has start_index " + stated.getAsDouble() + "; give 0 or 1.");
            }
            return (int) stated.getAsDouble();
        }
        int shown = holds(nodeCount) ? 1 : startsAFace(0) ? 0 : usual;
        if (shown != usual) {
            notes.add(
                    variable.name() + " states no start_index, and its values show that it counts from " + shown + ".");
        }
        return shown;
    }

    private boolean holds(int wanted) {
        for (int value : values) {
            if (value == wanted) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the value is among the first three of any face, where it cannot be padding. */
    private boolean startsAFace(int wanted) {
        int faceCount = faceCount();
        for (int i = 0; i < values.length; i++) {
            if (values[i] == wanted
                    && (variable.rank() == 1 || (transposed ? i / faceCount : i % variable.length(1)) < 3)) {
                return true;
            }
        }
        return false;
    }
}
