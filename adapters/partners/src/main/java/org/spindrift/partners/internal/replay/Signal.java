package org.spindrift.partners.internal.replay;

import org.spindrift.coupling.time.ModelTime;

/** A field as a function of time. An array that it returns holds until its next call, and must not be changed. */
@FunctionalInterface
interface Signal {
    /** Returns the mean over a stretch of time, or the value at an instant if the two times are the same. */
    double[] mean(ModelTime from, ModelTime to);

    /** Throws an {@link org.spindrift.config.InputException} unless the field is known at this time. */
    default void require(ModelTime time) {}
}
