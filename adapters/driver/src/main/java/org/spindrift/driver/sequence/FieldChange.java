package org.spindrift.driver.sequence;

import java.util.List;
import org.spindrift.coupling.FieldValues;

/** Measures how far two passes of an iteration are apart. */
final class FieldChange {
    private FieldChange() {}

    /** Returns the largest change of any field of any exchange, relative to that field's largest magnitude. */
    static double between(List<List<FieldValues>> before, List<List<FieldValues>> after) {
        double largest = 0;
        for (int exchange = 0; exchange < after.size(); exchange++) {
            for (int field = 0; field < after.get(exchange).size(); field++) {
                double[] old = before.get(exchange).get(field).values();
                largest = Math.max(
                        largest, between(old, after.get(exchange).get(field).values()));
            }
        }
        return largest;
    }

    /** Cells that are missing in both, such as land, do not count. */
    private static double between(double[] before, double[] after) {
        double change = 0;
        double size = 0;
        for (int cell = 0; cell < after.length; cell++) {
            if (!Double.isNaN(before[cell]) || !Double.isNaN(after[cell])) {
                change = Math.max(change, Math.abs(after[cell] - before[cell]));
                size = Math.max(size, Math.max(Math.abs(before[cell]), Math.abs(after[cell])));
            }
        }
        return change == 0 ? 0 : change / size;
    }
}
