package org.spindrift.formats.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.spindrift.ocean.mesh.Vector3;

/** A k-d tree (Bentley 1975), kept as one array: the middle of each range splits it along its longest side. */
final class NearestPoints {
    private static final int AXES = 3;

    private final Vector3[] points;
    private final Integer[] order;
    private final int[] splitAxis;

    /** A point, and its distance from the one asked about. */
    record Neighbour(int index, double distance) {}

    NearestPoints(Vector3[] points) {
        this.points = points;
        this.order = new Integer[points.length];
        this.splitAxis = new int[points.length];
        Arrays.setAll(order, index -> index);
        split(0, points.length);
    }

    /** Returns the {@code count} other points nearest to one, the nearest first. */
    Neighbour[] around(int point, int count) {
        Comparator<Neighbour> nearestFirst = Comparator.comparingDouble(Neighbour::distance);
        PriorityQueue<Neighbour> found = new PriorityQueue<>(count + 1, nearestFirst.reversed());
        search(0, points.length, point, count, found);
        Neighbour[] sorted = found.toArray(Neighbour[]::new);
        Arrays.sort(sorted, nearestFirst);
        return sorted;
    }

    private void split(int from, int to) {
        if (to - from < 2) {
            return;
        }
        int axis = longestAxis(from, to);
        Arrays.sort(order, from, to, Comparator.comparingDouble(index -> along(index, axis)));
        int middle = (from + to) >>> 1;
        splitAxis[middle] = axis;
        split(from, middle);
        split(middle + 1, to);
    }

    private int longestAxis(int from, int to) {
        int longest = 0;
        double longestExtent = 0;
        for (int axis = 0; axis < AXES; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                low = Math.min(low, along(order[i], axis));
                high = Math.max(high, along(order[i], axis));
            }
            if (high - low > longestExtent) {
                longest = axis;
                longestExtent = high - low;
            }
        }
        return longest;
    }

    private void search(int from, int to, int point, int count, PriorityQueue<Neighbour> found) {
        if (from >= to) {
            return;
        }
        int middle = (from + to) >>> 1;
        int other = order[middle];
        double beyond = along(point, splitAxis[middle]) - along(other, splitAxis[middle]);
        search(beyond < 0 ? from : middle + 1, beyond < 0 ? middle : to, point, count, found);
        if (found.size() == count && Math.abs(beyond) >= found.element().distance()) {
            return;
        }
        if (other != point) {
            found.add(new Neighbour(other, points[other].minus(points[point]).length()));
            if (found.size() > count) {
                found.remove();
            }
        }
        search(beyond < 0 ? middle + 1 : from, beyond < 0 ? to : middle, point, count, found);
    }

    private double along(int index, int axis) {
        Vector3 point = points[index];
        return axis == 0 ? point.x() : axis == 1 ? point.y() : point.z();
    }
}
