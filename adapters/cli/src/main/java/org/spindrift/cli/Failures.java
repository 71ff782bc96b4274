package org.spindrift.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import org.spindrift.config.InputException;
import org.spindrift.coupling.Refusal;
import org.spindrift.driver.remote.ServerException;

/** Turns a failure into a message and an exit status. */
final class Failures {
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    private Failures() {}

    /** Writes what went wrong, with a stack trace only for a fault of the program, and returns the exit status. */
    static int report(Throwable failure, PrintWriter error) {
        boolean badInput =
                failure instanceof InputException || (failure instanceof Refusal refusal && refusal.isBadInput());
        if (badInput || failure instanceof Refusal || isOutside(failure)) {
            error.println(failure.getMessage());
        } else if (failure instanceof OutOfMemoryError) {
            error.println(
                    "Out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB; allow more, as in SPINDRIFT_JAVA_OPTS=-Xmx64g, or use a smaller grid.");
        } else {
            failure.printStackTrace(error);
        }
        error.flush();
        return badInput ? BAD_INPUT : FAILED;
    }

    /** Whether a disk or a server failed, so that the same command may work later. */
    static boolean isOutside(Throwable failure) {
        return failure instanceof UncheckedIOException || failure instanceof ServerException;
    }
}
