package org.spindrift.coupling.internal;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.spindrift.coupling.Budget;
import org.spindrift.coupling.Diagnostics;
import org.spindrift.coupling.Partner;
import org.spindrift.coupling.Port;
import org.spindrift.coupling.Refusal;
import org.spindrift.coupling.Sampling;
import org.spindrift.coupling.fields.Field;
import org.spindrift.coupling.snapshot.SnapshotReader;
import org.spindrift.coupling.snapshot.SnapshotWriter;
import org.spindrift.coupling.time.ModelTime;
import org.spindrift.regrid.Grid;

/**
 * What a {@link Cap} needs of the model under it. Values have the units and signs of the field table. A model with one
 * value per cell implements the simpler {@code CellModel}.
 *
 * @param <L> its link to a partner
 */
public interface Model<L extends Link> {
    String name();

    Grid grid();

    /** Returns how many values a field has as the model holds it. */
    int valuesPerField();

    List<Port> imports();

    List<Field> exports();

    /** Returns whether a property of the sea may be put as NaN where there is no sea. */
    boolean takesGaps();

    /** Builds the link to a partner, or throws {@link IllegalArgumentException}. */
    L link(Partner partner);

    /** Refuses a put after which one partner would have sent these fields, if they cannot go together. */
    void checkTogether(Connection<L> sender, Set<Field> fields, Collection<Connection<L>> all);

    /** Refuses to advance if a field is needed that no partner has ever sent. */
    void checkComplete(Collection<Connection<L>> all, ModelTime now);

    /** Learns that a put brought new values. */
    void importsChanged();

    /** Takes one step towards a time, adds to every partner's means, and returns the time reached. */
    ModelTime step(ModelTime now, ModelTime until, Collection<Connection<L>> all);

    /** Returns new arrays on the partner's grid. */
    List<double[]> export(Connection<L> to, List<Field> fields, Sampling sampling, ModelTime now);

    /** Returns its diagnostics, but for the coupling time, which the cap measures. */
    Diagnostics diagnostics();

    List<Budget> budgets();

    String stateHash();

    void save(SnapshotWriter out);

    /** Takes up what {@link #save} wrote, or throws and changes nothing. */
    void load(SnapshotReader in);

    void close();

    /** Returns the refusal of an advance for want of a field; the advice, if any, starts with a space. */
    static Refusal missing(String sender, Field field, ModelTime time, String advice) {
        return Refusal.outOfOrder("%s sent no %s for %s; put it before advancing.%s", sender, field, time, advice);
    }

    /** Refuses a field that cannot be added up, such as a pressure, if another partner sends it too. */
    static void checkSoleSender(Connection<?> sender, Field field, Collection<? extends Connection<?>> all) {
        for (Connection<?> other : all) {
            if (!other.partner().name().equals(sender.partner().name())
                    && other.inbox().has(field)) {
                throw Refusal.badArgument(
                        "%s sent %s, which %s sends already; let only one of them send it.",
                        sender.sender(), field, other.sender());
            }
        }
    }

    /** Returns who might have sent a field that nobody has. */
    static String anyOf(Collection<? extends Connection<?>> all) {
        String partners = all.stream()
                .filter(connection -> !connection.isOwnGrid())
                .map(Connection::sender)
                .collect(Collectors.joining(" and "));
        return partners.isEmpty() ? "the caller" : partners;
    }
}
