package org.spindrift.ocean;

/** A step went unstable. The message gives the place and the likely cause; the ocean is as it was before the step. */
public final class InstabilityException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    InstabilityException(String message) {
        super(message);
    }
}
