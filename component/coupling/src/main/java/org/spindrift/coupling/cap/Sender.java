package org.spindrift.coupling.cap;

import java.util.List;
import java.util.Map;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.cap.Recipe.Term;
import org.spindrift.coupling.fields.Field;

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
        terms.forEach(term -> blocks.add(sum, term.factor(), values(term.field())));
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
