package org.spindrift.coupling.internal;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.snapshot.SnapshotReader;
import org.spindrift.coupling.snapshot.SnapshotWriter;
import org.spindrift.coupling.time.ModelTime;

/**
 * What one partner has put, in the table's units and signs, and how long each field holds. A field whose window has
 * passed keeps its place, so that its absence is noticed and its array is used again.
 */
public final class Inbox {
    private final int size;
    private final Map<Field, double[]> values = new EnumMap<>(Field.class);
    /** The end of each field's window. A field that has none waits for the next advance. */
    private final Map<Field, ModelTime> ends = new EnumMap<>(Field.class);

    Inbox(int size) {
        this.size = size;
    }

    /** Returns every field that the partner has ever put. */
    public Set<Field> fields() {
        Set<Field> fields = EnumSet.noneOf(Field.class);
        fields.addAll(values.keySet());
        return fields;
    }

    /** Returns whether the partner has ever put this field. */
    public boolean has(Field field) {
        return values.containsKey(field);
    }

    /** Returns the latest values, to read but not to keep. */
    public Map<Field, double[]> values() {
        return Collections.unmodifiableMap(values);
    }

    boolean holds(Field field, ModelTime until) {
        ModelTime end = ends.get(field);
        return values.containsKey(field) && (end == null || !end.isBefore(until));
    }

    /** Returns the time at which a field stops holding, or stopped, but not before the present. */
    ModelTime lapse(Field field, ModelTime now) {
        ModelTime end = ends.getOrDefault(field, now);
        return end.isAfter(now) ? end : now;
    }

    /** Stores checked fields, and returns whether any value is new. */
    boolean store(List<Arrival> arrivals, Blocks blocks) {
        boolean changed = false;
        for (Arrival arrival : arrivals) {
            changed |= !values.containsKey(arrival.field());
            changed |= arrival.storeIn(values.computeIfAbsent(arrival.field(), unused -> new double[size]), blocks);
            ends.remove(arrival.field());
        }
        return changed;
    }

    void endWindow(Field field, ModelTime until) {
        ends.put(field, until);
    }

    /** Ends the window of every field that was put for the next advance. */
    void beginAdvance(ModelTime until) {
        values.keySet().forEach(field -> ends.putIfAbsent(field, until));
    }

    void save(SnapshotWriter out, ModelTime now) {
        out.writeInt(values.size());
        values.forEach((field, array) -> {
            ModelTime end = ends.get(field);
            out.writeText(field.standardName());
            out.writeBoolean(end != null);
            if (end != null) {
                out.writeTime(end);
            }
            if (end == null || end.isAfter(now)) {
                out.writeDoubles(array);
            }
        });
    }

    static Inbox load(SnapshotReader in, int size, ModelTime now) {
        Inbox inbox = new Inbox(size);
        for (int left = in.readInt(); left > 0; left--) {
            Field field = in.readField();
            ModelTime end = in.readBoolean() ? in.readTime() : null;
            if (end != null) {
                inbox.ends.put(field, end);
            }
            inbox.values.put(field, end == null || end.isAfter(now) ? in.readDoubles(size) : new double[size]);
        }
        return inbox;
    }
}
