package org.spindrift.formats.apply;

import org.spindrift.formats.netcdf.NetcdfWriter;

/** Writes the horizontal fields of a variable one after another, interleaved as they were in the input. */
final class FieldWriter {
    private final NetcdfWriter writer;
    private final String variable;
    private final int fieldsPerSlab;
    private final double[] slab;
    private long written;
    private int nextInSlab;

    FieldWriter(NetcdfWriter writer, SourceField source, int cells) {
        this.writer = writer;
        this.variable = source.variable().name();
        this.fieldsPerSlab = source.order().fieldsPerSlab();
        if ((long) cells * fieldsPerSlab > Integer.MAX_VALUE - 8) {
            throw source.variable()
                    .error("is too large to write a field at a time; put time and levels first, with ncpdq.");
        }
        this.slab = new double[cells * fieldsPerSlab];
    }

    void put(double[] field) {
        for (int cell = 0; cell < field.length; cell++) {
            slab[cell * fieldsPerSlab + nextInSlab] = field[cell];
        }
        if (++nextInSlab == fieldsPerSlab) {
            writer.write(variable, written, slab, slab.length);
            written += slab.length;
            nextInSlab = 0;
        }
    }
}
