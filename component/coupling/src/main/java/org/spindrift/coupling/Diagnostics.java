package org.spindrift.coupling;

/**
 * How a component's run is going. Wall times count the work of this instance; a restore does not change them.
 *
 * @param steps long time steps since the start
 * @param stepSeconds the length of the last step, in model seconds; before the first, the longest allowed
 * @param steppingSeconds wall time spent stepping
 * @param couplingSeconds wall time spent checking, regridding, and computing fluxes and means
 * @param courantNumber the largest of the last step, or 0 where there is none
 * @param tracerNodes wet values of one tracer
 * @param threads threads that share a step
 */
public record Diagnostics(
        long steps,
        double stepSeconds,
        double steppingSeconds,
        double couplingSeconds,
        double courantNumber,
        long tracerNodes,
        int threads) {}
