package org.spindrift.driver.sequence;

import java.time.Duration;
import org.spindrift.coupling.time.ModelTime;

/** The times that lie a whole number of periods after a start: of exchanges, records and checkpoints alike. */
final class Multiples {
    private Multiples() {}

    /** Returns the number of whole periods from the start to a time. */
    static long count(ModelTime start, Duration period, ModelTime time) {
        return time.since(start).toMillis() / period.toMillis();
    }

    static ModelTime next(ModelTime start, Duration period, ModelTime after) {
        return start.plus(period.multipliedBy(count(start, period, after) + 1));
    }

    static boolean includes(ModelTime start, Duration period, ModelTime time) {
        return start.plus(period.multipliedBy(count(start, period, time))).equals(time);
    }
}
