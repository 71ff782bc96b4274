package org.spindrift.coupling.ports;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.spindrift.coupling.Budget;
import org.spindrift.coupling.Diagnostics;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.Port;
import org.spindrift.coupling.Refusal;
import org.spindrift.coupling.Sampling;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.fields.FieldName;
import org.spindrift.coupling.internal.Connection;
import org.spindrift.coupling.internal.Model;
import org.spindrift.coupling.snapshot.SnapshotReader;
import org.spindrift.coupling.snapshot.SnapshotWriter;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.regrid.Grid;

/** Steps a {@link CellModel}, and carries its fields to and from its partners. */
final class CellExchange implements Model<CellLink> {
    private final CellModel model;
    private long steps;
    private double stepSeconds;
    private long steppingNanos;

    CellExchange(CellModel model) {
        this.model = model;
        stepSeconds = (double) model.longestStep().toSeconds();
    }

    @Override
    public String name() {
        return model.name();
    }

    @Override
    public Grid grid() {
        return model.grid();
    }

    @Override
    public int valuesPerField() {
        return model.grid().size();
    }

    @Override
    public List<Port> imports() {
        return model.imports();
    }

    @Override
    public List<Field> exports() {
        return model.exports();
    }

    @Override
    public boolean takesGaps() {
        return true;
    }

    @Override
    public CellLink link(Partner partner) {
        return new CellLink(partner, model.grid());
    }

    @Override
    public void checkTogether(Connection<CellLink> sender, Set<Field> fields, Collection<Connection<CellLink>> all) {
        for (Field field : fields) {
            Model.checkSoleSender(sender, field, all);
        }
    }

    @Override
    public void checkComplete(Collection<Connection<CellLink>> all, ModelTime now) {
        for (Port port : model.imports()) {
            Field field = FieldName.of(port.name()).field();
            if (port.required() && all.stream().noneMatch(from -> from.inbox().has(field))) {
                throw Model.missing(Model.anyOf(all), field, now, "");
            }
        }
        all.forEach(CellExchange::checkGaps);
    }

    @Override
    public void importsChanged() {}

    @Override
    public ModelTime step(ModelTime now, ModelTime until, Collection<Connection<CellLink>> all) {
        Duration left = until.since(now);
        long count = left.minusNanos(1).dividedBy(model.longestStep()) + 1;
        ModelTime next = now.plus(left.dividedBy(count));
        Map<Field, double[]> imports = new EnumMap<>(Field.class);
        for (Connection<CellLink> from : all) {
            imports.putAll(from.link().inward(from.inbox().values()));
        }
        long began = System.nanoTime();
        model.step(now, next, imports);
        steppingNanos += System.nanoTime() - began;
        steps++;
        stepSeconds = next.secondsSince(now);
        all.forEach(to -> to.ownMeans().step(stepSeconds));
        for (Field field : model.exports()) {
            double[] values = model.meanOverStep(field, now, next);
            all.forEach(to -> to.ownMeans().add(field, values, stepSeconds));
        }
        return next;
    }

    @Override
    public List<double[]> export(Connection<CellLink> to, List<Field> fields, Sampling sampling, ModelTime now) {
        Map<Field, double[]> own = new EnumMap<>(Field.class);
        for (Field field : Field.withWholeVectors(fields)) {
            if (model.exports().contains(field)) {
                double[] mean =
                        sampling == Sampling.MEAN ? to.ownMeans().mean(field).orElse(null) : null;
                own.put(field, mean != null ? mean : model.export(field, now).clone());
            }
        }
        Map<Field, double[]> mapped = to.link().outward(own);
        return fields.stream()
                .map(field -> Field.valuesOf(field, mapped).clone())
                .toList();
    }

    @Override
    public Diagnostics diagnostics() {
        return new Diagnostics(steps, stepSeconds, (double) steppingNanos / 1e9, 0, 0, 0, 1);
    }

    @Override
    public List<Budget> budgets() {
        return model.budgets();
    }

    @Override
    public String stateHash() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (double[] values : model.state()) {
                ByteBuffer bytes =
                        ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
                bytes.asDoubleBuffer().put(values);
                digest.update(bytes);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java runtime has SHA-256", e);
        }
    }

    @Override
    public void save(SnapshotWriter out) {
        out.writeLong(steps);
        out.writeDouble(stepSeconds);
        out.writeInt(model.state().size());
        model.state().forEach(out::writeDoubles);
    }

    @Override
    public void load(SnapshotReader in) {
        long savedSteps = in.readLong();
        double savedStepSeconds = in.readDouble();
        List<double[]> state = model.state();
        if (in.readInt() != state.size()) {
            throw SnapshotReader.damaged("it is of another kind of " + model.name());
        }
        List<double[]> saved = new ArrayList<>();
        state.forEach(values -> saved.add(in.readDoubles(values.length)));
        for (int i = 0; i < state.size(); i++) {
            System.arraycopy(saved.get(i), 0, state.get(i), 0, state.get(i).length);
        }
        steps = savedSteps;
        stepSeconds = savedStepSeconds;
    }

    @Override
    public void close() {
        model.close();
    }

    /** A property of the sea may be missing only where the same partner says that there is no sea. */
    private static void checkGaps(Connection<CellLink> from) {
        double[] fraction = from.inbox().values().get(Field.OCEAN_FRACTION);
        if (fraction == null) {
            return;
        }
        from.inbox().values().forEach((field, values) -> {
            for (int cell = 0; field.isOfTheSea() && cell < values.length; cell++) {
                if (Double.isNaN(values[cell]) && fraction[cell] > 0) {
                    throw Refusal.badArgument(
                            "%s sent %s as NaN in %s, where %s is %.3g; give a number wherever there is sea.",
                            from.sender(), field, from.place(cell), Field.OCEAN_FRACTION, fraction[cell]);
                }
            }
        });
    }
}
