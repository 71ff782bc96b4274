package org.spindrift.server;

import static org.spindrift.coupling.Component.OWN_GRID;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spindrift.config.Spelling;
import org.spindrift.coupling.Description;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Port;
import org.spindrift.coupling.Progress;
import org.spindrift.coupling.Refusal;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.server.ComponentFactory.WholeCase;

/**
 * A whole case as the Basic Model Interface sees it: variables on the faces of the ocean's mesh, and time in seconds
 * since the start. An input that has been set keeps its value until it is set again. Not thread-safe.
 */
final class BmiModel implements AutoCloseable {
    private static final double MOST_SECONDS = 1e14;

    private final Instances instances;
    private final String handle;
    private final Duration period;
    private final Duration duration;
    private final Description atStart;
    private final BmiMesh mesh;

    /** NaN in the faces that setValueAtIndices has not reached yet. */
    private final Map<String, double[]> inputs = new LinkedHashMap<>();

    private BmiModel(Instances instances, String handle, WholeCase whole) {
        this.instances = instances;
        this.handle = handle;
        this.period = whole.period();
        this.duration = whole.duration();
        this.atStart = instances.use(handle, instance -> instance.component().describe());
        this.mesh = BmiMesh.of(atStart.grid());
    }

    static BmiModel open(String caseFile, Root root, ComponentFactory factory, Instances instances) {
        if (caseFile.isEmpty()) {
            throw Refusal.badArgument("initialize needs a case; give the path of one under the server's --root.");
        }
        Path file = root.file(caseFile);
        AtomicReference<WholeCase> built = new AtomicReference<>();
        String handle = instances
                .add(new Origin(root.nameOf(file), Origin.WHOLE_CASE), allowance -> {
                    WholeCase whole = factory.wholeCase(file, allowance);
                    built.set(whole);
                    return whole.component();
                })
                .toString();
        try {
            return new BmiModel(instances, handle, Objects.requireNonNull(built.get()));
        } catch (RuntimeException failure) {
            instances.end(handle);
            throw failure;
        }
    }

    String name() {
        return "Spindrift " + atStart.name();
    }

    BmiMesh mesh() {
        return mesh;
    }

    List<String> inputNames() {
        return atStart.imports().stream().map(Port::name).toList();
    }

    /** Leaves out the fluxes that the ocean reports back, since a partner hears only of those that it gave itself. */
    List<String> outputNames() {
        List<String> inputNames = inputNames();
        return atStart.exports().stream()
                .map(Port::name)
                .filter(name -> !inputNames.contains(name))
                .toList();
    }

    Port variable(String name) {
        List<Port> all = Stream.concat(atStart.exports().stream(), atStart.imports().stream())
                .toList();
        return all.stream().filter(port -> port.name().equals(name)).findFirst().orElseThrow(() -> {
            String hint =
                    Spelling.hint(name, all.stream().map(Port::name).distinct().toList());
            return Refusal.badArgument("there is no variable \"%.100s\"%s", name, hint);
        });
    }

    String timeUnits() {
        String start = atStart.start().toString().replace('T', ' ');
        return "seconds since " + (start.indexOf(':') == start.lastIndexOf(':') ? start + ":00" : start);
    }

    double timeStep() {
        return seconds(period);
    }

    double endTime() {
        return seconds(duration);
    }

    double currentTime() {
        return seconds(elapsed());
    }

    /** Advances to the next exchange, or to the end of the run if that comes first. */
    void update() {
        Duration now = elapsed();
        Duration next = period.multipliedBy(now.dividedBy(period) + 1);
        advance(now.compareTo(duration) < 0 && next.compareTo(duration) > 0 ? duration : next);
    }

    void updateUntil(double seconds) {
        if (!(Math.abs(seconds) < MOST_SECONDS)) {
            throw Refusal.badArgument("updateUntil has the time %s; give %s.", seconds, timeUnits());
        }
        // The shortest decimal that gives this double is the time that the caller meant.
        BigDecimal exact = BigDecimal.valueOf(seconds).setScale(9, RoundingMode.HALF_EVEN);
        long nanos = exact.remainder(BigDecimal.ONE).movePointRight(9).longValue();
        advance(Duration.ofSeconds(exact.longValue(), nanos));
    }

    /** Returns an output's present values, or what was set of an input and NaN for the rest. */
    double[] get(String name) {
        double[] set = inputs.get(variable(name).name());
        if (set != null) {
            return set;
        }
        return outputNames().contains(name)
                ? instances.use(handle, instance -> instance.component().get(OWN_GRID, name))
                : unset();
    }

    double[] get(String name, List<Long> faces) {
        double[] all = get(name);
        return faces.stream().mapToDouble(face -> all[face(face)]).toArray();
    }

    void set(String name, double[] values) {
        requireInput(name);
        instances.use(handle, instance -> put(instance, List.of(FieldValues.of(name, values)), null));
        inputs.put(name, values);
    }

    void set(String name, List<Long> faces, double[] values) {
        requireInput(name);
        if (faces.size() != values.length) {
            throw Refusal.badArgument(
                    "%s has %d indices and %d values; give one value for each.", name, faces.size(), values.length);
        }
        double[] all = inputs.containsKey(name) ? get(name).clone() : unset();
        for (int k = 0; k < values.length; k++) {
            if (!Double.isFinite(values[k])) {
                throw Refusal.badArgument("%s is %s at index %d; give a number.", name, values[k], faces.get(k));
            }
            all[face(faces.get(k))] = values[k];
        }
        if (Arrays.stream(all).anyMatch(Double::isNaN)) {
            inputs.put(name, all);
        } else {
            set(name, all);
        }
    }

    @Override
    public void close() {
        instances.end(handle);
    }

    private void advance(Duration sinceStart) {
        inputs.forEach((name, values) -> {
            long missing = Arrays.stream(values).filter(Double::isNaN).count();
            if (missing > 0) {
                throw Refusal.outOfOrder(
                        "%s is not set on %d of the %d faces; set it on all before updating.",
                        name, missing, values.length);
            }
        });
        List<FieldValues> fields = inputs.entrySet().stream()
                .map(input -> FieldValues.of(input.getKey(), input.getValue()))
                .toList();
        instances.use(handle, instance -> {
            ModelTime until = instance.start().plus(sinceStart);
            if (!fields.isEmpty() && until.isAfter(instance.time())) {
                put(instance, fields, until);
            }
            instances.advance(instance, until, Progress.NONE);
            return until;
        });
    }

    private static Instance put(Instance instance, List<FieldValues> fields, @Nullable ModelTime until) {
        instance.put(OWN_GRID, fields, until, System.nanoTime());
        return instance;
    }

    private void requireInput(String name) {
        if (!inputNames().contains(variable(name).name())) {
            throw Refusal.badArgument("%s is an output and cannot be set; see getInputVarNames.", name);
        }
    }

    private int face(long index) {
        if (index < 0 || index >= mesh.faces()) {
            throw Refusal.badArgument("there is no face %d; give indices from 0 to %d.", index, mesh.faces() - 1);
        }
        return (int) index;
    }

    private double[] unset() {
        double[] values = new double[mesh.faces()];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    private Duration elapsed() {
        return instances.use(handle, instance -> instance.time().since(instance.start()));
    }

    private static double seconds(Duration time) {
        return (double) time.toSeconds() + time.toNanosPart() / 1e9;
    }
}
