package org.spindrift.coupling.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.spindrift.config.Conversion;
import org.spindrift.config.InputException;
import org.spindrift.coupling.Budget;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.Description;
import org.spindrift.coupling.Diagnostics;
import org.spindrift.coupling.FieldRequest;
import org.spindrift.coupling.FieldValues;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.Port;
import org.spindrift.coupling.Progress;
import org.spindrift.coupling.Refusal;
import org.spindrift.coupling.Sampling;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.fields.FieldName;
import org.spindrift.coupling.snapshot.SnapshotReader;
import org.spindrift.coupling.snapshot.SnapshotWriter;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.regrid.Grid;

/**
 * The part of a component that is the same for every model: it keeps the clock and the partners, checks each call
 * before anything changes, converts units and signs, and frames snapshots. The rest is left to a {@link Model}.
 *
 * @param <L> the model's link to a partner
 */
public class Cap<L extends Link> implements Component {
    private static final int LONGEST_NAME = 100;

    private final Model<L> model;
    private final String name;
    private final Grid grid;
    private final Blocks blocks;
    private final Set<Field> imports;
    private final Set<Field> exports;
    /** In the order of their names, so that sums do not depend on who connected first. */
    private Map<String, Connection<L>> connections = new TreeMap<>();

    private ModelTime start;
    private ModelTime now;
    private long busyNanos;
    private boolean closed;

    public Cap(Model<L> model, ModelTime start) {
        this.model = model;
        this.start = start;
        now = start;
        name = model.name();
        grid = model.grid();
        blocks = new Blocks(model.diagnostics().threads());
        imports = fieldsOf(model.imports());
        exports = EnumSet.noneOf(Field.class);
        exports.addAll(model.exports());
        connections.put(OWN_GRID, newConnection(Partner.of(OWN_GRID, grid, start.calendar())));
    }

    @Override
    public final Description describe() {
        checkOpen();
        Diagnostics own = model.diagnostics();
        return new Description(
                name,
                grid,
                start,
                now,
                model.imports(),
                model.exports().stream().map(field -> field.port(false)).toList(),
                connections.keySet().stream().filter(key -> !key.isEmpty()).toList(),
                new Diagnostics(
                        own.steps(),
                        own.stepSeconds(),
                        own.steppingSeconds(),
                        Math.max(0, (double) busyNanos / 1e9 - own.steppingSeconds()),
                        own.courantNumber(),
                        own.tracerNodes(),
                        own.threads()));
    }

    @Override
    public final List<Budget> budgets() {
        checkOpen();
        return model.budgets();
    }

    @Override
    public final String stateHash() {
        checkOpen();
        return model.stateHash();
    }

    @Override
    public final void connect(Partner partner) {
        checkOpen();
        long began = System.nanoTime();
        checkPartner(partner);
        Connection<L> known = connections.get(partner.name());
        if (known == null) {
            connections.put(partner.name(), linked(partner));
        } else if (!known.partner().equals(partner)) {
            throw Refusal.outOfOrder(
                    "%s is already connected to %s with another grid or other options; connect under another name.",
                    partner.name(), name);
        }
        busyNanos += System.nanoTime() - began;
    }

    @Override
    public final void put(String partner, List<FieldValues> fields, @Nullable ModelTime until) {
        long began = System.nanoTime();
        Connection<L> connection = connection(partner);
        if (until != null && !inOwnCalendar(until).isAfter(now)) {
            throw Refusal.outOfOrder(
                    "%s put fields that hold until %s, but %s is already at %s; give the end of the coming window.",
                    connection.sender(), until, name, now);
        }
        List<Arrival> arrivals = checked(connection, fields);
        if (connection.inbox().store(arrivals, blocks)) {
            model.importsChanged();
        }
        if (until != null) {
            arrivals.forEach(arrival -> connection.inbox().endWindow(arrival.field(), until));
        }
        busyNanos += System.nanoTime() - began;
    }

    @Override
    public final ModelTime advance(ModelTime until, Progress progress) {
        checkOpen();
        if (inOwnCalendar(until).isBefore(now)) {
            throw Refusal.outOfOrder(
                    "%s is at %s and cannot advance to %s; give a later time, or restore a snapshot.",
                    name, now, until);
        }
        if (until.equals(now)) {
            return now;
        }
        checkReady(until);
        connections.values().forEach(connection -> connection.inbox().beginAdvance(until));
        do {
            long began = System.nanoTime();
            now = model.step(now, until, connections());
            busyNanos += System.nanoTime() - began;
        } while (progress.reached(now) && now.isBefore(until));
        return now;
    }

    @Override
    public final List<FieldValues> get(String partner, List<FieldRequest> fields, Sampling sampling) {
        long began = System.nanoTime();
        Connection<L> connection = connection(partner);
        List<FieldName> names = new ArrayList<>();
        List<Conversion> conversions = new ArrayList<>();
        for (FieldRequest request : fields) {
            FieldName asked = FieldName.of(request.name());
            if (!exports.contains(asked.field())) {
                throw Refusal.badArgument("%s does not give %s; it gives %s.", name, asked.name(), list(exports));
            }
            names.add(asked);
            conversions.add(asked.conversion(request.unit()));
        }
        List<double[]> values =
                model.export(connection, names.stream().map(FieldName::field).toList(), sampling, now);
        List<FieldValues> answer = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String unit = fields.get(i).unit().trim();
            answer.add(new FieldValues(
                    names.get(i).name(),
                    unit.isEmpty() ? names.get(i).unit() : unit,
                    inverted(conversions.get(i), values.get(i))));
        }
        if (sampling == Sampling.MEAN) {
            connection.ownMeans().collect();
            connection.partnerMeans().collect();
        }
        busyNanos += System.nanoTime() - began;
        return answer;
    }

    @Override
    public final byte[] snapshot() {
        checkOpen();
        SnapshotWriter out = new SnapshotWriter();
        out.writeText(name);
        out.writeText(grid.hash());
        out.writeTime(start);
        out.writeTime(now);
        out.writeInt(connections.size());
        for (Connection<L> connection : connections.values()) {
            out.writeBoolean(connection.isOwnGrid());
            if (!connection.isOwnGrid()) {
                Partners.save(out, connection.partner());
            }
            connection.inbox().save(out, now);
            connection.ownMeans().save(out);
            connection.partnerMeans().save(out);
        }
        model.save(out);
        return out.finish();
    }

    @Override
    public final void restore(byte[] snapshot, Consumer<Partner> admit) {
        checkOpen();
        try {
            load(new SnapshotReader(snapshot), admit);
        } catch (IllegalArgumentException | ArithmeticException e) {
            throw SnapshotReader.damaged(String.valueOf(e.getMessage()).replaceAll("\\.$", ""));
        }
    }

    @Override
    public final void close() {
        if (!closed) {
            closed = true;
            connections.clear();
            model.close();
        }
    }

    /** Reads everything first; the model's part, which comes last, is the only change that can still fail. */
    private void load(SnapshotReader in, Consumer<Partner> admit) {
        String owner = in.readText();
        if (!owner.equals(name) || !in.readText().equals(grid.hash())) {
            throw SnapshotReader.damaged("it is of " + owner + (owner.equals(name) ? " on another grid" : ""));
        }
        ModelTime savedStart = in.readTime();
        ModelTime savedNow = in.readTime();
        if (savedNow.calendar() != now.calendar()) {
            throw SnapshotReader.damaged("it uses the " + savedNow.calendar() + " calendar");
        }
        Map<String, Connection<L>> saved = new TreeMap<>();
        List<Runnable> changes = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            Connection<L> connection = in.readBoolean() ? connection(OWN_GRID) : reconnect(Partners.load(in), admit);
            int cells = connection.partner().grid().size();
            Inbox inbox = Inbox.load(in, cells, savedNow);
            Means ownMeans = Means.load(in, model.valuesPerField());
            Means partnerMeans = Means.load(in, cells);
            changes.add(() -> connection.replace(inbox, ownMeans, partnerMeans));
            saved.put(connection.partner().name(), connection);
        }
        model.load(in);
        changes.forEach(Runnable::run);
        connections = saved;
        start = savedStart;
        now = savedNow;
    }

    private Connection<L> reconnect(Partner partner, Consumer<Partner> admit) {
        checkPartner(partner);
        admit.accept(partner);
        Connection<L> known = connections.get(partner.name());
        return known != null && known.partner().equals(partner) ? known : linked(partner);
    }

    private Connection<L> linked(Partner partner) {
        try {
            L link = model.link(partner);
            return new Connection<>(partner, model.valuesPerField(), () -> link);
        } catch (IllegalArgumentException | InputException e) {
            throw new Refusal(
                    Refusal.Kind.BAD_ARGUMENT,
                    partner.name() + " cannot be connected to " + name + ": " + e.getMessage(),
                    e);
        }
    }

    private Connection<L> newConnection(Partner partner) {
        return new Connection<>(partner, model.valuesPerField(), () -> model.link(partner));
    }

    private void checkPartner(Partner partner) {
        String partnerName = partner.name();
        if (partnerName.isBlank()
                || partnerName.length() > LONGEST_NAME
                || partnerName.chars().anyMatch(Character::isISOControl)) {
            throw Refusal.badArgument("a partner needs a name; give 1 to %d printable characters.", LONGEST_NAME);
        }
        if (partner.calendar() != now.calendar()) {
            throw Refusal.badArgument(
                    "%s uses the %s calendar and %s the %s calendar; give both the same.",
                    partnerName, partner.calendar(), name, now.calendar());
        }
        partner.mappings().keySet().forEach(FieldName::of);
    }

    /** Returns the fields of a put once all have passed every check. */
    private List<Arrival> checked(Connection<L> connection, List<FieldValues> fields) {
        List<Arrival> arrivals = new ArrayList<>();
        Set<Field> seen = EnumSet.noneOf(Field.class);
        for (FieldValues given : fields) {
            Arrival arrival = Arrival.of(given, model.takesGaps());
            if (!imports.contains(arrival.field())) {
                throw Refusal.of(
                        Refusal.Kind.UNSUPPORTED,
                        "%s does not take %s, so it would have no effect; leave it out. It takes %s.",
                        name,
                        arrival.name().name(),
                        list(imports));
            }
            if (!seen.add(arrival.field())) {
                throw Refusal.badArgument(
                        "%s sent %s twice in one put, the second time as %s; send it once.",
                        connection.sender(), arrival.field(), arrival.name().name());
            }
            arrival.check(
                    connection.sender(),
                    connection.partner().grid(),
                    connection.link().usedCells(),
                    blocks);
            arrivals.add(arrival);
        }
        seen.addAll(connection.inbox().fields());
        model.checkTogether(connection, seen, connections());
        return arrivals;
    }

    /** A field that a partner has sent once is needed for every window. */
    private void checkReady(ModelTime until) {
        for (Connection<L> connection : connections.values()) {
            for (Field field : connection.inbox().fields()) {
                if (!connection.inbox().holds(field, until)) {
                    throw Model.missing(
                            connection.sender(), field, connection.inbox().lapse(field, now), "");
                }
            }
        }
        model.checkComplete(connections(), now);
    }

    private Collection<Connection<L>> connections() {
        return Collections.unmodifiableCollection(connections.values());
    }

    private Connection<L> connection(String partner) {
        checkOpen();
        Connection<L> connection = connections.get(partner);
        if (connection == null) {
            throw Refusal.outOfOrder(
                    "no partner \"%.100s\" is connected to %s; connect it, by registering its grid, before it puts or"
                            + " gets.",
                    partner, name);
        }
        return connection;
    }

    private ModelTime inOwnCalendar(ModelTime time) {
        if (time.calendar() != now.calendar()) {
            throw Refusal.badArgument(
                    "%s is in the %s calendar, and %s uses the %s calendar; give times in that.",
                    time, time.calendar(), name, now.calendar());
        }
        return time;
    }

    private void checkOpen() {
        if (closed) {
            throw Refusal.outOfOrder("%s has been closed; initialize another.", name);
        }
    }

    private static double[] inverted(Conversion conversion, double[] values) {
        if (conversion.factor() != 1 || conversion.offset() != 0) {
            for (int i = 0; i < values.length; i++) {
                values[i] = conversion.invert(values[i]);
            }
        }
        return values;
    }

    private static Set<Field> fieldsOf(List<Port> ports) {
        Set<Field> fields = EnumSet.noneOf(Field.class);
        ports.forEach(port -> fields.add(FieldName.of(port.name()).field()));
        return fields;
    }

    private static String list(Set<Field> fields) {
        return fields.isEmpty()
                ? "no field"
                : fields.stream().map(Field::standardName).collect(Collectors.joining(", "));
    }
}
