package org.spindrift.driver.sequence;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.spindrift.coupling.Component;

/** Adds up where a run's wall time went, across resumes and restarted servers, whose own counters begin again. */
final class Stopwatch {
    private static final int WALL = 0;
    private static final int CALLS = 1;
    private static final int FIRST_COMPONENT = 2;

    private final RunSequence sequence;
    private final Optional<RecordedComponent> recorded;
    private final List<Component> components;
    private final long begunNanos;

    /** What to add to each present counter. */
    private final double[] offsets;

    Stopwatch(RunSequence sequence, Optional<RecordedComponent> recorded, long begunNanos) {
        this.sequence = sequence;
        this.recorded = recorded;
        this.components = List.copyOf(sequence.components().values());
        this.begunNanos = begunNanos;
        this.offsets = new double[FIRST_COMPONENT + components.size()];
    }

    double wallSeconds() {
        return total(WALL);
    }

    double steppingSeconds(int component) {
        return total(FIRST_COMPONENT + component);
    }

    double couplingSeconds() {
        double seconds = total(CALLS);
        for (int component = 0; component < components.size(); component++) {
            seconds -= steppingSeconds(component);
        }
        return Math.max(0, seconds);
    }

    byte[] snapshot() {
        ByteBuffer totals = ByteBuffer.allocate(Double.BYTES * offsets.length);
        for (int counter = 0; counter < offsets.length; counter++) {
            totals.putDouble(total(counter));
        }
        return totals.array();
    }

    /** Goes on from a checkpoint's totals. Wall time is added on a resume, and simply runs on through a rollback. */
    void restore(byte[] snapshot, boolean resuming) {
        ByteBuffer totals = ByteBuffer.wrap(snapshot);
        double wall = totals.getDouble();
        if (resuming) {
            offsets[WALL] = wall;
        }
        for (int counter = CALLS; counter < offsets.length; counter++) {
            offsets[counter] = totals.getDouble() - reading(counter);
        }
    }

    private double total(int counter) {
        return offsets[counter] + reading(counter);
    }

    private double reading(int counter) {
        return switch (counter) {
            case WALL -> (System.nanoTime() - begunNanos) / 1e9;
            case CALLS ->
                sequence.secondsInCalls()
                        - recorded.map(RecordedComponent::writingSeconds).orElse(0.0);
            default ->
                components
                        .get(counter - FIRST_COMPONENT)
                        .describe()
                        .diagnostics()
                        .steppingSeconds();
        };
    }
}
