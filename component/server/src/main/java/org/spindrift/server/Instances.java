package org.spindrift.server;

import io.grpc.Context;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.Progress;
import org.spindrift.coupling.Refusal;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.server.Checkpoints.Checkpoint;
import org.spindrift.server.internal.Statuses;

/**
 * A server's instances, in memory or checkpointed. Thread-safe: each name has a lock, under which its instance is
 * built, called, checkpointed and ended, so calls on one instance take turns while different instances run at once.
 */
final class Instances {
    private static final Logger LOG = LoggerFactory.getLogger(Instances.class);

    /** The place of one name. It stays in the map only while it is locked or holds an instance. */
    private static final class Slot {
        final ReentrantLock lock = new ReentrantLock(true);
        volatile long lastCall = System.nanoTime();

        @Nullable
        Instance instance;
    }

    private final Map<String, Slot> slots = new ConcurrentHashMap<>();
    private final ComponentFactory factory;
    private final Resources resources;
    private final Metrics metrics;
    private final @Nullable Checkpoints checkpoints;
    private final Semaphore places;
    private volatile boolean stopping;

    Instances(ComponentFactory factory, Resources resources, Metrics metrics, @Nullable Path checkpointFolder) {
        this.factory = factory;
        this.resources = resources;
        this.metrics = metrics;
        this.checkpoints = checkpointFolder == null ? null : new Checkpoints(checkpointFolder);
        this.places = new Semaphore(resources.limits().instances());
    }

    /** Returns the instance of this name, which is joined, taken up from its checkpoint, or else built. */
    Handle open(String name, Origin origin) {
        Handle fresh = Handle.create(name);
        return serve(fresh.name(), slot -> {
            if (slot.instance == null) {
                slot.instance = takeUpOrBuild(fresh, origin);
            }
            requireOrigin(fresh.name(), slot.instance.origin(), origin);
            return slot.instance.handle();
        });
    }

    /** Makes an instance, under a name of its own, of a component that the caller builds. */
    Handle add(Origin origin, Function<Allowance, Component> builder) {
        Handle handle = Handle.create("");
        return serve(handle.name(), slot -> {
            slot.instance = build(handle, origin, builder);
            return handle;
        });
    }

    /** Does work on an instance when its turn has come. */
    <T> T use(String instance, Function<Instance, T> work) {
        if (instance.isEmpty()) {
            throw Refusal.outOfOrder("the call names no instance; call Initialize first, and send what it returns.");
        }
        Handle handle = Handle.parse(instance).orElseThrow(() -> lost(instance));
        return serve(handle.name(), slot -> {
            if (slot.instance == null) {
                slot.instance = takeUp(handle, checkpointOf(handle).orElseThrow(() -> lost(instance)));
            }
            if (!slot.instance.handle().equals(handle)) {
                throw lost(instance);
            }
            return work.apply(slot.instance);
        });
    }

    /** Ends an instance and removes its checkpoints. One that has gone already is let be. */
    void end(String instance) {
        Handle.parse(instance)
                .ifPresent(handle -> serve(handle.name(), slot -> {
                    boolean here = slot.instance == null
                            ? checkpointOf(handle).isPresent()
                            : slot.instance.handle().equals(handle);
                    if (here) {
                        release(slot);
                        changeFiles(folder -> folder.delete(handle.name()));
                        LOG.debug("{} is finalized", handle.name());
                    }
                    return here;
                }));
    }

    int count() {
        return resources.limits().instances() - places.availablePermits();
    }

    /** Advances an instance that is in use, or throws at the end of a step if the call or the server has ended. */
    void advance(Instance instance, ModelTime until, Progress progress) {
        Context call = Context.current();
        ModelTime reached = instance.advance(until, time -> progress.reached(time) && !stopping && !call.isCancelled());
        if (!reached.equals(until)) {
            throw stopping ? stopped() : Status.CANCELLED.asRuntimeException();
        }
    }

    /** Checkpoints the instances that have had no call for the idle time. One that cannot be written stays. */
    void expire() {
        slots.forEach((name, seen) -> {
            if (isIdle(seen)) {
                locked(name, slot -> isIdle(slot) && putAway(slot));
            }
        });
    }

    /** Refuses further calls, checkpoints every instance, and returns whether all were written. */
    boolean stop() {
        stopping = true;
        boolean all = true;
        for (String name : slots.keySet()) {
            all &= locked(name, slot -> {
                boolean written = putAway(slot);
                release(slot);
                return written;
            });
        }
        return all;
    }

    private static StatusRuntimeException stopped() {
        return Status.UNAVAILABLE
                .withDescription("the server is stopping; call again when it is back.")
                .asRuntimeException();
    }

    private boolean isIdle(Slot slot) {
        boolean busy = slot.lock.isLocked() && !slot.lock.isHeldByCurrentThread();
        Duration silence = Duration.ofNanos(System.nanoTime() - slot.lastCall);
        return !busy && silence.compareTo(resources.limits().idleTime()) >= 0;
    }

    private <T> T serve(String name, Function<Slot, T> work) {
        return locked(name, slot -> {
            if (stopping) {
                throw stopped();
            }
            try {
                return work.apply(slot);
            } finally {
                slot.lastCall = System.nanoTime();
            }
        });
    }

    private <T> T locked(String name, Function<Slot, T> work) {
        while (true) {
            Slot slot = slots.computeIfAbsent(name, unused -> new Slot());
            slot.lock.lock();
            try {
                if (slot.equals(slots.get(name))) {
                    return work.apply(slot);
                }
            } finally {
                if (slot.instance == null) {
                    slots.remove(name, slot);
                }
                slot.lock.unlock();
            }
        }
    }

    private Optional<Checkpoint> checkpointOf(Handle handle) {
        return Optional.ofNullable(checkpoints)
                .flatMap(folder -> folder.readExact(handle.name()))
                .filter(checkpoint -> checkpoint.handle().equals(handle));
    }

    private Instance takeUpOrBuild(Handle fresh, Origin origin) {
        if (checkpoints != null) {
            Optional<Checkpoint> exact = exactUnlessDamaged(checkpoints, fresh.name());
            Optional<Checkpoint> found = exact.isPresent() ? exact : checkpoints.readEarlier(fresh.name());
            if (found.isPresent()) {
                requireOrigin(fresh.name(), found.get().origin(), origin);
                return takeUp(exact.map(Checkpoint::handle).orElse(fresh), found.get());
            }
        }
        return build(fresh, origin, allowance -> create(origin, allowance));
    }

    /** A damaged checkpoint gives way to a sound one before it. Without that it is refused, and never passed over. */
    private Optional<Checkpoint> exactUnlessDamaged(Checkpoints folder, String name) {
        try {
            return folder.readExact(name);
        } catch (Refusal damage) {
            if (folder.readEarlier(name).isEmpty()) {
                throw damage;
            }
            LOG.warn("{}", damage.getMessage());
            changeFiles(files -> files.setAside(name));
            return Optional.empty();
        }
    }

    private Instance takeUp(Handle handle, Checkpoint checkpoint) {
        Instance instance = build(handle, checkpoint.origin(), allowance -> create(checkpoint.origin(), allowance));
        try {
            instance.resume(checkpoint);
            changeFiles(folder -> folder.markEarlier(handle.name()));
        } catch (RuntimeException | Error failure) {
            places.release();
            instance.close();
            throw failure;
        }
        LOG.info("{} is taken up from its checkpoint at {}", handle.name(), instance.time());
        return instance;
    }

    private Component create(Origin origin, Allowance allowance) {
        Path file = resources.root().file(origin.caseFile());
        return origin.component().equals(Origin.WHOLE_CASE)
                ? factory.wholeCase(file, allowance).component()
                : factory.component(file, origin.component(), allowance);
    }

    private Instance build(Handle handle, Origin origin, Function<Allowance, Component> builder) {
        if (!places.tryAcquire()) {
            throw Refusal.of(
                    Refusal.Kind.TOO_LARGE,
                    "the server has its %d instances already; finalize one, or raise --max-instances.",
                    resources.limits().instances());
        }
        Memory.Share memory = resources.memory().share();
        try {
            Component component = builder.apply(resources.allowance(memory));
            LOG.debug("{} is built from {}", handle.name(), origin);
            PartnerGrids partners = new PartnerGrids(resources, component);
            InstanceMeters meters = metrics.meters(handle.name(), origin.component());
            return new Instance(handle, origin, component, partners, memory, meters);
        } catch (RuntimeException | Error failure) {
            memory.close();
            places.release();
            throw failure;
        }
    }

    /** Moves an instance from memory to its checkpoint, and returns false if that cannot be written. */
    private boolean putAway(Slot slot) {
        if (slot.instance == null || checkpoints == null) {
            return true;
        }
        String name = slot.instance.handle().name();
        try {
            checkpoints.write(slot.instance.checkpoint());
        } catch (IOException | RuntimeException failure) {
            LOG.error("{} cannot be checkpointed: {}", name, failure.toString());
            slot.lastCall = System.nanoTime();
            return false;
        }
        LOG.info("{} is checkpointed at {}", name, slot.instance.time());
        release(slot);
        return true;
    }

    private void release(Slot slot) {
        Instance instance = slot.instance;
        if (instance != null) {
            slot.instance = null;
            places.release();
            instance.close();
        }
    }

    private interface FileChange {
        void apply(Checkpoints folder) throws IOException;
    }

    private void changeFiles(FileChange change) {
        try {
            if (checkpoints != null) {
                change.apply(checkpoints);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void requireOrigin(String name, Origin actual, Origin wanted) {
        if (!actual.equals(wanted)) {
            throw Refusal.outOfOrder(
                    "the instance %s is %s, not %s; finalize it first, or choose another name.", name, actual, wanted);
        }
    }

    private static StatusRuntimeException lost(String instance) {
        return Statuses.finalAnswer(
                Status.NOT_FOUND,
                "the server has no instance " + instance
                        + ": it was finalized, or the server was restarted; call Initialize, then Restore.");
    }
}
