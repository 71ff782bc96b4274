package org.spindrift.coupling.cap;

import java.util.List;
import java.util.Map;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.cap.Recipe.Term;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.internal.Blocks;

/**
 * One partner's part in a window.
 *
 * @param fields what it has put, on its cells
 * @param standIns the state of the air that was put on the ocean's faces, which takes the place of its own
 */
record Sender(
        Partner partner, OceanLink link, Recipe recipe, Map<Field, double[]> fields, Map<Field, double[]> standIns) {

    boolean has(Field field) {
        return fields.containsKey(field);
    }

    double[] values(Field field) {
        return Field.valuesOf(field, fields);
    }

    /** Returns a sum of its fields, in a new array. */
    double[] sum(List<Term> terms, Blocks blocks) {
        double[] sum = new double[link.cells()];
        blocks.forEach(sum.length, (from, to) -> {
            for (Term term : terms) {
                double[] values = values(term.field());
                for (int cell = from; cell < to; cell++) {
                    sum[cell] += term.factor() * values[cell];
                }
            }
        });
        return sum;
    }

    /** Returns one of its fields at some places. */
    double[] at(Places places, Field field) {
        double[] standIn = standIns.get(field);
        return standIn != null
                ? places.fromFaces(standIn)
                : places.fromCells().apply(link.mapping(field)).apply(values(field));
    }
}
