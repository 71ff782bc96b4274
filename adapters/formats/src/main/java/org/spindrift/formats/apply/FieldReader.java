package org.spindrift.formats.apply;

/**
 * Reads the horizontal fields of a variable one after another. It holds several at a time, up to a fixed size, because
 * a compressed file packs neighbouring records together.
 */
final class FieldReader {
    private static final int BLOCK_VALUES = 1 << 21;

    private final SourceField source;
    private final double[] field;
    private final double[] block;
    private long valuesRead;
    private int fieldsInBlock;
    private int nextInBlock;

    FieldReader(SourceField source) {
        int slab = source.order().slabSize();
        this.source = source;
        this.field = new double[source.order().cells()];
        this.block = new double[(int) Math.min(source.variable().size(), Math.max(slab, BLOCK_VALUES / slab * slab))];
    }

    /** Returns the next field on the source cells, in an array that the next call may overwrite. */
    double[] next() {
        if (nextInBlock == fieldsInBlock) {
            int count = (int) Math.min(block.length, source.variable().size() - valuesRead);
            source.variable().read(valuesRead, block, count);
            valuesRead += count;
            fieldsInBlock = count / field.length;
            nextInBlock = 0;
        }
        source.order().gather(block, nextInBlock++, field);
        return source.toCells().apply(field);
    }
}
