package org.spindrift.formats.apply;

import java.util.function.UnaryOperator;
import org.spindrift.formats.grid.CellOrder;
import org.spindrift.formats.netcdf.Variable;

/**
 * A variable on the source grid.
 *
 * @param toCells turns one field, in the order of the variable's own grid, into a value for each source cell
 */
record SourceField(Variable variable, CellOrder order, UnaryOperator<double[]> toCells) {
    /** Returns the number of horizontal fields, over all times and levels. */
    long fieldCount() {
        return variable.size() / order.cells();
    }
}
