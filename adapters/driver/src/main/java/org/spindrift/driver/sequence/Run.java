package org.spindrift.driver.sequence;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.spindrift.config.Durations;
import org.spindrift.config.InputException;
import org.spindrift.coupling.Description;
import org.spindrift.coupling.Progress;
import org.spindrift.coupling.Refusal;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.driver.remote.InstanceLostException;
import org.spindrift.driver.sequence.Outcome.Standing;
import org.spindrift.driver.sequence.Outcome.Status;

/**
 * Takes a run sequence to its end: writes checkpoints, resumes from one, and goes back to one when a server has lost
 * its component. None of this changes a bit of the result.
 */
public final class Run {
    /** Where checkpoints are kept. */
    public interface Checkpoints {
        /** Stores a state for good, or throws and leaves the earlier ones as they were. */
        void save(Map<String, byte[]> parts);

        /** Returns the newest sound state, if any was saved. */
        Optional<Map<String, byte[]>> latest();
    }

    private static final Duration USUAL_WALL_INTERVAL = Duration.ofMinutes(5);
    private static final int MOST_FRUITLESS_ROLLBACKS = 50;
    private static final String TIMES = ".times";

    private final RunSequence sequence;
    private final Checkpoints checkpoints;
    private final Optional<Duration> interval;
    private final Optional<RecordedComponent> recorded;
    private final Stopwatch stopwatch;
    private final Consumer<String> notices;

    private ModelTime savedTime;
    private long savedNanos;
    private boolean unsaved;
    private boolean stopAsked;
    private int rollbacks;
    private int rollbacksSinceSaving;

    /**
     * @param interval model time between checkpoints; if absent, they go by wall time
     * @param begunNanos the {@link System#nanoTime} from which wall time counts
     * @param notices is told of a resume or a rollback
     */
    public Run(
            RunSequence sequence,
            Checkpoints checkpoints,
            Optional<Duration> interval,
            long begunNanos,
            Consumer<String> notices) {
        this.sequence = sequence;
        this.checkpoints = checkpoints;
        this.interval = interval;
        this.notices = notices;
        this.recorded = sequence.components().values().stream()
                .filter(RecordedComponent.class::isInstance)
                .map(RecordedComponent.class::cast)
                .findFirst();
        this.stopwatch = new Stopwatch(sequence, recorded, begunNanos);
        this.savedTime = sequence.start();
    }

    /**
     * Runs from the newest checkpoint, or from the start if there is none.
     *
     * @param progress may ask to stop, which ends the run with a checkpoint
     * @throws InstanceLostException if a server was restarted before the first checkpoint, or again and again
     */
    public Outcome until(ModelTime end, Progress progress) {
        boolean saved = checkpoints.latest().isPresent();
        if (!saved) {
            save();
        }
        while (true) {
            try {
                if (saved) {
                    goBack(end);
                } else {
                    recorded.ifPresent(RecordedComponent::recordPresent);
                }
                return finish(end, progress);
            } catch (InstanceLostException lost) {
                if (++rollbacksSinceSaving > MOST_FRUITLESS_ROLLBACKS) {
                    throw lost;
                }
                notices.accept(lost.getMessage());
                rollbacks++;
                saved = true;
            }
        }
    }

    private void goBack(ModelTime end) {
        Map<String, byte[]> parts = new LinkedHashMap<>(checkpoints.latest().orElseThrow());
        byte[] times = Objects.requireNonNull(parts.remove(TIMES));
        Duration committed = RunSequence.committedBy(parts);
        if (sequence.start().plus(committed).isAfter(end)) {
            throw new InputException("the run has already come as far as " + Durations.format(committed)
                    + "; the duration counts from the case's start, so give that or more.");
        }
        sequence.restore(parts);
        stopwatch.restore(times, rollbacks == 0);
        noteSaved();
        notices.accept((rollbacks == 0 ? "Resuming from" : "All components go back to") + " the checkpoint of "
                + sequence.time() + ".");
    }

    private Outcome finish(ModelTime end, Progress progress) {
        try {
            advance(end, progress);
        } catch (Refusal refusal) {
            if (refusal.kind() != Refusal.Kind.UNSTABLE) {
                throw refusal;
            }
            recorded.ifPresent(RecordedComponent::recordPresent);
            return outcome(Status.UNSTABLE, String.valueOf(refusal.getMessage()));
        }
        recorded.ifPresent(RecordedComponent::recordPresent);
        return outcome(sequence.time().equals(end) ? Status.DONE : Status.STOPPED, "");
    }

    /**
     * An end between two exchanges cuts the last window short, which a longer run would not do. So the last checkpoint
     * is taken before that window, and a run that is extended later ends on the bits of an unbroken one.
     */
    private void advance(ModelTime end, Progress progress) {
        while (sequence.time().isBefore(end) && !stopAsked) {
            ModelTime exchange = sequence.nextExchange(sequence.time());
            boolean cutShort = exchange.isAfter(end);
            if (cutShort && unsaved) {
                save();
            }
            boolean reached = sequence.advance(cutShort ? end : exchange, time -> goesOn(progress, time));
            stopAsked |= !progress.reached(sequence.time());
            unsaved = !(reached && cutShort);
            if (unsaved && (!reached || stopAsked || sequence.time().equals(end) || isCheckpointDue())) {
                save();
            }
        }
    }

    private boolean goesOn(Progress progress, ModelTime time) {
        stopAsked |= !progress.reached(time);
        return !stopAsked && (sequence.isIterated() || !isCheckpointDue());
    }

    private boolean isCheckpointDue() {
        return interval.map(every -> !sequence.time().isBefore(Multiples.next(sequence.start(), every, savedTime)))
                .orElseGet(() -> System.nanoTime() - savedNanos > USUAL_WALL_INTERVAL.toNanos());
    }

    private void save() {
        Map<String, byte[]> parts = sequence.snapshot();
        parts.put(TIMES, stopwatch.snapshot());
        checkpoints.save(parts);
        rollbacksSinceSaving = 0;
        noteSaved();
    }

    private void noteSaved() {
        savedTime = sequence.time();
        savedNanos = System.nanoTime();
        unsaved = false;
    }

    private Outcome outcome(Status status, String complaint) {
        Map<String, Standing> standings = new LinkedHashMap<>();
        sequence.components().forEach((name, component) -> {
            Description description = component.describe();
            Standing standing = new Standing(
                    description.time(),
                    component.stateHash(),
                    component.budgets(),
                    description.diagnostics(),
                    stopwatch.steppingSeconds(standings.size()));
            standings.put(name, standing);
        });
        return new Outcome(
                status, complaint, standings, stopwatch.wallSeconds(), stopwatch.couplingSeconds(), rollbacks);
    }
}
