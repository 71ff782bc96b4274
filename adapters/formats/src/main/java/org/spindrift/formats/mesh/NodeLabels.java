package org.spindrift.formats.mesh;

import java.util.HashMap;
import java.util.Map;

/** The numbers that a text file gives its nodes, which may start anywhere and have gaps. */
final class NodeLabels {
    private final Map<Integer, Integer> outOfSequence = new HashMap<>();
    private int first;
    private int inSequence;
    private int count;

    /** Labels the next node, and tells whether the label is new. */
    boolean add(int label) {
        if (indexOf(label) >= 0) {
            return false;
        }
        if (count == 0) {
            first = label;
        }
        if (inSequence == count && (long) label - first == count) {
            inSequence++;
        } else {
            outOfSequence.put(label, count);
        }
        count++;
        return true;
    }

    /** Returns the position of the node with this label, or -1. */
    int indexOf(int label) {
        long offset = (long) label - first;
        return offset >= 0 && offset < inSequence ? (int) offset : outOfSequence.getOrDefault(label, -1);
    }
}
