package org.spindrift.server;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.spindrift.server.internal.ArrayAssembly;

/**
 * The arrays of finished puts, kept for the next. New ones for every put would outlive a young collection and so make
 * the collector copy them, which costs more than the transfer. They give way when memory is short. Thread-safe.
 */
final class SpareArrays {
    private final Deque<SoftReference<double[]>> spares = new ArrayDeque<>();

    /** Returns an array that may hold old values. */
    double[] take(int length) {
        synchronized (spares) {
            for (Iterator<SoftReference<double[]>> each = spares.iterator(); each.hasNext(); ) {
                double[] spare = each.next().get();
                if (spare != null && spare.length == length) {
                    each.remove();
                    return spare;
                }
            }
        }
        return new double[length];
    }

    void giveBack(double[] array) {
        synchronized (spares) {
            spares.addFirst(new SoftReference<>(array));
            if (spares.size() > ArrayAssembly.MOST_ARRAYS) {
                spares.removeLast();
            }
        }
    }
}
