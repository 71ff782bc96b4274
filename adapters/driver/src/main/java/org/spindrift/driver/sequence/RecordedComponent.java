package org.spindrift.driver.sequence;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.Progress;
import org.spindrift.coupling.time.ModelTime;

/**
 * A component whose advances land on the times of its history, and write a record at each. A record's number follows
 * from its time alone, so the history stays right through restores, whether for an iteration, a rollback or a resume.
 */
public final class RecordedComponent extends ForwardingComponent {
    /** Where the records go. */
    public interface History {
        /** Writes the component's present state, and drops any later record. Record 0 begins the history anew. */
        void write(int record, ModelTime time);

        /** Drops all records but the first ones. */
        void keep(int records);
    }

    private final Optional<Duration> interval;
    private final History history;
    private final ModelTime start;
    private ModelTime time;
    private long writingNanos;

    /** Wraps a component that stands at its start. Without an interval, only the start and the end are recorded. */
    public RecordedComponent(Component inner, Optional<Duration> interval, History history) {
        super(inner);
        this.interval = interval;
        this.history = history;
        this.start = inner.describe().time();
        this.time = start;
    }

    @Override
    public ModelTime advance(ModelTime until, Progress progress) {
        while (interval.isPresent()) {
            ModelTime due = Multiples.next(start, interval.get(), time);
            if (due.isAfter(until)) {
                break;
            }
            time = super.advance(due, progress);
            if (time.equals(due)) {
                long begun = System.nanoTime();
                history.write(scheduledRecords() - 1, time);
                writingNanos += System.nanoTime() - begun;
            }
            if (time.isBefore(due) || time.equals(until) || !progress.reached(time)) {
                return time;
            }
        }
        time = super.advance(until, progress);
        return time;
    }

    @Override
    public void restore(byte[] snapshot, Consumer<Partner> admit) {
        super.restore(snapshot, admit);
        time = describe().time();
        if (time.equals(start)) {
            history.write(0, time);
        } else {
            history.keep(scheduledRecords());
        }
    }

    /** Makes the present state the last record, as at the start and the end of a run. */
    void recordPresent() {
        time = describe().time();
        if (time.equals(start)) {
            history.write(0, time);
        } else if (interval.isEmpty() || !Multiples.includes(start, interval.get(), time)) {
            history.write(scheduledRecords(), time);
        }
    }

    /** Returns the wall time that advances have spent on the history. */
    double writingSeconds() {
        return writingNanos / 1e9;
    }

    private int scheduledRecords() {
        return 1
                + Math.toIntExact(interval.map(every -> Multiples.count(start, every, time))
                        .orElse(0L));
    }
}
