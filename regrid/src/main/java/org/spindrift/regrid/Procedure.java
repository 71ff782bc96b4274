package org.spindrift.regrid;

import java.util.function.BiConsumer;

/** A map that is no single matrix. */
record Procedure(int sourceSize, int destinationSize, BiConsumer<double[], double[]> steps) implements Remap {
    /** One map and then another. */
    static Remap chain(Remap first, Remap second) {
        return new Procedure(
                first.sourceSize(),
                second.destinationSize(),
                (source, destination) -> second.apply(first.apply(source), destination));
    }

    @Override
    public void apply(double[] source, double[] destination) {
        Require.fits(this, source, destination);
        steps.accept(source, destination);
    }
}
