package org.spindrift.coupling;

import org.spindrift.coupling.time.ModelTime;

/** Watches an advance, on the thread that called it. It must not call the component. */
@FunctionalInterface
public interface Progress {
    /** Never stops. */
    Progress NONE = time -> true;

    /** Is told the time after a step, and returns whether to go on. */
    boolean reached(ModelTime time);
}
