package org.spindrift.driver.sequence;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.spindrift.coupling.Description;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.Port;
import org.spindrift.coupling.Progress;
import org.spindrift.coupling.snapshot.SnapshotReader;
import org.spindrift.coupling.snapshot.SnapshotWriter;
import org.spindrift.coupling.time.ModelTime;

/** A whole run sequence with the face of one of its components. Advancing it advances them all. */
public final class CoupledComponent extends ForwardingComponent {
    private static final String OWNER = "a whole case";

    private final RunSequence sequence;
    private final Set<String> supplied;

    /** Shows a sequence as the component of this name. Closing the result closes the sequence. */
    public CoupledComponent(RunSequence sequence, String name) {
        super(Objects.requireNonNull(sequence.components().get(name), name));
        this.sequence = sequence;
        this.supplied = sequence.exchanges().stream()
                .filter(exchange -> exchange.to().name().equals(name))
                .flatMap(exchange -> exchange.fields().stream())
                .collect(Collectors.toUnmodifiableSet());
    }

    /** As the component's own description, but what the others supply is not required of the caller. */
    @Override
    public Description describe() {
        Description own = super.describe();
        List<Port> imports = own.imports().stream()
                .map(port -> new Port(port.name(), port.unit(), port.required() && !supplied.contains(port.name())))
                .toList();
        return new Description(
                own.name(),
                own.grid(),
                own.start(),
                own.time(),
                imports,
                own.exports(),
                own.partners(),
                own.diagnostics());
    }

    @Override
    public ModelTime advance(ModelTime until, Progress progress) {
        return sequence.advance(until, progress) ? until : sequence.time();
    }

    @Override
    public byte[] snapshot() {
        Map<String, byte[]> parts = sequence.snapshot();
        SnapshotWriter out = new SnapshotWriter();
        out.writeText(OWNER);
        out.writeInt(parts.size());
        parts.forEach((name, part) -> {
            out.writeText(name);
            out.writeBytes(part);
        });
        return out.finish();
    }

    @Override
    public void restore(byte[] snapshot, Consumer<Partner> admit) {
        SnapshotReader in = new SnapshotReader(snapshot);
        if (!in.readText().equals(OWNER)) {
            throw SnapshotReader.damaged("it is of one component, and not of a whole case");
        }
        Map<String, byte[]> parts = new LinkedHashMap<>();
        for (int left = in.readInt(); left > 0; left--) {
            parts.put(in.readText(), in.readBytes());
        }
        Map<String, byte[]> before = sequence.snapshot();
        try {
            sequence.restore(parts, admit);
        } catch (RuntimeException refusal) {
            sequence.restore(before);
            throw refusal;
        }
    }

    @Override
    public void close() {
        sequence.close();
    }
}
