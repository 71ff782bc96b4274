package org.spindrift.server;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Progress;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.proto.v1.Call;
import org.spindrift.server.Checkpoints.Checkpoint;

/** A component in a server's memory, with the server's records of it. Used under its lock in {@link Instances}. */
final class Instance implements AutoCloseable {
    private final Handle handle;
    private final Origin origin;
    private final Component component;
    private final Memory.Share memory;
    private final InstanceMeters meters;
    private final ModelTime start;
    private final PartnerGrids partners;
    private final Sequences sequences = new Sequences();

    /** Takes charge of the component, its memory and its meters. */
    Instance(
            Handle handle,
            Origin origin,
            Component component,
            PartnerGrids partners,
            Memory.Share memory,
            InstanceMeters meters) {
        this.handle = handle;
        this.origin = origin;
        this.component = component;
        this.memory = memory;
        this.meters = meters;
        this.start = component.describe().start();
        this.partners = partners;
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

    PartnerGrids partners() {
        return partners;
    }

    /** Makes a change, unless this very call has made it already. */
    void once(Call call, Runnable change) {
        if (!sequences.isRepeat(call)) {
            change.run();
            sequences.markApplied(call);
        }
    }

    /** Puts fields whose call began to arrive at the {@link System#nanoTime} given. */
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
        return new Checkpoint(handle, origin, sequences.save(), component.snapshot());
    }

    void resume(Checkpoint checkpoint) {
        partners.restore(checkpoint.snapshot());
        sequences.load(checkpoint.sequences());
    }

    @Override
    public void close() {
        try (memory;
                partners;
                meters) {
            component.close();
        }
    }
}
