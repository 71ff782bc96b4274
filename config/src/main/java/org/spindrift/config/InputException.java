package org.spindrift.config;

/**
 * A fault in what the user or a partner gave, as opposed to a fault of the program. The message names the place, the
 * cause and the mend, and is shown as it is; the command line exits with status 2.
 */
public class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
