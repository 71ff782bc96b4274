package org.spindrift.driver.sequence;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.spindrift.config.CouplingSection;
import org.spindrift.config.CouplingSection.Iteration;
import org.spindrift.config.CouplingSection.Scheme;
import org.spindrift.config.InputException;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.Progress;
import org.spindrift.coupling.Refusal;
import org.spindrift.coupling.time.ModelTime;

/**
 * Advances components together, one window at a time. A window ends at the next multiple, counted from the start, of
 * any exchange's period. Lagged fields are delivered as a window opens; the others just before their receiver's turn.
 * Means and delivered fields live in the components, so their snapshots and the window are the whole state.
 */
public final class RunSequence implements AutoCloseable {
    /** The sequence's own part of a snapshot. No component can have this name. */
    private static final String CLOCK = ".sequence";

    /** Seconds and nanoseconds apart, since a long holds only 292 years of nanoseconds. */
    private static final int TIME_BYTES = Long.BYTES + Integer.BYTES;

    private static final int CLOCK_BYTES = 2 * TIME_BYTES + 2 * Long.BYTES;

    private final Map<String, Component> components;
    private final CouplingSection coupling;
    private final List<Exchange> exchanges;
    private final List<Duration> periods;
    private final ModelTime start;
    private final Turns turns;

    /** All components have reached this time. */
    private ModelTime time;

    /** The end of the window that is under way; between windows, equal to {@link #time}. */
    private ModelTime windowEnd;

    private long passes;
    private long unconvergedWindows;
    private long transferNanos;

    /**
     * Connects components, which all stand at their start. Closing the sequence closes them.
     *
     * @param components by name, in the order of their turns
     * @param refuse makes the exception for a key of the case and a complaint about it
     */
    public RunSequence(
            Map<String, Component> components,
            CouplingSection coupling,
            BiFunction<String, String, InputException> refuse) {
        this.components = Collections.unmodifiableMap(new LinkedHashMap<>(components));
        this.coupling = coupling;
        this.exchanges = new Connections(this.components, coupling, refuse).connect();
        this.periods = exchanges.isEmpty()
                ? List.of(coupling.period())
                : exchanges.stream().map(Exchange::period).distinct().toList();
        this.start = components.values().iterator().next().describe().time();
        this.turns = new Turns(this.components, start);
        this.time = start;
        this.windowEnd = start;
        if (isIterated() && iteratedExchanges().isEmpty()) {
            throw refuse.apply("coupling.iterate", "has no lagged exchange of the shortest period to mend; drop it.");
        }
    }

    public Map<String, Component> components() {
        return components;
    }

    public List<Exchange> exchanges() {
        return exchanges;
    }

    public ModelTime start() {
        return start;
    }

    /** Returns the end of the last whole window. After a stop, some components are further on. */
    public ModelTime time() {
        return time;
    }

    /** Returns the least time since the start that {@link #advance} can be asked for after restoring a snapshot. */
    static Duration committedBy(Map<String, byte[]> parts) {
        return readTime(
                ByteBuffer.wrap(Objects.requireNonNull(parts.get(CLOCK))).position(TIME_BYTES));
    }

    /** Returns the first time after the given one at which some exchange is due. */
    public ModelTime nextExchange(ModelTime after) {
        return periods.stream()
                .map(period -> Multiples.next(start, period, after))
                .min(ModelTime::compareTo)
                .orElseThrow();
    }

    /** Whether windows are repeated, so that a stop within one loses the work done on it. */
    public boolean isIterated() {
        return coupling.iterate().isPresent();
    }

    /** Returns the number of passes over all windows of an iterated run. */
    public long passes() {
        return passes;
    }

    /** Returns the number of windows whose last allowed pass still changed the fields by more than the tolerance. */
    public long unconvergedWindows() {
        return unconvergedWindows;
    }

    /** Returns the wall time spent in gets and puts, and in advances, summed over the components. */
    public double secondsInCalls() {
        return (transferNanos + turns.nanos()) / 1e9;
    }

    /**
     * Advances all components. After a stop, asking again gives the bits of an unbroken advance.
     *
     * @return whether they got there, which they do unless {@code progress} asks to stop
     */
    public boolean advance(ModelTime until, Progress progress) {
        if (until.isBefore(windowEnd)) {
            throw Refusal.outOfOrder("cannot advance to %s; give %s or later.", until, windowEnd);
        }
        while (time.isBefore(until)) {
            if (windowEnd.equals(time)) {
                openWindow(until);
            }
            if (!(isIterated() ? iterate(coupling.iterate().orElseThrow(), progress) : pass(progress))) {
                return false;
            }
            time = windowEnd;
            if (time.isBefore(until) && !progress.reached(time)) {
                return false;
            }
        }
        return true;
    }

    private void openWindow(ModelTime until) {
        for (Exchange exchange : exchanges) {
            if (exchange.lagged() && Multiples.includes(start, exchange.period(), time)) {
                deliver(exchange, fetch(exchange), time.plus(exchange.period()));
            }
        }
        windowEnd = Collections.min(List.of(nextExchange(time), until));
    }

    private boolean pass(Progress progress) {
        return coupling.scheme() == Scheme.CONCURRENT
                ? turns.together(windowEnd, progress)
                : turns.inOrder(time, windowEnd, this::supply, progress);
    }

    /** Brings a component what those before it have made of this window. */
    private void supply(String receiver) {
        for (Exchange exchange : exchanges) {
            if (!exchange.lagged() && exchange.to().name().equals(receiver)) {
                deliver(exchange, fetch(exchange), windowEnd);
            }
        }
    }

    /**
     * Schwarz iteration: repeats the window with the fields that the last pass produced in place of the lagged ones,
     * until two passes agree. The lagged fields are thus only a first guess.
     */
    private boolean iterate(Iteration iteration, Progress progress) {
        List<Exchange> iterated = iteratedExchanges();
        Map<String, byte[]> before = turns.snapshot();
        List<List<FieldValues>> used = List.of();
        for (int pass = 1; pass(progress); pass++) {
            List<List<FieldValues>> made = iterated.stream().map(this::fetch).toList();
            boolean converged = pass > 1 && FieldChange.between(used, made) <= iteration.tolerance();
            if (converged || pass == iteration.passes()) {
                passes += pass;
                unconvergedWindows += converged ? 0 : 1;
                return true;
            }
            turns.restore(before);
            for (int i = 0; i < iterated.size(); i++) {
                deliver(iterated.get(i), made.get(i), nextExchange(time));
            }
            used = made;
        }
        turns.restore(before);
        return false;
    }

    private List<Exchange> iteratedExchanges() {
        List<Exchange> iterated = new ArrayList<>();
        for (Exchange exchange : exchanges) {
            long millis = exchange.period().toMillis();
            if (exchange.lagged() && periods.stream().allMatch(period -> period.toMillis() % millis == 0)) {
                iterated.add(exchange);
            }
        }
        return iterated;
    }

    private List<FieldValues> fetch(Exchange exchange) {
        long begun = System.nanoTime();
        List<FieldValues> values = exchange.fetch();
        transferNanos += System.nanoTime() - begun;
        return values;
    }

    private void deliver(Exchange exchange, List<FieldValues> values, ModelTime until) {
        long begun = System.nanoTime();
        exchange.deliver(values, until);
        transferNanos += System.nanoTime() - begun;
    }

    /** Returns the state of every component and of the sequence, by name. It may be taken after a stop. */
    public Map<String, byte[]> snapshot() {
        Map<String, byte[]> parts = turns.snapshot();
        ByteBuffer clock = ByteBuffer.allocate(CLOCK_BYTES);
        writeTime(clock, time.since(start));
        writeTime(clock, windowEnd.since(start));
        clock.putLong(passes).putLong(unconvergedWindows);
        parts.put(CLOCK, clock.array());
        return parts;
    }

    /** Takes every component, and the sequence, to a snapshot. */
    public void restore(Map<String, byte[]> parts) {
        restore(parts, partner -> {});
    }

    void restore(Map<String, byte[]> parts, Consumer<Partner> admit) {
        if (parts.size() != components.size() + 1
                || !parts.keySet().containsAll(components.keySet())
                || parts.getOrDefault(CLOCK, new byte[0]).length != CLOCK_BYTES) {
            throw Refusal.of(
                    Refusal.Kind.DAMAGED,
                    "the snapshot is not of a run of %s; use the same case.",
                    components.keySet());
        }
        turns.restore(parts, admit);
        ByteBuffer clock = ByteBuffer.wrap(Objects.requireNonNull(parts.get(CLOCK)));
        time = start.plus(readTime(clock));
        windowEnd = start.plus(readTime(clock));
        passes = clock.getLong();
        unconvergedWindows = clock.getLong();
    }

    private static void writeTime(ByteBuffer clock, Duration sinceStart) {
        clock.putLong(sinceStart.toSeconds()).putInt(sinceStart.toNanosPart());
    }

    private static Duration readTime(ByteBuffer clock) {
        return Duration.ofSeconds(clock.getLong(), clock.getInt());
    }

    @Override
    public void close() {
        turns.close();
    }
}
