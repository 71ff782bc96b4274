package org.spindrift.partners.internal.replay;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.partners.internal.replay.Timeline.Span;

/** A field that runs linearly from record to record. Only the last few records stay in memory. */
final class RecordedSignal implements Signal {
    private static final int RECORDS_KEPT = 3;

    private final Timeline timeline;
    private final IntFunction<double[]> reader;
    private final Map<Integer, double[]> leastRecentFirst = new LinkedHashMap<>(RECORDS_KEPT, 1, true);
    private final double[] values;

    RecordedSignal(Timeline timeline, IntFunction<double[]> reader, int size) {
        this.timeline = timeline;
        this.reader = reader;
        values = new double[size];
    }

    /** The mean is exact: that of each linear piece is the mean of its ends. */
    @Override
    public double[] mean(ModelTime from, ModelTime to) {
        require(to);
        Arrays.fill(values, 0);
        ModelTime time = from;
        do {
            Span span = timeline.spanAt(time);
            ModelTime until = span.end().time().isBefore(to) ? span.end().time() : to;
            double share = from.equals(to) ? 1 : until.secondsSince(time) / to.secondsSince(from);
            double weight = (span.weight(time) + span.weight(until)) / 2;
            add(span.start().record(), share * (1 - weight));
            add(span.end().record(), share * weight);
            time = until;
        } while (time.isBefore(to));
        return values;
    }

    @Override
    public void require(ModelTime time) {
        timeline.spanAt(time);
    }

    private void add(int record, double weight) {
        if (weight == 0) {
            return;
        }
        double[] recorded = leastRecentFirst.computeIfAbsent(record, reader::apply);
        if (leastRecentFirst.size() > RECORDS_KEPT) {
            leastRecentFirst.remove(leastRecentFirst.keySet().iterator().next());
        }
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] += weight * recorded[cell];
        }
    }
}
