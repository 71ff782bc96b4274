package org.spindrift.server;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.Timer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.spindrift.coupling.Budget;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.time.ModelTime;

/** The meters of one instance. They are fed under its lock and read without it, so a scrape never waits for a step. */
final class InstanceMeters implements AutoCloseable {
    private static final double DAYS_PER_YEAR = 365;

    /** The ledger sums the whole state, so it is read again only after a hundred times what the last reading took. */
    private static final long LEDGER_PAUSE_FACTOR = 100;

    private final MeterRegistry registry;
    private final Tags tags;
    private final boolean watched;
    private final List<Meter> meters = new ArrayList<>();
    private final Timer steps;
    private final Map<String, Timer> waits = new HashMap<>();
    private final Map<String, Long> lastHeard = new HashMap<>();
    private final Map<String, Double> residuals = new ConcurrentHashMap<>();

    // Wall times, from System.nanoTime.
    private long firstAdvance;
    private long stepBegan;
    private long advanceEnded = System.nanoTime();
    private long ledgerDue = advanceEnded;

    private @Nullable ModelTime reached;
    private double modelSeconds;
    private volatile double yearsPerDay;
    private volatile double courantNumber;

    /** @param watched whether anyone can read the meters */
    InstanceMeters(MeterRegistry registry, Tags tags, boolean watched) {
        this.registry = registry;
        this.tags = tags;
        this.watched = watched;
        steps = keep(Timer.builder("spindrift.step")
                .description("Wall time of a long time step")
                .tags(tags)
                .register(registry));
        keep(Gauge.builder("spindrift.simulated.years.per.day", () -> yearsPerDay)
                .description("Model years for each day of wall time since the first advance, waiting included")
                .tags(tags)
                .register(registry));
        keep(Gauge.builder("spindrift.courant.number", () -> courantNumber)
                .description("The largest Courant number of the last step")
                .tags(tags)
                .register(registry));
    }

    /** Counts the time from the last advance, or from this partner's last put, until a put began to arrive. */
    void heardFrom(String partner, long arrival) {
        long sincePut = arrival - lastHeard.getOrDefault(partner, advanceEnded);
        long waited = Math.max(0, Math.min(sincePut, arrival - advanceEnded));
        waits.computeIfAbsent(partner, this::waitTimer).record(waited, TimeUnit.NANOSECONDS);
        lastHeard.put(partner, System.nanoTime());
    }

    void beginAdvance(ModelTime from) {
        stepBegan = System.nanoTime();
        if (reached == null) {
            firstAdvance = stepBegan;
        }
        reached = from;
    }

    void stepped(ModelTime time) {
        long now = System.nanoTime();
        steps.record(now - stepBegan, TimeUnit.NANOSECONDS);
        modelSeconds += reached == null ? 0 : time.secondsSince(reached);
        yearsPerDay = modelSeconds / ((double) (now - firstAdvance) / 1e9) / DAYS_PER_YEAR;
        stepBegan = now;
        reached = time;
    }

    void endAdvance(Component component) {
        if (watched) {
            courantNumber = component.describe().diagnostics().courantNumber();
            readLedgerIfDue(component);
        }
        advanceEnded = System.nanoTime();
    }

    @Override
    public void close() {
        meters.forEach(registry::remove);
    }

    private void readLedgerIfDue(Component component) {
        long began = System.nanoTime();
        if (began - ledgerDue < 0) {
            return;
        }
        for (Budget budget : component.budgets()) {
            if (residuals.put(budget.name(), budget.relativeResidual()) == null) {
                keep(Gauge.builder("spindrift.ledger.residual", () -> residuals.getOrDefault(budget.name(), 0.0))
                        .description("The relative residual of a budget")
                        .tags(tags.and("budget", budget.name()))
                        .register(registry));
            }
        }
        ledgerDue = began + LEDGER_PAUSE_FACTOR * (System.nanoTime() - began);
    }

    private Timer waitTimer(String partner) {
        return keep(Timer.builder("spindrift.partner.wait")
                .description("Wall time spent waiting for a partner's fields")
                .tags(tags.and("partner", partner))
                .register(registry));
    }

    private <M extends Meter> M keep(M meter) {
        meters.add(meter);
        return meter;
    }
}
