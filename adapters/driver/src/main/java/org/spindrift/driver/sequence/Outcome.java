package org.spindrift.driver.sequence;

import java.util.List;
import java.util.Map;
import org.spindrift.coupling.Budget;
import org.spindrift.coupling.Diagnostics;
import org.spindrift.coupling.time.ModelTime;

/**
 * Where a run ended. Wall times include the legs before a resume, and leave out work that was lost.
 *
 * @param complaint why the run went unstable; otherwise empty
 * @param couplingSeconds the time in calls to components that was spent neither on steps nor on the history
 * @param rollbacks how often this leg went back to a checkpoint because a server had been restarted
 */
public record Outcome(
        Status status,
        String complaint,
        Map<String, Standing> components,
        double wallSeconds,
        double couplingSeconds,
        int rollbacks) {
    /** How a run ended. */
    public enum Status {
        DONE,
        STOPPED,
        UNSTABLE
    }

    /** Where one component stands. */
    public record Standing(
            ModelTime time, String stateHash, List<Budget> budgets, Diagnostics diagnostics, double steppingSeconds) {}
}
