package org.spindrift.driver.sequence;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;
import org.spindrift.config.Case;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.Progress;
import org.spindrift.coupling.time.ModelTime;

/** Takes components through a window, one after the other or all at once, and remembers how far each has come. */
final class Turns implements AutoCloseable {
    private final List<Member> members = new ArrayList<>();

    /** The member whose progress stands for that of all. */
    private final Member leader;

    private final LongAdder nanos = new LongAdder();
    private final ExecutorService threads = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "spindrift-component");
        thread.setDaemon(true);
        return thread;
    });

    private final class Member {
        private final String name;
        private final Component component;
        private ModelTime time;

        Member(String name, Component component, ModelTime time) {
            this.name = name;
            this.component = component;
            this.time = time;
        }

        void advance(ModelTime until, Progress progress) {
            if (time.isBefore(until)) {
                long begun = System.nanoTime();
                time = component.advance(until, progress);
                nanos.add(System.nanoTime() - begun);
            }
        }
    }

    Turns(Map<String, Component> components, ModelTime start) {
        components.forEach((name, component) -> members.add(new Member(name, component, start)));
        leader = members.stream()
                .filter(member -> member.name.equals(Case.OCEAN))
                .findFirst()
                .orElse(members.get(members.size() - 1));
    }

    /**
     * Advances each in turn, and returns whether all reached the end.
     *
     * @param supply is given the name of a component that is about to begin the window
     */
    boolean inOrder(ModelTime begin, ModelTime end, Consumer<String> supply, Progress progress) {
        for (Member member : members) {
            if (member.time.equals(begin)) {
                supply.accept(member.name);
            }
            member.advance(end, time -> progress.reached(member == leader ? time : leader.time));
            if (member.time.isBefore(end)) {
                return false;
            }
        }
        return true;
    }

    /** Advances all at once, and returns whether all reached the end. None is still at work when this returns. */
    boolean together(ModelTime end, Progress progress) {
        AtomicBoolean going = new AtomicBoolean(true);
        CompletableFuture<Void> others = CompletableFuture.allOf(members.stream()
                .filter(member -> member != leader)
                .map(member -> CompletableFuture.runAsync(() -> advance(member, end, Progress.NONE, going), threads))
                .toArray(CompletableFuture<?>[]::new));
        try {
            advance(leader, end, progress, going);
            others.join();
        } catch (CompletionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        } finally {
            others.exceptionally(reportedAbove -> null).join();
        }
        return members.stream().allMatch(member -> member.time.equals(end));
    }

    /** Advances one member; if it stops or fails, the others stop after their present step. */
    private static void advance(Member member, ModelTime end, Progress progress, AtomicBoolean going) {
        try {
            member.advance(end, time -> progress.reached(time) && going.get());
        } finally {
            if (member.time.isBefore(end)) {
                going.set(false);
            }
        }
    }

    long nanos() {
        return nanos.sum();
    }

    Map<String, byte[]> snapshot() {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        members.forEach(member -> parts.put(member.name, member.component.snapshot()));
        return parts;
    }

    void restore(Map<String, byte[]> parts) {
        restore(parts, partner -> {});
    }

    void restore(Map<String, byte[]> parts, Consumer<Partner> admit) {
        for (Member member : members) {
            member.component.restore(Objects.requireNonNull(parts.get(member.name)), admit);
            member.time = member.component.describe().time();
        }
    }

    @Override
    public void close() {
        threads.shutdown();
        members.forEach(member -> member.component.close());
    }
}
