package org.spindrift.ocean.internal.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.spindrift.ocean.internal.state.Sheet;

/** The machine's widest vector that fits a block of elements. */
final class Lanes {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() > Sheet.BLOCK
            ? DoubleVector.SPECIES_512
            : DoubleVector.SPECIES_PREFERRED;

    static final int WIDTH = SPECIES.length();

    private Lanes() {}
}
