package org.spindrift.coupling;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A component's answer to a call that it cannot carry out. The message names the place, the cause and the mend. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why a call was refused. Each kind has a gRPC status of its own, so that it survives the wire. */
    public enum Kind {
        /** An unknown field, a wrong size, unit or calendar, a NaN or an implausible value: INVALID_ARGUMENT. */
        BAD_ARGUMENT,
        /** A call that needs another one first, or a required field that was not put: FAILED_PRECONDITION. */
        OUT_OF_ORDER,
        /** A sound request that this component does not serve: UNIMPLEMENTED. */
        UNSUPPORTED,
        /** A request beyond a stated limit: RESOURCE_EXHAUSTED. */
        TOO_LARGE,
        /** A snapshot that is cut short, altered or from another grid or calendar: DATA_LOSS. */
        DAMAGED,
        /** A step blew up. This alone changes the state, which is left at the last good step: ABORTED. */
        UNSTABLE
    }

    private final Kind kind;

    public Refusal(Kind kind, String message) {
        this(kind, message, null);
    }

    public Refusal(Kind kind, String message, @Nullable Throwable cause) {
        super(message, cause);
        this.kind = kind;
    }

    /** Returns a refusal whose message is a format filled in as by {@link String#format}. */
    public static Refusal of(Kind kind, String format, Object... arguments) {
        return new Refusal(kind, format(format, arguments));
    }

    public static Refusal badArgument(String format, Object... arguments) {
        return of(Kind.BAD_ARGUMENT, format, arguments);
    }

    public static Refusal outOfOrder(String format, Object... arguments) {
        return of(Kind.OUT_OF_ORDER, format, arguments);
    }

    private static String format(String format, Object[] arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }

    public Kind kind() {
        return kind;
    }

    /** Returns whether the fault lies in what the caller gave, as opposed to the course of the run. */
    public boolean isBadInput() {
        return kind != Kind.UNSTABLE;
    }
}
