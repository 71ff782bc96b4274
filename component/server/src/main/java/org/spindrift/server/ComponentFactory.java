package org.spindrift.server;

import java.nio.file.Path;
import java.time.Duration;
import org.spindrift.coupling.Component;
import org.spindrift.coupling.Refusal;

/** Builds what clients ask for. It is called from several threads, and refuses bad input as components do. */
@FunctionalInterface
public interface ComponentFactory {
    /**
     * A case's ocean with the other components working inside it, as the Basic Model Interface presents it.
     *
     * @param component the ocean; its advance runs the whole case, and what is put on its own grid takes the place of
     *     what the other components send
     * @param period the time between exchanges
     * @param duration the length of the run
     */
    record WholeCase(Component component, Duration period, Duration duration) {}

    /**
     * Builds one component of a case, at the case's start.
     *
     * @param caseFile a file under the server's root
     * @param name such as {@code ocean}
     */
    Component component(Path caseFile, String name, Allowance allowance);

    /** Builds a whole case, at its start. */
    default WholeCase wholeCase(Path caseFile, Allowance allowance) {
        throw Refusal.of(Refusal.Kind.UNSUPPORTED, "this server does not offer the Basic Model Interface.");
    }
}
