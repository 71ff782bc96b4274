package org.spindrift.coupling;

/** Which values of a field a partner gets. */
public enum Sampling {
    /** Those of the present time. */
    INSTANT,

    /**
     * The mean since the last earlier time at which this partner got a mean, or since it connected. Asking again at the
     * same time gives the same values. Before any time has passed, these are the present values.
     */
    MEAN
}
