package org.spindrift.coupling;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.spindrift.coupling.time.ModelTime;

/**
 * A model that can be coupled: an ocean, an atmosphere, or the client of one that runs elsewhere.
 *
 * <pre>{@code
 * ocean.connect(Partner.of("atmosphere", grid, calendar));
 * while (time.isBefore(end)) {
 *     time = time.plus(period);
 *     ocean.put("atmosphere", fluxes);
 *     ocean.advance(time);
 *     double[] sst = ocean.get("atmosphere", "sea_surface_temperature");
 * }
 * }</pre>
 *
 * <p>A call that is refused throws a {@link Refusal} and leaves the state as it was. Repeating the last call changes
 * nothing, so every call is safe to retry. The same calls give the same bits. A component is not thread-safe: callers
 * make one call at a time.
 */
public interface Component extends AutoCloseable {
    /** The partner's name that stands for the component's own grid, which is always connected. */
    String OWN_GRID = "";

    /** Returns what the component is and where it stands. This is cheap. */
    Description describe();

    /** Returns the ledger since the start, with storage summed from the present state. */
    List<Budget> budgets();

    /** Returns the SHA-256 of the physical state, in lower-case hexadecimal. */
    String stateHash();

    /**
     * Registers a partner's grid, on which it then puts and gets. Connecting the same partner again does nothing;
     * another grid under a name in use is refused, as is another calendar.
     */
    void connect(Partner partner);

    /**
     * Hands over fields that hold from the present time on. All are taken or none. A field replaces an earlier one of
     * the same meaning from this partner; others stay, so a window's fields may come in several calls.
     *
     * @param fields one value for each cell of the grid; the caller is free to reuse the arrays afterwards
     * @param until the end of the window for which the values hold, or null for the next advance, whatever its length
     */
    void put(String partner, List<FieldValues> fields, @Nullable ModelTime until);

    /** Hands over fields for the next advance. */
    default void put(String partner, List<FieldValues> fields) {
        put(partner, fields, null);
    }

    /**
     * Steps to a time, and lands on it exactly. Refused if a required field does not hold up to that time. Advancing to
     * the present time does nothing. After a stop, advancing to the same time again gives the bits of an unbroken
     * advance and needs no new put.
     *
     * @return the time reached: {@code until}, unless {@code progress} asked to stop
     */
    ModelTime advance(ModelTime until, Progress progress);

    /** Steps to a time without reports. */
    default void advance(ModelTime until) {
        advance(until, Progress.NONE);
    }

    /** Returns fields on a partner's grid, in the order, and under the names and units, that were asked for. */
    List<FieldValues> get(String partner, List<FieldRequest> fields, Sampling sampling);

    /** Returns the present values of one field, in the unit that goes with its name. */
    default double[] get(String partner, String field) {
        return get(partner, List.of(FieldRequest.of(field)), Sampling.INSTANT)
                .get(0)
                .values();
    }

    /**
     * Saves the work of averaging fields that a partner will not ask for, and starts its means afresh. The mean of any
     * other field then starts with the first request for it, which gets the present values. A request for the means of
     * no field says as much, so this needs no call of its own on the wire.
     */
    default void averageOnly(String partner, List<FieldRequest> fields) {
        get(partner, List.of(), Sampling.MEAN);
        if (!fields.isEmpty()) {
            get(partner, fields, Sampling.MEAN);
        }
    }

    /** Returns everything that later calls depend on: state, time, partners, pending fields, means and ledger. */
    byte[] snapshot();

    /** Goes back, or forward, to a snapshot of this component or of another made from the same settings. */
    default void restore(byte[] snapshot) {
        restore(snapshot, partner -> {});
    }

    /** Restores a snapshot, but first shows each of its partners to {@code admit}, which throws to refuse it. */
    void restore(byte[] snapshot, Consumer<Partner> admit);

    /** Frees threads and memory. Any later call but this one is refused. */
    @Override
    void close();
}
