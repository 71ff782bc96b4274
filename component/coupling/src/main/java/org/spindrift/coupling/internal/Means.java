package org.spindrift.coupling.internal;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.snapshot.SnapshotReader;
import org.spindrift.coupling.snapshot.SnapshotWriter;

/**
 * Time means for one partner. Collecting them changes no value, so it can be repeated; the sums start afresh with the
 * next step. A field that stays the same over many steps is held, and costs nothing until it changes.
 */
public final class Means {
    private final int size;
    private final Map<Field, double[]> sums = new EnumMap<>(Field.class);
    private final Map<Field, Double> seconds = new EnumMap<>(Field.class);
    private Map<Field, double[]> held = Map.of();
    private double heldSeconds;
    private boolean collected;
    private boolean narrow;

    /** Starts means of fields with this many values. */
    public Means(int size) {
        this.size = size;
    }

    /** Counts a step; its values follow through {@link #add}. */
    public void step(double length) {
        restartIfCollected();
        heldSeconds += length;
    }

    /** Adds the values that a field had, on average, for so many seconds. */
    public void add(Field field, double[] values, double duration) {
        double[] sum = sums.computeIfAbsent(field, unused -> new double[size]);
        for (int i = 0; i < sum.length; i++) {
            sum[i] += duration * values[i];
        }
        seconds.merge(field, duration, Double::sum);
    }

    /** Drops every field; from now on only those that are asked for need to be added. */
    public void narrow() {
        sums.clear();
        seconds.clear();
        narrow = true;
    }

    public boolean isNarrow() {
        return narrow;
    }

    /** Asks for a field. */
    public void want(Field field) {
        sums.computeIfAbsent(field, unused -> new double[size]);
    }

    public boolean wants(Field field) {
        return sums.containsKey(field);
    }

    /** Sets the fields that hold for the coming steps. The caller leaves their arrays unchanged. */
    public void hold(Map<Field, double[]> fields) {
        restartIfCollected();
        if (heldSeconds > 0) {
            held.forEach((field, values) -> add(field, values, heldSeconds));
        }
        held = fields;
        heldSeconds = 0;
    }

    /** Returns the values that are held, if this field is. */
    public Optional<double[]> held(Field field) {
        return Optional.ofNullable(held.get(field));
    }

    /** Returns the mean of a field, or nothing if no time has been counted for it. */
    public Optional<double[]> mean(Field field) {
        double[] sum = sums.get(field);
        double[] current = held.get(field);
        double duration = seconds.getOrDefault(field, 0.0) + (current == null ? 0 : heldSeconds);
        if (duration == 0) {
            return Optional.empty();
        }
        double[] mean = sum == null ? new double[size] : sum.clone();
        for (int i = 0; i < mean.length; i++) {
            mean[i] = (current == null ? mean[i] : mean[i] + heldSeconds * current[i]) / duration;
        }
        return Optional.of(mean);
    }

    /** Ends the period that the means cover. */
    public void collect() {
        collected = true;
    }

    public void save(SnapshotWriter out) {
        out.writeInt(sums.size());
        sums.forEach((field, sum) -> {
            out.writeText(field.standardName());
            out.writeDoubles(sum);
            out.writeDouble(seconds.getOrDefault(field, 0.0));
        });
        out.writeFields(held);
        out.writeDouble(heldSeconds);
        out.writeBoolean(collected);
        out.writeBoolean(narrow);
    }

    public static Means load(SnapshotReader in, int size) {
        Means means = new Means(size);
        for (int left = in.readInt(); left > 0; left--) {
            Field field = in.readField();
            means.sums.put(field, in.readDoubles(size));
            means.seconds.put(field, in.readDouble());
        }
        means.held = in.readFields(size);
        means.heldSeconds = in.readDouble();
        means.collected = in.readBoolean();
        means.narrow = in.readBoolean();
        return means;
    }

    private void restartIfCollected() {
        if (collected) {
            sums.values().forEach(sum -> Arrays.fill(sum, 0));
            seconds.clear();
            heldSeconds = 0;
            collected = false;
        }
    }
}
