package org.spindrift.formats.apply;

import java.util.List;
import java.util.stream.Stream;
import org.spindrift.formats.apply.FileRemap.WeightedNames;
import org.spindrift.formats.netcdf.Dimension;
import org.spindrift.formats.netcdf.NetcdfWriter;
import org.spindrift.regrid.Weights;

/** A variable that holds over a fraction of each cell. It comes out as the mean over that part. */
record WeightedField(SourceField field, SourceField fraction) {
    static WeightedField of(FieldChoice choice, WeightedNames names) {
        SourceField field = choice.take(names.field());
        SourceField fraction = choice.find(names.fraction());
        List<Dimension> all = otherDimensions(field);
        List<Dimension> leading = otherDimensions(fraction);
        if (!all.stream().limit(leading.size()).toList().equals(leading)) {
            throw fraction.variable()
                    .error("cannot weight " + field.variable()
                            + "; apart from the grid, give it the same dimensions, or only the first of them.");
        }
        return new WeightedField(field, fraction);
    }

    private static List<Dimension> otherDimensions(SourceField source) {
        return Stream.concat(source.order().outer().stream(), source.order().inner().stream())
                .toList();
    }

    void regrid(Weights weights, NetcdfWriter writer) {
        FieldReader values = new FieldReader(field);
        FieldReader fractions = new FieldReader(fraction);
        FieldWriter output = new FieldWriter(writer, field, weights.destinationSize());
        for (long left = fraction.fieldCount(); left > 0; left--) {
            double[] shares = fractions.next();
            for (long sharing = field.fieldCount() / fraction.fieldCount(); sharing > 0; sharing--) {
                output.put(mean(weights, values.next(), shares));
            }
        }
    }

    private static double[] mean(Weights weights, double[] values, double[] shares) {
        double[] present = new double[shares.length];
        for (int cell = 0; cell < present.length; cell++) {
            present[cell] = shares[cell] > 0 && !Double.isNaN(values[cell]) ? shares[cell] : 0;
        }
        double[] means = new double[weights.destinationSize()];
        double[] arrived = new double[means.length];
        weights.applyWeighted(values, present, means, arrived);
        for (int cell = 0; cell < means.length; cell++) {
            means[cell] = arrived[cell] > 0 ? means[cell] : Double.NaN;
        }
        return means;
    }
}
