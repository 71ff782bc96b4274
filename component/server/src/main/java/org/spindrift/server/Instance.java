package org.spindrift.server;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.Progress;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.proto.v1.Call;
import org.spindrift.server.Checkpoints.Checkpoint;

/** A component in a server's memory, with the server's records of it. Used under its lock in {@link Instances}. */
final class Instance implements AutoCloseable {
    /** A partner's grid with its overlaps, weights and buffers, for each of its cells and of the component's. */
    private static final long BYTES_PER_CELL = 600;

    private final Handle handle;
    private final Origin origin;
    private final Component component;
    private final Memory.Share memory;
    private final InstanceMeters meters;
    private final ModelTime start;
    private final long ownCells;
    private final Sequences sequences = new Sequences();
    private final Map<String, Long> partnerCells = new HashMap<>();

    /** Takes charge of the component, its memory and its meters. */
    Instance(Handle handle, Origin origin, Component component, Memory.Share memory, InstanceMeters meters) {
        this.handle = handle;
        this.origin = origin;
        this.component = component;
        this.memory = memory;
        this.meters = meters;
        this.start = component.describe().start();
        this.ownCells = component.describe().grid().size();
    }

    Handle handle() {
        return handle;
    }

    Origin origin() {
        return origin;
    }

    Component component() {
        return component;
    }

    Sequences sequences() {
        return sequences;
    }

    ModelTime start() {
        return start;
    }

    ModelTime time() {
        return component.describe().time();
    }

    /** Returns the size of a partner's grid, or of the component's own where that is not known. */
    long cells(String partner) {
        return partnerCells.getOrDefault(partner, ownCells);
    }

    /** Returns an estimate of the memory that connecting a partner adds. */
    long bytesToConnect(String partner, long cells) {
        boolean again = partnerCells.getOrDefault(partner, -1L) == cells;
        return again ? 0 : BYTES_PER_CELL * (cells + ownCells);
    }

    /** Makes a change, unless this very call has made it already. */
    void once(Call call, Runnable change) {
        if (!sequences.isRepeat(call)) {
            change.run();
            sequences.markApplied(call);
        }
    }

    /** Connects a partner, and keeps the memory that was claimed for it. */
    void connect(Partner partner, Memory.Share claimed) {
        component.connect(partner);
        memory.absorb(claimed);
        partnerCells.put(partner.name(), (long) partner.grid().size());
    }

    /** @param arrival the {@link System#nanoTime} at which the call began to come in */
    void put(String partner, List<FieldValues> fields, @Nullable ModelTime until, long arrival) {
        component.put(partner, fields, until);
        meters.heardFrom(partner, arrival);
    }

    ModelTime advance(ModelTime until, Progress progress) {
        meters.beginAdvance(time());
        try {
            return component.advance(until, time -> {
                meters.stepped(time);
                return progress.reached(time);
            });
        } finally {
            meters.endAdvance(component);
        }
    }

    Checkpoint checkpoint() {
        return new Checkpoint(handle, origin, sequences.save(), Map.copyOf(partnerCells), component.snapshot());
    }

    void resume(Checkpoint checkpoint) {
        checkpoint.partnerCells().forEach((partner, cells) -> {
            memory.claim(bytesToConnect(partner, cells), "the grid of " + partner);
            partnerCells.put(partner, cells);
        });
        component.restore(checkpoint.snapshot());
        sequences.load(checkpoint.sequences());
    }

    @Override
    public void close() {
        try (memory;
                meters) {
            component.close();
        }
    }
}
